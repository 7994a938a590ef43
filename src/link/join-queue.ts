import { setTimeout as sleep } from 'node:timers/promises'
import { type Endpoint, formatEndpoint, isLoopback } from './address.js'

/** Paper wants 4s between logins and Velocity 3s; Gate allows one every 2.5s. */
export const safeIntervalMs = 4500
/** BungeeCord takes this many connections in 4s, and Gate this many at once. Both hang up on the rest. */
const burst = 3
const longestIntervalMs = 60_000

/** The limits that a login kept to. */
export interface Turn {
  readonly gapMs: number
  readonly inBursts: boolean
}

/** Spaces the logins of one process on one server. */
class JoinQueue {
  #recentTurns: number[] = []
  #learnedMs = 0
  #inBursts = false
  #lastAt = -Infinity
  #line: Promise<unknown> = Promise.resolve()

  constructor(private readonly defaultMs: number) {}

  /** More logins than one burst have just been tried. */
  get busy(): boolean {
    const since = performance.now() - (burst + 1) * safeIntervalMs
    return this.#recentTurns.filter((at) => at > since).length > burst
  }

  /** Resolves when a login may start, or at once when `signal` aborts. */
  turn(intervalMs: number | undefined, signal: AbortSignal): Promise<Turn> {
    const limits = (): Turn => ({
      gapMs: Math.max(intervalMs ?? this.defaultMs, this.#learnedMs),
      inBursts: this.#inBursts,
    })
    const remainingMs = (): number => {
      const burstAt = (this.#inBursts ? this.#recentTurns.at(-burst) : undefined) ?? -Infinity
      return Math.max(this.#lastAt + limits().gapMs, burstAt + safeIntervalMs) - performance.now()
    }
    const turn = this.#line.then(async () => {
      while (remainingMs() > 0 && !signal.aborted)
        await sleep(remainingMs(), undefined, { signal }).catch(() => {})
      if (!signal.aborted) {
        this.touch()
        this.#recentTurns = [...this.#recentTurns.slice(-burst), this.#lastAt]
      }
      return limits()
    })
    this.#line = turn
    return new Promise((resolve) => {
      const stop = (): void => resolve(limits())
      signal.addEventListener('abort', stop)
      void turn.then(resolve).finally(() => signal.removeEventListener('abort', stop))
    })
  }

  /** Starts the gap afresh: a server counts from when it saw a login, even one that it refused. */
  touch(): void {
    this.#lastAt = performance.now()
  }

  /** The server hung up on a login. Bursts are tried first, since they are quicker than a gap. */
  noteHangUp(kept: Turn): void {
    if (kept.inBursts) return this.slowDown(kept)
    this.#inBursts = true
    // Another process may have used up the burst, so a whole interval must pass.
    this.#recentTurns = Array<number>(burst + 1).fill(performance.now())
  }

  /** A login was refused although it kept its turn. */
  slowDown({ gapMs }: Turn): void {
    const widerMs = gapMs === 0 ? safeIntervalMs : Math.min(gapMs * 1.5, longestIntervalMs)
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
