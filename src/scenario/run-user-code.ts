import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises'
import { AssertionFailure } from '../assert/failure.js'
import type { Group } from '../observe/group.js'
import { formatMs, toMs } from '../support/duration.js'
import { messageOf, OnlookerError } from '../support/errors.js'
import { explainMistake } from './common-mistakes.js'
import { takeHooks, UserCode } from './hooks.js'
import { runningScenario } from './running-scenario.js'
import { assertionCount } from './running-vitest.js'
import type { ScenarioRun } from './scenario-run.js'
import type { ScenarioSupervisor } from './supervisor.js'
import type { Fixtures } from './types.js'

/** How long a hook or a fixture gets to put things away once the scenario has been stopped. */
const graceMs = 5000

export const isSkip = (error: unknown): boolean =>
  (error as { code?: unknown } | null)?.code === 'VITEST_PENDING'

/** Runs a scenario's own code within its time, and throws what makes it fail. */
export async function runUserCode(
  { body, own, options, settings, context }: ScenarioRun,
  group: Group,
  supervisor: ScenarioSupervisor,
  fixtures: Fixtures,
): Promise<void> {
  const timeoutMs = toMs(options.timeout ?? settings.timeouts?.scenario ?? '2m')
  const overtime = `The scenario did not end within ${formatMs(timeoutMs)}. Its "timeout" option allows more.`
  const timer = setTimeout(() => group.abort(new OnlookerError(overtime)), timeoutMs)
  context.signal.addEventListener('abort', () => group.abort(new OnlookerError('The run was stopped.')))
  const aborted = new Promise((resolve) => group.signal.addEventListener('abort', resolve))
  const failures: unknown[] = runningScenario.getStore()?.softFailures ?? []
  const attempt = async (part: () => unknown, afterAbort: () => Promise<void>): Promise<void> => {
    try {
      await Promise.race([part(), aborted.then(afterAbort)])
    } catch (error) {
      const isStopped = group.signal.aborted && !(error instanceof AssertionFailure)
      if (!isStopped || failures.length === 0)
        failures.push(isStopped ? group.signal.reason : explainMistake(error))
    }
  }

  const code = new UserCode(fixtures, takeHooks(context.task))
  let assertionsBefore = 0
  const main = async (): Promise<unknown> => {
    const run = await code.prepare({ run: body, definitions: [], ...own })
    // What the set-up asserts does not make up for an empty body.
    assertionsBefore = assertionCount()
    return run()
  }
  // After an abort the body gets one turn, in which a waiting assertion can fail with what the bot saw.
  await attempt(main, nextTurn)
  for (const ending of code.endings()) await attempt(ending, () => sleep(graceMs, undefined, { ref: false }))
  clearTimeout(timer)
  // Awaited soft assertions can have failed, and so can the hooks.
  if (failures.length > 0) throw asOne(failures)
  await supervisor.finish()
  if (assertionCount() === assertionsBefore) {
    throw new OnlookerError('This scenario asserts nothing, so it could never fail. Add an expect(…).')
  }
}

/** The first failure, with the others in its message. A scenario has one verdict. */
function asOne([first, ...others]: readonly unknown[]): unknown {
  if (!(first instanceof Error) || isSkip(first) || others.length === 0) return first
  const before = first.message
  const stack = first.stack ?? ''
  const told = others.map(
    (error, index) => `Failure ${index + 2} of ${others.length + 1}${placeOf(error)}: ${messageOf(error)}`,
  )
  first.message = [before, ...told].join('\n\n')
  first.stack = stack.replace(before, () => first.message)
  return first
}

function placeOf(error: unknown): string {
  const frames = error instanceof Error ? (error.stack ?? '').replace(error.message, '') : ''
  const [, file] = /([^\\/\s]+\.(?:scenario|test|spec)\.\w+:\d+)/.exec(frames) ?? []
  return file ? `, at ${file}` : ''
}
