import type { Clock } from '../../support/clock.js'

interface Timer {
  readonly due: number
  readonly callback: () => void
}

/** A replayed wait starts at the last entry's time, which can be this much before it started live. */
const slackMs = 50

/** Time that moves only as a recording is read. */
export class ReplayClock implements Clock {
  #now: number
  /** Earliest first. */
  readonly #timers: Timer[] = []
  /** When each timer that the rest of the recording notes was due. */
  readonly #noted: number[]

  constructor(start: number, notedTimers: readonly number[]) {
    this.#now = start
    this.#noted = [...notedTimers]
  }

  now(): number {
    return this.#now
  }

  schedule(due: number, callback: () => void): () => void {
    const timer = { due, callback }
    this.#timers.splice(this.#timers.findLastIndex((other) => other.due <= due) + 1, 0, timer)
    return () => {
      if (this.#timers.includes(timer)) this.#timers.splice(this.#timers.indexOf(timer), 1)
    }
  }

  moveTo(at: number): void {
    this.#now = Math.max(this.#now, at)
  }

  /** Passes the recording's next note of a timer. */
  passNote(): void {
    this.#noted.shift()
  }

  /** Fires the first timer that is due by then, unless a note ahead says when it fired live. */
  fireOneDueBy(at: number): boolean {
    const isNoted = ({ due }: Timer): boolean =>
      this.#noted.some((noted) => noted >= due && noted <= due + slackMs)
    const timer = this.#timers.find((candidate) => candidate.due <= at && !isNoted(candidate))
    if (!timer) return false
    this.#timers.splice(this.#timers.indexOf(timer), 1)
    this.moveTo(timer.due)
    timer.callback()
    return true
  }
}
