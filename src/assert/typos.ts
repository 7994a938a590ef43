// A forbidden word that is mistyped is never seen, and a mistyped command does nothing. Either lets a `never` pass.
import type { Moment } from '../observe/group.js'
import type { Viewer } from '../observe/viewer.js'
import { printable } from '../support/printable.js'

const sinceStart: Moment = { order: 0, at: 0 }

/** Whether two words differ in letter case alone, in one letter, or by two neighbours that are swapped. */
function isSlipOf(typed: string, meant: string): boolean {
  if (typed === meant || typed.length !== meant.length || typed.length < 4) return false
  const [a, b] = [typed.toLowerCase(), meant.toLowerCase()]
  const [first, second, ...more] = a.split('').flatMap((letter, index) => (letter === b[index] ? [] : index))
  if (first === undefined) return true
  // Numbered names, such as Nick1 and Nick2, are alike on purpose.
  if (more.length > 0 || /\d/.test(`${a[first]}${b[first]}`)) return false
  return second === undefined || (second === first + 1 && a[first] === b[second] && a[second] === b[first])
}

const commandsOf = (bot: Viewer, since: Moment): string[] =>
  bot.history.events
    .since(since, ['action.command'])
    .flatMap(({ value }) => (value.type === 'action.command' ? value.command : []))

/** The bot's name or command's argument that this word is nearly, unless it is one itself. */
export function meantBy(word: string, { group }: Viewer): string | undefined {
  const used = [...group.bots].flatMap((bot) => [
    bot.name,
    ...commandsOf(bot, sinceStart).flatMap((command) => command.split(' ').slice(1)),
  ])
  return used.includes(word) ? undefined : used.find((other) => isSlipOf(word, other))
}

/** Says so if the latest action is a command that its sender was not offered, and is nearly one that they were. */
export function mistypedCommand({ group }: Viewer): string | undefined {
  for (const bot of group.bots) {
    const offered = bot.connected ? bot.view.connection.commands : []
    for (const command of commandsOf(bot, group.latestAction)) {
      const [verb = ''] = command.toLowerCase().split(' ')
      const meant =
        !offered.some((name) => name.toLowerCase() === verb) && offered.find((name) => isSlipOf(verb, name))
      if (meant)
        return `passed, but the server offers ${bot.name} no command /${verb}. Did you mean /${printable(meant)}?`
    }
  }
  return undefined
}
