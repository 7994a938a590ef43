import { toMs } from '../../support/duration.js'
import { plain } from '../../text/index.js'
import type { Call, Plugin } from '../commands/command.js'
import { playerCalled, seconds } from '../commands/lookups.js'
import { error, noAccess, notice, playerNotFound, usage } from '../essentials-wording.js'
import { canSee, displayName } from '../looks.js'
import { type OnlinePlayer, tell } from '../player.js'
import { line, withCodes } from '../wording.js'
import { sameName } from '../world.js'
import { changeNick, makeNick } from './change.js'

const longestNick = 15
const nickHelp = [
  notice('Command Help: /nick'),
  notice('Description: Change your nickname or that of another player.'),
  notice('Usage(s);'),
  notice('/nick <nickname> - Changes your nickname to the given text'),
  notice('/nick off - Removes your nickname'),
  notice("/nick <player> <nickname> - Changes the specified player's nickname to the given text"),
  notice("/nick <player> off - Removes the given player's nickname"),
]

function nick(call: Call): void {
  const { world, sender, args, reply } = call
  const [first, second] = args
  const waitMs = (sender.mayNickAt ?? 0) - Date.now()
  if (waitMs > 0) return reply(line('red', `You cannot type that command for ${seconds(waitMs)}.`))
  sender.mayNickAt = Date.now() + toMs(world.settings.nickCooldown ?? 0)
  if (!first) return nickHelp.forEach((help) => reply(help))
  const target = second ? playerCalled(world, sender, first) : sender
  if (!target) return reply(playerNotFound)
  if (setNick(call, target, second ?? first) && second) reply(notice('Nickname changed.'))
}

function setNick(call: Call, target: OnlinePlayer, name: string): boolean {
  const { world } = call
  if (sameName(name, 'off')) {
    changeNick(world, target, undefined, {
      done: () => tell(target, notice('You no longer have a nickname.')),
    })
    return true
  }
  const bare = plain.stringify(withCodes(name))
  if (refusesName(call, target, bare)) return false
  const prefix = sameName(bare, target.name) ? '' : (world.settings.nicknamePrefix ?? '~')
  changeNick(world, target, makeNick(world, name, prefix), {
    // It quotes the name that the player has by now, which is the old one if the change was cancelled.
    done: () => tell(target, notice('Your nickname is now ', displayName(world, target, target), '.')),
  })
  return true
}

function refusesName({ world, reply }: Call, target: OnlinePlayer, name: string): boolean {
  const isAccount = !sameName(name, target.name) && world.sanctions.addresses.has(name.toLowerCase())
  const isTaken = world.othersThan(target).some((other) => sameName(other.nick?.name ?? '', name))
  if (world.has('nick-tags') && name.startsWith('<')) return false
  if (!/^\w+$/.test(name)) reply(error('Nicknames must be alphanumeric.'))
  else if (name.length > longestNick) reply(error('That nickname is too long.'))
  else if (isAccount || isTaken) {
    for (const told of [...nickHelp, line('dark_red', 'That name is already in use.')]) reply(told)
  } else return false
  return true
}

function realName({ world, sender, args: [part], reply }: Call): void {
  if (!part) return reply(usage('/realname <nickname>'))
  const lines = world.players.flatMap((player) => {
    const shown = displayName(world, player, sender)
    const matches = plain.stringify(shown).toLowerCase().includes(part.toLowerCase())
    return matches && canSee(sender, player) ? [notice(shown, ` is ${player.name}`)] : []
  })
  if (lines.length === 0) reply(playerNotFound)
  lines.forEach((found) => reply(found))
}

export const essentialsNickCommands: Plugin = {
  refusal: noAccess,
  commands: [
    { names: ['nick', 'nickname', 'enick'], rank: 'member', run: nick },
    { names: ['realname'], rank: 'member', run: realName },
  ],
}
