import type { Group } from '../observe/group.js'
import type { Viewer } from '../observe/viewer.js'
import { vitest } from '../support/running-vitest.js'
import type { Assertion } from './assertion.js'

/** Whoever answers for the assertions on a group's bots: a scenario, or else the running test. */
export interface Supervisor {
  readonly neverMs: number
  track(assertion: Assertion): void
  /** Told that an assertion is about to begin. A replay holds it back until the moment it began live. */
  step(label: string, bot: Viewer): Promise<void> | undefined
  expectDisconnect(bot: Viewer): void
}

export const defaultNeverMs = 1000

const runningTest: Supervisor = {
  neverMs: defaultNeverMs,
  track(assertion) {
    try {
      vitest().onTestFinished(() => {
        const complaint = assertion.complaint()
        if (complaint) throw complaint
      })
    } catch {
      // Outside a test, as in `beforeAll`, there is no test to fail; a failure is then an unhandled rejection.
      assertion.raiseIfIgnored()
    }
  },
  step: () => undefined,
  expectDisconnect() {},
}

const supervisors = new WeakMap<Group, Supervisor>()

export function supervise(group: Group, supervisor: Supervisor): void {
  supervisors.set(group, supervisor)
}

export function supervisorOf(group: Group): Supervisor {
  return supervisors.get(group) ?? runningTest
}
