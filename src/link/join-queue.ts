import { setTimeout as sleep } from 'node:timers/promises'
import { type Endpoint, formatEndpoint, isLoopback } from './address.js'

/** Paper wants 4s between logins and Velocity 3s; Gate allows one every 2.5s. */
const safeIntervalMs = 4500
const gateBurst = 3
const longestIntervalMs = 60_000

/** Spaces the logins of one process on one server. */
class JoinQueue {
  #recentTurns: number[] = []
  #learnedMs = 0
  #lastAt = -Infinity
  #line: Promise<unknown> = Promise.resolve()

  constructor(private readonly defaultMs: number) {}

  /** More logins than Gate's burst have just been tried. Gate refuses the rest by hanging up without a word. */
  get busy(): boolean {
    const since = performance.now() - (gateBurst + 1) * safeIntervalMs
    return this.#recentTurns.filter((at) => at > since).length > gateBurst
  }

  /** Resolves with the gap that was kept, or at once when `signal` aborts. */
  turn(intervalMs: number | undefined, signal: AbortSignal): Promise<number> {
    const gapMs = (): number => Math.max(intervalMs ?? this.defaultMs, this.#learnedMs)
    const remainingMs = (): number => this.#lastAt + gapMs() - performance.now()
    const turn = this.#line.then(async () => {
      while (remainingMs() > 0 && !signal.aborted)
        await sleep(remainingMs(), undefined, { signal }).catch(() => {})
      if (!signal.aborted) {
        this.touch()
        this.#recentTurns = [...this.#recentTurns.slice(-gateBurst), this.#lastAt]
      }
      return gapMs()
    })
    this.#line = turn
    return new Promise((resolve) => {
      const stop = (): void => resolve(0)
      signal.addEventListener('abort', stop)
      void turn.then(resolve).finally(() => signal.removeEventListener('abort', stop))
    })
  }

  /** Starts the gap afresh: a server counts from when it saw a login, even one that it refused. */
  touch(): void {
    this.#lastAt = performance.now()
  }

  /** A login was refused although it kept a gap of `keptMs`. */
  slowDown(keptMs: number): void {
    const widerMs = keptMs === 0 ? safeIntervalMs : Math.min(keptMs * 1.5, longestIntervalMs)
    this.#learnedMs = Math.max(this.#learnedMs, widerMs)
    this.touch()
  }
}

const queues = new Map<string, JoinQueue>()

export function joinQueueOf(endpoint: Endpoint): JoinQueue {
  const key = formatEndpoint(endpoint)
  // Paper exempts loopback. Where something there does throttle, the first refusal sets the gap.
  const queue = queues.get(key) ?? new JoinQueue(isLoopback(endpoint.host) ? 0 : safeIntervalMs)
  queues.set(key, queue)
  return queue
}
