import { isBehindProxy } from '../crowd.js'
import type { Note, Step } from '../reader.js'
import { Switches } from './switches.js'

/** The list can trail the bot's own entry and position by a read or two, but not by a tick. */
const trailMs = 40
/** For a server that never sends the bot its own entry. */
const longestArrivalMs = 250
/** Velocitab adds other servers' entries about 550 ms after an arrival, and list names up to a second later. */
const proxyTrailMs = { entries: 1000, names: 2000 }

/** Tells whether a server is still introducing those who were there before the bot, after a login or switch. */
export class Arrival {
  readonly #switches = new Switches()
  #behindProxy = false
  #endsAt = Infinity
  #listed = false
  #placed = false

  covers(at: number): boolean {
    return at <= this.#endsAt
  }

  /**
   * Whether a proxy's tab plugin could still be filling in the list. A true join or nick can come in this
   * time too, so it is a reason to want more evidence, and no proof.
   */
  mayTrail(at: number, part: keyof typeof proxyTrailMs): boolean {
    return at <= this.#endsAt + (this.#behindProxy ? proxyTrailMs[part] : 0)
  }

  /** Returns whether the step begins an arrival. */
  step(step: Step): boolean {
    const { update } = step
    if (update.kind === 'brand') this.#behindProxy ||= isBehindProxy(step.after)
    if (!this.#switches.step(step)) {
      this.#follow(step)
      return false
    }
    this.#endsAt = Infinity
    this.#listed = this.#placed = false
    return true
  }

  #follow({ at, update, after }: Step): void {
    if (this.#listed && this.#placed) return
    const isListing =
      !this.#listed &&
      update.kind === 'players' &&
      update.changes.some(({ uuid, profile }) => profile && uuid === after.self.uuid)
    const isPlacing = !this.#placed && update.kind === 'own-position'
    this.#listed ||= isListing
    this.#placed ||= isPlacing
    // However late the bot's own entry is, those that come with it were there before.
    if (this.#placed && (isListing || isPlacing))
      this.#endsAt = at + (this.#listed ? trailMs : longestArrivalMs)
  }

  /** Once the program has its bot, whoever it connects next is a join. */
  note(note: Note): void {
    if (note.kind === 'milestone' && note.milestone === 'ready' && this.#listed) {
      this.#endsAt = Math.min(this.#endsAt, note.at)
    }
  }
}
