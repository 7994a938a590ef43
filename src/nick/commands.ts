import type { CommandName } from '../events/dialects/dialect.js'
import { type CommandValues, Dialects } from '../events/dialects/dialects.js'
import { escapeRegex } from '../support/escape-regex.js'

const usual = new Dialects([
  {
    name: 'usual',
    syntax: 'braces',
    rules: [],
    commands: {
      nick: '/nick {nick}',
      random: '/nick',
      unnick: '/unnick',
      nickOther: '/nickother {player} {nick}',
      nickAll: '/nickall',
      realName: '/realname {name}',
    },
  },
])

export const hasNickCommand = (dialects: Dialects): boolean => dialects.commandNames.includes('nick')

/** With no nick dialect, the commands are those that most plugins share. Their replies then go unread. */
export function commandIn<Name extends CommandName>(
  dialects: Dialects,
  name: Name,
  values: CommandValues<Name>,
): string | undefined {
  return (hasNickCommand(dialects) ? dialects : usual).command(name, values)
}

/** What a typed line asks of a nick plugin. */
export interface NickCommand {
  readonly name: CommandName
  readonly player?: string
  readonly nick?: string
}

const slots = { player: '\ufdd0', nick: '\ufdd1' }
/** Those with fewer slots first, since `/nick off` also fits `/nick {nick}`. */
const nickCommands = ['unnick', 'random', 'nickAll', 'nickOther', 'nick'] as const

/** Each way to read the line as a command that changes a nick. */
export function nickCommandsIn(dialects: Dialects, line: string): NickCommand[] {
  return nickCommands.flatMap((name) => {
    const command = commandIn(dialects, name, slots)
    if (command === undefined) return []
    const source = escapeRegex(command)
      .replace(slots.player, String.raw`(?<player>\S+)`)
      .replace(slots.nick, '(?<nick>.+)')
    const match = new RegExp(`^${source}$`, 'i').exec(line.trim())
    return match ? [{ name, ...match.groups }] : []
  })
}
