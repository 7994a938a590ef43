import { AsyncLocalStorage } from 'node:async_hooks'
import type { BotGroup } from '../bot/actor.js'
import type { Duration } from '../support/duration.js'

/** What code anywhere inside a scenario can learn of it, even while others run at the same time. */
export interface RunningScenario {
  readonly isConcurrent: boolean
  readonly expectTimeout?: Duration
  readonly softFailures: Error[]
  /** Vitest's own count is one for all the tests that run at once. */
  assertions: number
  group?: BotGroup
}

export const runningScenario = new AsyncLocalStorage<RunningScenario>()

export function countOwnAssertion(): void {
  const running = runningScenario.getStore()
  if (running) running.assertions++
}
