import type { Person } from '../nick/person.js'
import type { Group } from './group.js'
import type { Viewer } from './viewer.js'

/** The viewer's record of a player: a bot under any name or UUID, or whoever has this name. */
export function personOf(viewer: Viewer, player: Viewer | string): Person | undefined {
  const { people } = viewer.nicks
  const isPresent = (person: Person | undefined): person is Person =>
    person !== undefined && person.leftAt === undefined
  const present = [...people.present]
  if (typeof player === 'string') {
    const isNamed = ({ realName, entry }: Person): boolean =>
      (realName ?? entry.profile).name.toLowerCase() === player.toLowerCase()
    return present.find(isNamed) ?? people.named(player).find(isPresent)
  }
  const byUuid = people.withUuid(player.uuid)
  return [
    byUuid,
    present.find(({ firstUuid }) => firstUuid === player.uuid),
    people.withEntity(player.view.self.entityId),
  ].find(isPresent)
}

export const nameOf = (player: Viewer | string): string => (typeof player === 'string' ? player : player.name)

/** The bot that plays this name, if one does. */
export function botNamed<Bot extends Viewer>(group: Group<Bot>, player: Bot | string): Bot | string {
  if (typeof player !== 'string') return player
  return (
    [...group.bots].find(({ name, connected }) => connected && name.toLowerCase() === player.toLowerCase()) ??
    player
  )
}
