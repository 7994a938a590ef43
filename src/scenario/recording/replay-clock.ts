import type { Clock } from '../../support/clock.js'
import { TimerQueue } from '../../support/timer-queue.js'

interface Timer {
  readonly at: number
  readonly callback: () => void
}

/** A replayed wait starts at the last entry's time, which can be this much before it started live. */
const slackMs = 50

/** Time that moves only as a recording is read. */
export class ReplayClock implements Clock {
  #now: number
  readonly #timers = new TimerQueue<Timer>()
  /** When each timer that the rest of the recording notes was due. */
  readonly #noted: number[]

  constructor(start: number, notedTimers: readonly number[]) {
    this.#now = start
    this.#noted = [...notedTimers]
  }

  now(): number {
    return this.#now
  }

  schedule(at: number, callback: () => void): () => void {
    return this.#timers.add({ at, callback })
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
    const isNoted = ({ at: due }: Timer): boolean =>
      this.#noted.some((noted) => noted >= due && noted <= due + slackMs)
    const timer = this.#timers.takeDue(at, (candidate) => !isNoted(candidate))
    if (!timer) return false
    this.moveTo(timer.at)
    timer.callback()
    return true
  }
}
