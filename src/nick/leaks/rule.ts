import type { Frame } from '../../events/reader.js'
import { showsName } from '../../text/words.js'
import type { Update, View } from '../../view/index.js'
import type { Clue, LeakSurface } from './leak.js'
import { leaksInMessages, leaksInSuggestions, stateSearchFor } from './search.js'
import type { Secret } from './secret.js'
import type { StateSearch } from './state-search.js'

/** How long the state from before a nick may stay: half a second for the plugin, and as much for a link's jitter. */
export const exitMs = { followed: 1000, byClock: 500 }
/** A plugin may take a player's parts away and put them back more than once in its first five ticks. */
const rebuildMs = 275
const playersParts: readonly LeakSurface[] = ['tab', 'nametag', 'profile', 'team', 'score', 'skin', 'uuid']

/** What a viewer typed, when the answer may hold the real name with nothing being wrong. */
export interface Question {
  readonly words: string
  /** It is the plugin's own command for telling who is behind a nick. */
  readonly asksRealName?: boolean
}

export interface RuleOptions {
  readonly report: (leaks: Iterable<Clue>) => void
  /** Hears what the answer to a question with `asksRealName` gave away. */
  readonly reportTold?: (leaks: Iterable<Clue>) => void
}

const verbOf = (words: string): string | undefined => /^\/\S+/.exec(words)?.[0]

/**
 * When a leak counts, for one viewer. It is fed frames, live or from a history, and reads no clock.
 *
 * - A message or a completion counts from the first sign of the nick, unless it only echoes the viewer's words.
 * - A state counts in any frame, however brief, unless it is from before the nick and still on its way out.
 */
export class LeakRule {
  /** A line that holds this as well as the real name is no mere echo. */
  nick: string | undefined
  /** For each surface, the longest that a leak stayed before it went. */
  readonly lastedMs = new Map<LeakSurface, number>()
  /** The surfaces that have a leak now, and since when. */
  readonly standing = new Map<LeakSurface, number>()
  readonly #search: StateSearch
  #outgoing = new Set<LeakSurface>()
  #clues: readonly Clue[] = []
  /** The clues by which `#outgoing` was last cut down to what is still there. */
  #narrowedTo: readonly Clue[] | undefined
  #begunAt: number | undefined
  #exitAt = 0
  #question: Question | undefined

  constructor(
    private readonly secret: Secret,
    private readonly options: RuleOptions,
  ) {
    this.#search = stateSearchFor(secret)
  }

  /** When the state from before the nick starts to count. Absent if none is left. */
  get dueAt(): number | undefined {
    return this.#outgoing.size > 0 && this.#clues.some((clue) => this.#isOutgoing(clue))
      ? this.#exitAt
      : undefined
  }

  /** The nick has arrived, and what is left of the old state has so long to go. With 0, all of it counts. */
  begin(view: View, at: number, graceMs: number): void {
    this.#begunAt = at
    this.#narrowedTo = undefined
    this.#exitAt = at + graceMs
    this.#clues = this.#search(view)
    this.#outgoing = new Set(
      graceMs > 0 ? [...playersParts, ...this.#clues.map(({ surface }) => surface)] : [],
    )
    this.#judgeState(at)
  }

  /** Before `begin`, only its messages are searched. */
  frame({ before, after, at }: Frame): void {
    this.messages(after, before.lastId, at)
    if (this.#begunAt === undefined) return
    const clues = this.#search(after)
    if (clues === this.#clues && (this.#outgoing.size === 0 || this.#narrowedTo === clues)) return
    if (at > this.#begunAt + rebuildMs) {
      this.#narrowedTo = this.#clues
      this.#outgoing = new Set(this.#clues.map(({ surface }) => surface).filter((s) => this.#outgoing.has(s)))
    } else if (clues === this.#clues) return
    this.#clues = clues
    this.#judgeState(at)
  }

  /** Searches the messages that the view holds, after the one with this id. */
  messages(view: View, afterId: number, at: number): void {
    if (view.lastId <= afterId) return
    const leaks = [...leaksInMessages(this.secret, view, afterId, at)]
    const { report, reportTold = report } = this.options
    if (leaks.length === 0) return
    if (!this.#question) return report(leaks)
    if (this.#question.asksRealName) return reportTold(leaks)
    const { nick } = this
    const lines = view.chat.filter(({ id, text }) => id > afterId && this.secret.isIn(text))
    const tellsNick = nick !== undefined && !showsName(this.#question.words, nick)
    if (tellsNick && lines.some(({ text }) => showsName(text, nick))) report(leaks)
  }

  update(update: Update): void {
    if (update.kind === 'suggestions') this.options.report(leaksInSuggestions(this.secret, update))
  }

  /** Some bot has typed something: the viewer this question, or with none, another bot anything. */
  noteAction(question?: Question): void {
    // The answer can be late, and come after the same command has been tried with another name.
    const verb = question && verbOf(question.words)
    if (question && (question.asksRealName || this.secret.isIn(question.words))) this.#question = question
    else if (
      !verb ||
      verb !== verbOf(this.#question?.words ?? '') ||
      showsName(question.words, this.nick ?? verb)
    )
      this.#question = undefined
  }

  /** The viewer has all that the server had sent by this time. With none, the search is over. */
  passTime(at = Infinity): void {
    if (this.#outgoing.size === 0 || at < this.#exitAt) return
    this.#outgoing.clear()
    this.#judgeState(this.#begunAt ?? at)
  }

  #isOutgoing({ surface, repeats = [] }: Clue): boolean {
    return this.#outgoing.has(surface) || repeats.some((other) => this.#outgoing.has(other))
  }

  #judgeState(at: number): void {
    const counted = this.#clues.filter((clue) => !this.#isOutgoing(clue))
    const surfaces = new Set(counted.map(({ surface }) => surface))
    for (const [surface, since] of this.standing) {
      if (surfaces.has(surface)) continue
      this.lastedMs.set(surface, Math.max(at - since, this.lastedMs.get(surface) ?? 0))
      this.standing.delete(surface)
    }
    for (const surface of surfaces) if (!this.standing.has(surface)) this.standing.set(surface, at)
    if (counted.length > 0) this.options.report(counted)
  }
}
