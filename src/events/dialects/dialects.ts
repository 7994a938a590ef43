import { type ChatFormat, chatFormatOf, type Confidence, matchChatFormat } from './chat-formats.js'
import type { CommandName, commandSlots, Dialect, Message, Rule } from './dialect.js'
import type { Crowd } from './names.js'
import type { NickTraits } from './nick-traits.js'
import { matchPattern, type Pattern, patternsOf } from './patterns.js'
import { chatRefusals, vanilla } from './vanilla.js'

export type CommandValues<Name extends CommandName> = Record<(typeof commandSlots)[Name][number], string>

const vanillaRules = new Map([...vanilla.rules, ...chatRefusals.rules].map((rule) => [rule.key, rule]))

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
    const { mark = '' } = this.nicks
    return template?.replace(
      /\{mark\}(?:\{(\w+)\})?|\{(\w+)\}/g,
      (_, marked?: keyof typeof values, slot?: keyof typeof values) => {
        if (slot) return values[slot]
        const value = marked ? values[marked] : ''
        return value.startsWith(mark) ? value : mark + value
      },
    )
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
    const message = spoken.certain ?? firstMatch(this.#patterns.chat, drawn, crowd) ?? spoken.likely
    return this.#wrappedIn(message, crowd) ?? message
  }

  /** Reads a line that a player is known to have written. It can only be chat or a whisper. */
  readSpeech(drawn: string, crowd: Crowd): Message | undefined {
    const spoken = this.#speech(drawn, crowd)
    const patterns = this.#patterns.chat.filter(({ rule }) => /^chat\.(message|private)$/.test(rule.means))
    return spoken.certain ?? firstMatch(patterns, drawn, crowd) ?? spoken.likely ?? spoken.possible
  }

  /** A proxy puts words of its own before a server's screen, in any language, and ends them with a colon. */
  readScreen(drawn: string, crowd: Crowd): Message | undefined {
    const { screens, chat } = this.#patterns
    const wrappers = chat.filter(({ rule }) => rule.wraps)
    return (
      firstMatch(screens, drawn, crowd) ??
      this.#wrappedIn(firstMatch(wrappers, drawn, crowd), crowd) ??
      firstMatch(screens, drawn.replace(/^[^:：\n]{1,100}[:：]/, ''), crowd)
    )
  }

  #wrappedIn(notice: Message | undefined, crowd: Crowd): Message | undefined {
    if (!notice || !this.ruleFor(notice.key)?.wraps) return undefined
    const { reason = '', standing } = notice.fields
    // Gate quotes it on some versions.
    const screen = firstMatch(this.#patterns.screens, reason.replace(/^"(.*)"$/s, '$1'), crowd)
    return screen && { ...screen, fields: { ...screen.fields, ...(standing && { standing }) } }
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
    const patterns = [...this.all, chatRefusals].flatMap(patternsOf).sort((a, b) => b.weight - a.weight)
    const relayed = this.all.some(({ relaysChat }) => relaysChat)
    return (this.#compiled = {
      chat: patterns.filter(({ rule }) => !rule.screen),
      screens: patterns.filter(({ rule }) => rule.screen),
      formats: this.all.flatMap((dialect) => {
        const declared = dialect !== vanilla
        return (dialect.chatFormats ?? []).flatMap(
          (source) => chatFormatOf(source, dialect.name, declared, declared || relayed) ?? [],
        )
      }),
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
