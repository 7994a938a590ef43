import type * as Vitest from 'vitest'
import { lookForRunnerWith, type Runner } from '../assert/runner.js'
import { UsageError } from '../support/errors.js'
import { countOwnAssertion, runningScenario } from './running-scenario.js'

/**
 * The Vitest that is running this file. Importing it instead would load a test runner into every
 * program that only calls `connect`, and could find a second copy beside the user's own.
 */
export function runningVitest(): typeof Vitest | undefined {
  return (globalThis as { __vitest_index__?: typeof Vitest }).__vitest_index__
}

export function vitest(): typeof Vitest {
  const running = runningVitest()
  if (running) return running
  throw new UsageError('scenario() needs a test runner. Start this file with `npx onlooker run` or Vitest.')
}

const vitestCount = (): number => vitest().expect.getState().assertionCalls

export function assertionCount(): number {
  const running = runningScenario.getStore()
  return running?.isConcurrent ? running.assertions : vitestCount()
}

const vitestRunner: Runner = {
  // Kept in Vitest's own count, so that `expect.hasAssertions()` sees these too.
  countAssertion() {
    vitest().expect.setState({ assertionCalls: vitestCount() + 1 })
    countOwnAssertion()
  },
  checkAtTestEnd(complaint) {
    try {
      vitest().onTestFinished(() => {
        const error = complaint()
        if (error) throw error
      })
      return true
    } catch {
      // As in `beforeAll`.
      return false
    }
  },
  storedScreens() {
    const { testPath = '.', snapshotState } = vitest().expect.getState()
    return { owner: testPath, writes: snapshotState.snapshotUpdateState }
  },
}

lookForRunnerWith(() => runningVitest() && vitestRunner)
