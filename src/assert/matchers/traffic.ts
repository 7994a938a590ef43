import { TrafficCounter, type TrafficSurface, trafficSurfaces } from '../../observe/traffic.js'
import type { Viewer } from '../../observe/viewer.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { formatMs, toMs } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import type { Matchers, WatchOptions } from '../check.js'
import { supervisorOf } from '../supervisor.js'
import { onlyOptions } from './surface-check.js'

/** The most that a server may send. Rates are averages over the window. */
export interface Budget {
  /** Default: all together. */
  readonly surface?: TrafficSurface
  readonly packetsPerSecond?: number
  readonly bytesPerSecond?: number
  /** The share of updates, from 0 to 1, that may change nothing. */
  readonly unchangedShare?: number
}

export interface TrafficMatchers {
  /** Counts what the bot is sent through the window, and fails if that is over the budget. */
  toStayWithinBudget(budget: Budget, options?: WatchOptions): Promise<void>
}

const measures = ['packetsPerSecond', 'bytesPerSecond', 'unchangedShare'] as const

export const trafficMatchers: Matchers<TrafficMatchers, Viewer> = {
  toStayWithinBudget(bot, budget, options = {}) {
    onlyOptions(budget, 'A budget', 'surface', ...measures)
    onlyOptions(options, 'toStayWithinBudget', 'for')
    const { surface } = budget
    if (surface !== undefined && !trafficSurfaces.includes(surface)) {
      throw new UsageError(`Traffic is not counted for "${surface}". ${didYouMean(surface, trafficSurfaces)}`)
    }
    const limited = measures.filter((measure) => budget[measure] !== undefined)
    if (limited.length === 0) throw new UsageError(`A budget needs one of ${measures.join(', ')}.`)

    const windowMs = toMs(options.for ?? supervisorOf(bot.group).neverMs)
    const counter = new TrafficCounter(bot.observer)
    // The assertion lasts until the server has answered after the window, and that time is not counted.
    const { clock } = bot.group
    const cancel = clock.schedule(clock.now() + windowMs, () => counter.stop())
    const measured = (measure: (typeof measures)[number]): number => {
      const { surfaces, total } = counter.over(windowMs)
      return (surface ? surfaces[surface] : total)[measure]
    }
    return {
      bot,
      kind: 'never',
      expected: `${surface ?? 'all'} traffic over ${formatMs(windowMs)} with ${limited.map((measure) => `${measure} at most ${budget[measure]}`).join(', ')}`,
      duration: windowMs,
      holds: () => true,
      holdsAtEnd: () => limited.every((measure) => measured(measure) <= Number(budget[measure])),
      stop() {
        cancel()
        counter.stop()
      },
      seen: () => limited.map((measure) => `${measure} ${Number(measured(measure).toFixed(2))}`),
    }
  },
}
