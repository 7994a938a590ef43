// The server may be a live one, so a command is tried only if its whole name says that it is about one's own nick.
// That leaves out /nickall, /nickother and /disguiseradius.
const subject = '(?:nick|nickname|disguise)'
const setter = new RegExp(`^(?:set|change|my)?-?${subject}(?:me|set)?$`, 'i')
const remover = new RegExp(
  `^(?:(?:un|de|del|delete|no|reset|remove|clear)-?${subject}(?:me)?|${subject}-?(?:off|reset|remove|clear))$`,
  'i',
)
const asker = /^real-?(?:name|nick)$/i
const undoWords = ['off', 'reset', 'clear', 'remove']

const named = (commands: readonly string[], pattern: RegExp): string[] =>
  commands
    .filter((name) => pattern.test(name))
    .sort((a, b) => a.length - b.length)
    .map((name) => `/${name}`)

export const nickCandidates = (commands: readonly string[]): string[] =>
  named(commands, setter).map((command) => `${command} {nick}`)

export const realNameCandidate = (commands: readonly string[]): string | undefined =>
  named(commands, asker).map((command) => `${command} {name}`)[0]

/** The first word of a command line, with its slash. */
export const rootOf = (command: string): string => command.replace(/ .*/s, '')

/** Commands of their own come first, since a plugin that has one takes the "off" of `/nick off` for a nick. */
export function undoCandidates(commands: readonly string[], nickCommand: string): string[] {
  const root = rootOf(nickCommand)
  const isOwn = (command: string): number => Number(command.includes(root.slice(1)))
  const removers = named(commands, remover).sort((a, b) => isOwn(b) - isOwn(a))
  // A command that the user gave may do much besides nicks, so nothing is guessed under it.
  return [...removers, ...(setter.test(root.slice(1)) ? undoWords.map((word) => `${root} ${word}`) : [])]
}
