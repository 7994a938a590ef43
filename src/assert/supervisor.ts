import type { Group } from '../observe/group.js'
import type { Viewer } from '../observe/viewer.js'
import type { Assertion } from './assertion.js'
import { runner } from './runner.js'

/** Whoever answers for the assertions on a group's bots: a scenario, or else the running test or program. */
export interface Supervisor {
  readonly neverMs: number
  track(assertion: Assertion): void
  /** Told that an assertion is about to begin. A replay holds it back until the moment it began live. */
  step(label: string, bot: Viewer): Promise<void> | undefined
  expectDisconnect(bot: Viewer): void
}

export const defaultNeverMs = 1000

const outsideScenarios: Supervisor = {
  neverMs: defaultNeverMs,
  track(assertion) {
    // With no test to fail, a failure that nobody awaits is an unhandled rejection.
    if (!runner().checkAtTestEnd(() => assertion.complaint())) assertion.raiseIfIgnored()
  },
  step: () => undefined,
  expectDisconnect() {},
}

const supervisors = new WeakMap<Group, Supervisor>()

export function supervise(group: Group, supervisor: Supervisor): void {
  supervisors.set(group, supervisor)
}

export function supervisorOf(group: Group): Supervisor {
  return supervisors.get(group) ?? outsideScenarios
}
