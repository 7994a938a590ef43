interface Entry<Timer> {
  readonly timer: Timer
  waiting: boolean
}

/** Timers for time that moves only when its owner says so. Those due at one time keep the order they came in. */
export class TimerQueue<Timer extends { readonly at: number }> {
  /** Earliest first. */
  readonly #entries: Entry<Timer>[] = []

  /** When the earliest is due. */
  get nextAt(): number | undefined {
    return this.#entries[0]?.timer.at
  }

  /** Returns the undo, which does nothing once the timer has been taken. */
  add(timer: Timer): () => void {
    const entry = { timer, waiting: true }
    this.#entries.splice(this.#entries.findLastIndex((other) => other.timer.at <= timer.at) + 1, 0, entry)
    return () => {
      if (entry.waiting) this.#remove(this.#entries.indexOf(entry))
    }
  }

  /** Removes and gives the earliest that is due by then, of those that `fits` accepts. */
  takeDue(at: number, fits?: (timer: Timer) => boolean): Timer | undefined {
    for (let index = 0, entry; (entry = this.#entries[index]) && entry.timer.at <= at; index++)
      if (fits?.(entry.timer) ?? true) return this.#remove(index)
    return undefined
  }

  #remove(index: number): Timer | undefined {
    const entry = index === 0 ? this.#entries.shift() : this.#entries.splice(index, 1)[0]
    if (entry) entry.waiting = false
    return entry?.timer
  }
}
