import { withoutMark } from '../nick/label.js'
import type { Person } from '../nick/person.js'
import type { Text } from '../text/drawn.js'
import { withoutCodes } from '../text/words.js'
import type { Group } from './group.js'
import type { Viewer } from './viewer.js'

/** The viewer's record of a player: a bot under any name or UUID, or whoever has this name. */
export function personOf(viewer: Viewer, player: Viewer | string): Person | undefined {
  const { people } = viewer.nicks
  if (typeof player !== 'string')
    return people.ofAccount({ uuid: player.uuid, entityId: player.view.self.entityId })
  return (
    [...people.present].find(({ likelyName }) => likelyName.toLowerCase() === player.toLowerCase()) ??
    people.named(player).find(({ leftAt }) => leftAt === undefined)
  )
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

/** What an event can hold that tells who is meant by a name in it. */
interface Mention {
  readonly at?: number
  readonly text?: Text
  readonly uuid?: string
  readonly senderUuid?: string
}

/** Whether a field of one of the viewer's events stands for this bot, under whichever name it had then. */
export function standsFor(
  viewer: Viewer,
  event: Mention,
  field: string,
  value: string,
  player: Viewer,
): boolean {
  const { group, people, mark } = viewer.nicks.identities
  if (value === player.uuid) return true
  const isPlayer = (name: string | undefined): boolean => name?.toLowerCase() === player.name.toLowerCase()
  const speaker = field === 'sender' && event.text ? group.speakers.get(event.text) : undefined
  if (speaker) return isPlayer(speaker.name)
  const uuid = field === 'sender' ? event.senderUuid : field === 'name' ? event.uuid : undefined
  const realName = people.withUuid(uuid ?? value)?.realName?.name
  if (uuid === player.uuid || realName !== undefined) return uuid === player.uuid || isPlayer(realName)
  if (value === player.name) return true
  const names = [withoutCodes(value), withoutMark(withoutCodes(value), mark)]
  const wearers = names.map((name) => group.wearerOf(name, event.at))
  // A nick that shows only in chat can turn up in a whisper before anyone has been seen to wear it.
  const askers = names.map((name) => (people.named(name).length === 0 ? group.askerOf(name) : undefined))
  return isPlayer([...wearers, ...askers].find(Boolean))
}
