import type { Bot } from '../../bot/bot.js'
import { Replies } from '../../bot/nick/replies.js'
import type { Line } from '../../events/line.js'
import type { Member } from '../../observe/group.js'
import { showsName, wordFinder } from '../../text/words.js'

const amounts = /\d+(?:[.:,]\d+)*(?: ?(?:year|month|week|day|hour|minute|second)s?\b)?/gi
const mostUnasked = 10_000
const cannotRun = ['unknown-command', 'no-permission', 'disabled', 'players-only']

/** A line without what differs from one sending to the next: numbers, and the name that was asked about. */
export function shapeOf(line: string, name?: string): string {
  const found = name === undefined ? undefined : wordFinder(name, { ignoreCase: true })(line)
  if (found) return `${shapeOf(line.slice(0, found.start))}*${shapeOf(line.slice(found.end), name)}`
  return line.replace(amounts, '#').replace(/#(?:,? #)+|\b(?<=since |for )now\b/g, '#')
}

/** What followed one line. */
export interface Exchange {
  /** What the viewer was sent, and what the sender was, without chatter. */
  readonly seen: readonly string[]
  readonly told: readonly string[]
  /** Those of `seen` which show that the line was handled. */
  readonly answers: readonly string[]
  /** The server's words, if it would not run the command. */
  readonly refusal?: string
}

/** Tells a server's replies from what it would have sent anyway. */
export class ReplyReader {
  readonly #chatter = new Set<string>()
  readonly #unknownCommand = new Set<string>()
  /** What has come to a bot while it was not the one that asked. That can be a leak, but is no reply. */
  readonly #unasked = new Set<string>()
  #latestSender: Member | undefined

  /** `names` are those that an announcement may call each bot by. */
  constructor(private readonly names: readonly string[]) {}

  /** Is told of each bot as it connects. */
  follow(bot: Member): void {
    bot.observer.onPacket((_, steps) => {
      for (const { line } of steps)
        if (line && bot !== this.#latestSender && this.#unasked.size < mostUnasked)
          this.#unasked.add(this.#withoutNames(line.text.plain))
    })
  }

  noteSender(bot: Member): void {
    this.#latestSender = bot
  }

  #withoutNames(line: string): string {
    return this.names.reduce((shape, name) => shapeOf(shape, name), line)
  }

  /** These lines came while nobody had asked anything. */
  noteChatter(lines: readonly string[]): void {
    for (const line of lines) this.#chatter.add(shapeOf(line))
  }

  /** These lines answered a command that does not exist. */
  noteUnknown(command: string, lines: readonly string[]): void {
    for (const line of lines) this.#unknownCommand.add(shapeOf(line, command.slice(1)))
  }

  isChatter(line: string): boolean {
    return this.#chatter.has(shapeOf(line))
  }

  /** Listens to the bots from now until `stop`. */
  listen(line: string, sender: Bot, viewer: Bot): { read(): Exchange; stop(): void } {
    const own = new Replies(sender)
    const viewers = sender === viewer ? own : new Replies(viewer)
    const textsOf = (lines: readonly Line[], withSpeech: boolean): string[] =>
      lines
        .filter(({ message }) => withSpeech || message?.means !== 'chat.message')
        .map(({ text }) => text.plain)
        .filter((text) => !this.isChatter(text))
    const verb = /^\/(\S+)/.exec(line)?.[1]
    const lastWord = line.slice(line.lastIndexOf(' ') + 1)
    const isAnswer = (text: string): boolean =>
      showsName(text, lastWord) || !this.#unasked.has(this.#withoutNames(text))
    return {
      read: () => {
        const seen = textsOf(viewers.lines, sender !== viewer || verb === undefined)
        const told = textsOf(own.lines, false).filter(isAnswer)
        const isUnknown =
          verb !== undefined &&
          told.length > 0 &&
          told.every((text) => this.#unknownCommand.has(shapeOf(text, verb)))
        const { refusal } = own
        return {
          seen,
          told,
          answers: seen.filter(isAnswer),
          refusal:
            refusal && cannotRun.includes(refusal.reason) ? refusal.message : isUnknown ? told[0] : undefined,
        }
      },
      stop: () => [own, viewers].forEach((replies) => replies.stop()),
    }
  }
}
