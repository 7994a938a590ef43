import type * as Vitest from 'vitest'
import { UsageError } from '../support/errors.js'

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
  throw new UsageError(
    'scenario() and expect() need a test runner. Start this file with `npx onlooker run` or Vitest.',
  )
}
