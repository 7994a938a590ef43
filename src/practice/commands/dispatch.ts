import { canSee, nameOn, nickSeen } from '../looks.js'
import { moderatorOf } from '../moderation/choose.js'
import { essentialsNickCommands } from '../nicks/essentials-commands.js'
import { nickedCommands } from '../nicks/nicked-commands.js'
import { type OnlinePlayer, tell } from '../player.js'
import { isAtLeast } from '../ranks.js'
import { line } from '../wording.js'
import type { World } from '../world.js'
import type { Command, Plugin } from './command.js'
import { essentialsCommands } from './essentials.js'
import { gameCommands } from './game.js'

const help: Command = {
  names: ['help'],
  rank: 'guest',
  completes: 'nothing',
  run({ world, sender, reply }) {
    reply(line('gray', `Commands: /${commandNamesFor(world, sender).join(', /')}`))
  },
}

function pluginsOf(world: World): Plugin[] {
  const nicks =
    world.styleName === 'essentialsx' ? [essentialsNickCommands, essentialsCommands] : [nickedCommands]
  return [...nicks, { ...gameCommands, commands: [...gameCommands.commands, help] }, moderatorOf(world)]
}

const mayUse = (world: World, player: OnlinePlayer, { rank }: Command): boolean =>
  isAtLeast(player.rank, rank) || world.has('open-commands')

function commandsFor(world: World, player: OnlinePlayer): Command[] {
  return pluginsOf(world).flatMap(({ commands }) =>
    commands.filter((command) => mayUse(world, player, command)),
  )
}

export function commandNamesFor(world: World, player: OnlinePlayer): string[] {
  return [...new Set(commandsFor(world, player).flatMap(({ names }) => names))]
}

/** Runs a command line, given with its slash. */
export function runCommand(world: World, sender: OnlinePlayer, typed: string): void {
  const [name = '', ...args] = typed.slice(1).trim().split(/ +/)
  for (const { commands, refusal } of pluginsOf(world)) {
    const command = commands.find(({ names }) => names.includes(name.toLowerCase()))
    if (!command) continue
    if (!mayUse(world, sender, command)) return tell(sender, refusal)
    return command.run({ world, sender, args, reply: (answer) => tell(sender, answer) })
  }
  tell(sender, line('red', 'Unknown command. Type "/help" for help.'))
}

/** What the last word of a line could become. */
export function complete(world: World, asker: OnlinePlayer, typed: string): string[] {
  const words = typed.split(' ')
  const start = words.at(-1)?.toLowerCase() ?? ''
  return candidates(world, asker, words).filter((word) => word.toLowerCase().startsWith(start))
}

function candidates(world: World, asker: OnlinePlayer, [first = '', ...args]: readonly string[]): string[] {
  const players = world.players.filter((player) => canSee(asker, player) || world.has('vanish-suggestion'))
  const names = players.map((player) => nameOn('suggestion', world, player, asker))
  if (!first.startsWith('/')) return names
  if (args.length === 0) return commandNamesFor(world, asker).map((name) => `/${name}`)

  const command = commandsFor(world, asker).find(({ names }) => names.includes(first.slice(1).toLowerCase()))
  if (!command || command.completes === 'nothing' || args.length > 1) return []
  if (command.completes !== 'nicks') return names
  return players.map((player) => nickSeen(world, player, asker)?.name ?? player.name)
}
