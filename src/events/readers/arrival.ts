import type { Note, Step } from '../reader.js'

/** The list can trail the bot's own entry and position by a read or two, but not by a tick. */
const trailMs = 40
/** For a server that never sends the bot its own entry. */
const longestArrivalMs = 250

/** Tells whether a server is still introducing those who were there before the bot, after a login or switch. */
export class Arrival {
  #endsAt = Infinity
  #listed = false
  #placed = false

  covers(at: number): boolean {
    return at <= this.#endsAt
  }

  step({ at, update, after }: Step): void {
    if (update.kind === 'reconfigure' || update.kind === 'login') {
      this.#endsAt = Infinity
      this.#listed = this.#placed = false
      return
    }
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
