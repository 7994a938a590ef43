import { type Component, text } from '../../text/component.js'
import type { Call, Plugin } from '../commands/command.js'
import { canSee } from '../looks.js'
import { type OnlinePlayer, tell } from '../player.js'
import { line } from '../wording.js'
import { sameName, type World } from '../world.js'
import { changeNick, makeNick } from './change.js'

const randomPool = ['Notch', 'jeb_', 'Dinnerbone', 'Herobrine', 'Dream', 'Technoblade']
const validName = /^[a-zA-Z0-9_]{3,16}$/

const prefix = text('[Nicked] ', { color: 'gold' })
const success = (message: string): Component => line('green', prefix, message)
const failure = (message: string): Component => line('red', prefix, message)
const notFound = (name: string): Component => failure(`Player '${name}' not found.`)

function applyNick(world: World, player: OnlinePlayer, typed: string, { isQuiet = false } = {}): void {
  const nick = makeNick(world, typed)
  changeNick(world, player, nick, {
    done: isQuiet ? undefined : () => tell(player, success(`You are now nicked as ${nick.name}.`)),
    noSkin: () => {
      tell(player, failure(`Could not fetch skin for '${nick.name}'. Nick applied without skin change.`))
    },
  })
}

function randomName(world: World, player: OnlinePlayer): string {
  // Nicked also draws from the real names of other players, which a careful plugin would not.
  const borrowed = world.styleName === 'nicked' ? world.othersThan(player).map(({ name }) => name) : []
  const pool = [...randomPool, ...borrowed]
  return pool[Math.floor(world.random() * pool.length)] ?? player.name
}

function refusesName({ world, reply }: Call, name: string): boolean {
  if (validName.test(name) || (world.has('nick-tags') && name.startsWith('<'))) return false
  reply(failure(`'${name}' is not a valid Minecraft username (3-16 chars, alphanumeric + underscores).`))
  return true
}

function nick(call: Call): void {
  const { world, sender, args, reply } = call
  const [name] = args
  if (args.length > 1) reply(failure('Usage: /nick <name> or /nick (to random nick / unnick)'))
  else if (name === undefined && sender.nick) unnick(call)
  else if (name === undefined) applyNick(world, sender, randomName(world, sender))
  else if (!refusesName(call, name)) applyNick(world, sender, name)
}

function unnick({ world, sender, reply }: Call): void {
  if (!sender.nick) return reply(failure('You are not currently nicked.'))
  changeNick(world, sender, undefined, {
    done: () => reply(success(`Your nick has been removed. You are now ${sender.name} again.`)),
  })
}

function nickOther(call: Call): void {
  const { world, args, reply } = call
  const [targetName, name] = args
  if (!targetName || !name) return reply(failure('Usage: /nickother <player> <nick>'))
  const target = world.find(targetName)
  if (!target) return reply(notFound(targetName))
  if (refusesName(call, name)) return
  if (target.nick && world.styleName === 'nicked') changeNick(world, target, undefined)
  applyNick(world, target, name)
  reply(success(`Nicked ${target.name} as ${name}.`))
}

function nickAll({ world, reply }: Call): void {
  for (const player of world.players) applyNick(world, player, randomName(world, player), { isQuiet: true })
  reply(success('All online players have been randomly nicked.'))
}

function realName({ world, sender, args: [name], reply }: Call): void {
  if (!name) return reply(failure('Usage: /realname <player>'))
  const player = world.players.find(
    (player) =>
      canSee(sender, player) && (sameName(player.nick?.name ?? '', name) || sameName(player.name, name)),
  )
  if (!player) reply(notFound(name))
  else if (player.nick) reply(success(`${player.nick.name} is really ${player.name}.`))
  else reply(success(`${player.name} is not nicked.`))
}

export const nickedCommands: Plugin = {
  refusal: failure('You do not have permission to do that.'),
  commands: [
    { names: ['nick'], rank: 'member', completes: 'nothing', run: nick },
    { names: ['unnick'], rank: 'member', completes: 'nothing', run: unnick },
    { names: ['nickother'], rank: 'member', run: nickOther },
    { names: ['nickall'], rank: 'member', completes: 'nothing', run: nickAll },
    { names: ['realname'], rank: 'member', completes: 'nicks', run: realName },
  ],
}
