import type { Hold, Raise, ReaderContext } from '../reader.js'

export interface Who {
  readonly name: string
  readonly uuid?: string
}

/** How long one sign of a join or quit waits for the others: five ticks and a little. */
export const confirmMs = 300
/** Plugins can announce a join well after the entry came. */
const lateLineMs = 5000
const mostRemembered = 64

export const isSame = (a: Who, b: Who): boolean =>
  (a.uuid !== undefined && a.uuid === b.uuid) || a.name === b.name

/** Pairs the chat lines and the tab entries that tell of one join, or of one quit, in either order. */
export class Announcements {
  readonly #context: ReaderContext
  readonly #type: 'player.join' | 'player.quit'
  /** Lines whose entry has not come. */
  #waiting: { who: Who; evidence: string; hold: Hold }[] = []
  /** Raised events whose line has not come. */
  #unannounced: { who: Who; at: number }[] = []

  constructor(context: ReaderContext, type: 'player.join' | 'player.quit') {
    this.#context = context
    this.#type = type
  }

  get isWaiting(): boolean {
    return this.#waiting.length > 0
  }

  awaits(who: Who): boolean {
    return this.#waiting.some((waiting) => isSame(waiting.who, who))
  }

  /** Raises the event for an entry, in the place of its line if that came first. */
  entry(who: Who, evidence: string, raise: Raise = this.#context.raise): void {
    // Under a nick, the line and the entry can differ in both name and UUID.
    const line = this.#waiting.find((waiting) => isSame(waiting.who, who)) ?? this.#waiting[0]
    if (line) {
      this.#waiting = this.#waiting.filter((waiting) => waiting !== line)
      return line.hold.raise(this.#type, who, `${evidence}; ${line.evidence}`)
    }
    this.#unannounced = [...this.#unannounced.slice(1 - mostRemembered), { who, at: this.#context.now() }]
    raise(this.#type, who, evidence)
  }

  /** Whether a line tells of an event that was raised already. */
  repeats(who: Who): boolean {
    const age = ({ at }: { at: number }): number => this.#context.now() - at
    const raised =
      this.#unannounced.find((event) => age(event) <= lateLineMs && isSame(event.who, who)) ??
      this.#unannounced.findLast((event) => age(event) <= confirmMs)
    this.#unannounced = this.#unannounced.filter((event) => event !== raised)
    return raised !== undefined
  }

  /** Waits for a line's entry. With none, the line is the event if it `standsAlone`. */
  line(who: Who, evidence: string, standsAlone: boolean): void {
    const hold = this.#context.hold(confirmMs, () => {
      this.#waiting = this.#waiting.filter((waiting) => waiting.hold !== hold)
      if (standsAlone) hold.raise(this.#type, who, evidence)
    })
    this.#waiting.push({ who, evidence, hold })
  }
}
