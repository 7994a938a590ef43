import { plain } from '../../text/index.js'
import type { Call, Plugin } from '../commands/command.js'
import { error, noAccess, notice, playerNotFound, usage } from '../essentials-wording.js'
import { canSee, displayName } from '../looks.js'
import { type Player, tell } from '../player.js'
import { line } from '../wording.js'
import { sameName } from '../world.js'
import { changeNick, makeNick } from './change.js'

const nickPrefix = '~'
const longestNick = 15
const nickUsage = usage('/nick [player] <nickname|off>')

function nick(call: Call): void {
  const { world, sender, args, reply } = call
  const [first, second] = args
  if (!first) return reply(nickUsage)
  const target = second ? world.find(first) : sender
  if (!target) return reply(playerNotFound)
  if (setNick(call, target, second ?? first) && second) reply(notice('Nickname changed.'))
}

function setNick(call: Call, target: Player, name: string): boolean {
  const { world } = call
  if (sameName(name, 'off')) {
    changeNick(world, target, undefined, {
      done: () => tell(target, notice('You no longer have a nickname.')),
    })
    return true
  }
  if (refusesName(call, target, name)) return false
  const nick = makeNick(world, name, sameName(name, target.name) ? '' : nickPrefix)
  changeNick(world, target, nick, {
    done: () => tell(target, notice('Your nickname is now ', nick.display, '.')),
  })
  return true
}

function refusesName({ world, reply }: Call, target: Player, name: string): boolean {
  const isTaken = world
    .othersThan(target)
    .some((other) => sameName(other.name, name) || sameName(other.nick?.name ?? '', name))
  if (world.has('nick-tags') && name.startsWith('<')) return false
  if (!/^\w+$/.test(name)) reply(error('Nicknames must be alphanumeric.'))
  else if (name.length > longestNick) reply(error('That nickname is too long.'))
  else if (isTaken) {
    reply(nickUsage)
    reply(line('dark_red', 'That name is already in use.'))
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
    { names: ['realname'], rank: 'member', completes: 'nothing', run: realName },
  ],
}
