import { setTimeout as sleep } from 'node:timers/promises'
import type { ConnectionPlan, Ending } from './client-connection.js'
import { newestVersionIn, versionAdvice } from './detect-version.js'
import { joinQueueOf, safeIntervalMs, type Turn } from './join-queue.js'
import { hangUpAdvice, isStillConnected, isThrottle, isVerified, isWrongVersion } from './kick-advice.js'

export type Route = Pick<ConnectionPlan, 'endpoint' | 'gameVersion' | 'intent'>

/** Throttles, a corrected version and transfers each cost one. */
const mostAttempts = 8
/** The first sets bursts and the second a gap. One that follows a gap is no throttle. */
const mostHangUps = 3
/** A proxy takes a moment to notice that the last bot of this name has gone. */
const lingerDelaysMs = [250, 750, 2000]

interface Limits {
  /** The version that the user named. */
  readonly asked: string | undefined
  readonly timeoutMs: number
  readonly signal: AbortSignal
}

/** Decides, for one join, which failed connections are worth another. */
export class Retries {
  readonly #versions = new Set<string>()
  #attempts = 0
  #hangUps = 0
  #lingers = 0

  constructor(private readonly limits: Limits) {}

  /** The route to try next, if any. */
  async after(ending: Ending, route: Route, kept: Turn): Promise<Route | undefined> {
    const { asked, timeoutMs, signal } = this.limits
    const { kick = '', transferTo } = ending
    const queue = joinQueueOf(route.endpoint)
    if (isWrongVersion(kick)) this.#versions.add(route.gameVersion)
    if (++this.#attempts === mostAttempts) return undefined

    if (transferTo) return { ...route, endpoint: transferTo, intent: 'transfer' }
    if (isWrongVersion(kick)) {
      // A proxy takes any version, and only its backend says which one it needs.
      const wanted = asked === undefined ? newestVersionIn(kick) : undefined
      return wanted === undefined || this.#versions.has(wanted)
        ? undefined
        : { ...route, gameVersion: wanted }
    }
    if (isThrottle(kick)) queue.slowDown(kept)
    else if (ending.unanswered) {
      // Whoever allows less time than a throttle lasts wants to hear of a lone hang-up at once.
      if (++this.#hangUps === mostHangUps || (timeoutMs < safeIntervalMs && !queue.busy)) return undefined
      queue.noteHangUp(kept)
    } else if (isStillConnected(kick)) {
      const delayMs = lingerDelaysMs[this.#lingers++]
      if (delayMs === undefined) return undefined
      await sleep(delayMs, undefined, { signal }).catch(() => {})
    } else if (!isVerified(kick)) return undefined
    return route
  }

  /** The last ending, with the advice that depends on what was tried. */
  explain(ending: Ending): Ending {
    const advice = isWrongVersion(ending.kick ?? '')
      ? versionAdvice(ending.kick ?? '', this.limits.asked, [...this.#versions])
      : ending.unanswered && hangUpAdvice
    return advice ? { ...ending, reason: `${ending.reason} ${advice}` } : ending
  }
}
