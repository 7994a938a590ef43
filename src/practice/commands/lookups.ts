import { notice, playerNotFound, usage } from '../essentials-wording.js'
import { canSee, displayName, nameOn, nickSeen } from '../looks.js'
import type { OnlinePlayer } from '../player.js'
import { sameName, type World } from '../world.js'
import type { Call } from './command.js'

/** The player whom the asker means by a name. Where the server knows nicks, a hidden real name means nobody. */
export function playerCalled(world: World, asker: OnlinePlayer, name = ''): OnlinePlayer | undefined {
  return world.players.find((player) => {
    if (!canSee(asker, player)) return false
    const nick = nickSeen(world, player, asker)
    if (nick && world.style.serverKnowsNicks) return sameName(nick.name, name)
    const answersToNick = world.styleName === 'essentialsx' && !!nick && sameName(nick.name, name)
    return answersToNick || sameName(player.name, name)
  })
}

export function seconds(ms: number): string {
  const count = Math.max(1, Math.round(ms / 1000))
  return `${count} second${count === 1 ? '' : 's'}`
}

export function seen({ world, sender, args: [name], reply }: Call): void {
  if (!name) return reply(usage('/seen <player>'))
  const player = playerCalled(world, sender, name)
  if (!player) return reply(playerNotFound)
  const since = seconds(Date.now() - player.joinedAt)
  reply(notice('Player ', displayName(world, player, sender), ` has been online since ${since}.`))
}

export function toggleIgnore({ world, sender, args, reply }: Call): void {
  const target = playerCalled(world, sender, args[0])
  if (!target) return reply(playerNotFound)
  const isIgnoring = !world.sanctions.isBlocking(sender.name, target.name)
  world.sanctions.setBlocking(sender.name, target.name, isIgnoring)
  const name = nameOn('chat', world, target, sender)
  reply(
    notice(
      isIgnoring ? `You ignore player ${name} from now on.` : `You are not ignoring player ${name} anymore.`,
    ),
  )
}
