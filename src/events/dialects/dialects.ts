import { type ChatFormat, chatFormatOf, type Confidence, matchChatFormat } from './chat-formats.js'
import type { CommandName, commandSlots, Dialect, Message, Rule } from './dialect.js'
import type { Crowd } from './names.js'
import type { NickTraits } from './nick-traits.js'
import { matchPattern, type Pattern, patternsOf } from './patterns.js'
import { vanilla } from './vanilla.js'

export type CommandValues<Name extends CommandName> = Record<(typeof commandSlots)[Name][number], string>

const vanillaRules = new Map(vanilla.rules.map((rule) => [rule.key, rule]))

/** The dialects of one server, ready to read lines. It keeps no state, so bots share it. */
export class Dialects {
  /** In the order given, with vanilla last. */
  readonly all: readonly Dialect[]
  /** Of the first dialect that has a nick command, or that describes nicks. */
  readonly nicks: NickTraits
  #compiled: { chat: Pattern[]; screens: Pattern[]; formats: ChatFormat[] } | undefined

  constructor(dialects: readonly Dialect[] = []) {
    this.all = [...dialects, vanilla]
    this.nicks = dialects.find(({ commands, nicks }) => commands?.nick ?? nicks)?.nicks ?? {}
  }

  get names(): string[] {
    return this.all.map(({ name }) => name)
  }

  /** The command line of the first dialect that has this command, such as `/nick Shadow`. */
  command<Name extends CommandName>(name: Name, values: CommandValues<Name>): string | undefined {
    const template = this.all.find(({ commands }) => commands?.[name] !== undefined)?.commands?.[name]
    return template?.replace(/\{(\w+)\}/g, (_, slot: keyof typeof values) => values[slot])
  }

  get commandNames(): string[] {
    return [...new Set(this.all.flatMap(({ commands = {} }) => Object.keys(commands)))]
  }

  /** The vanilla rule for a translation key. */
  ruleFor(translationKey: string): Rule | undefined {
    return vanillaRules.get(translationKey)
  }

  /** Reads a line that the server, and no player, is named as the author of. */
  readChat(drawn: string, crowd: Crowd): Message | undefined {
    const spoken = this.#speech(drawn, crowd)
    return spoken.certain ?? firstMatch(this.#patterns.chat, drawn, crowd) ?? spoken.likely
  }

  /** Reads a line that a player is known to have written. It can only be chat or a whisper. */
  readSpeech(drawn: string, crowd: Crowd): Message | undefined {
    const spoken = this.#speech(drawn, crowd)
    const patterns = this.#patterns.chat.filter(({ rule }) => /^chat\.(message|private)$/.test(rule.means))
    return spoken.certain ?? firstMatch(patterns, drawn, crowd) ?? spoken.likely ?? spoken.possible
  }

  readScreen(drawn: string, crowd: Crowd): Message | undefined {
    return firstMatch(this.#patterns.screens, drawn, crowd)
  }

  #speech(drawn: string, crowd: Crowd): Partial<Record<Confidence, Message>> {
    const found: Partial<Record<Confidence, Message>> = {}
    for (const format of this.#patterns.formats) {
      const match = matchChatFormat(format, drawn, crowd)
      if (match) found[match.confidence] ??= match.message
    }
    return found
  }

  get #patterns(): { chat: Pattern[]; screens: Pattern[]; formats: ChatFormat[] } {
    if (this.#compiled) return this.#compiled
    const patterns = this.all.flatMap(patternsOf).sort((a, b) => b.weight - a.weight)
    return (this.#compiled = {
      chat: patterns.filter(({ rule }) => !rule.screen),
      screens: patterns.filter(({ rule }) => rule.screen),
      formats: this.all.flatMap(({ name, chatFormats = [] }) =>
        chatFormats.flatMap((source) => chatFormatOf(source, name, name !== vanilla.name) ?? []),
      ),
    })
  }
}

function firstMatch(patterns: readonly Pattern[], drawn: string, crowd: Crowd): Message | undefined {
  const line = drawn.replaceAll('\u00a0', ' ').trim()
  for (const pattern of patterns) {
    const message = matchPattern(pattern, line, crowd)
    if (message) return message
  }
  return undefined
}
