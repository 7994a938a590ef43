import { runner } from '../assert/runner.js'
import { OnlookerError, UsageError } from '../support/errors.js'
import { runningScenario } from './running-scenario.js'
import { runningVitest } from './running-vitest.js'

/** The matchers of an `expect(…)`, with their failures put off until the scenario or test ends. */
export function softened<Matchers extends object>(matchers: Matchers): Matchers {
  if (!runningVitest())
    throw new UsageError('expect.soft needs a scenario or a test, at whose end it can fail.')
  const running = runningScenario.getStore()
  const putOff = (error: unknown): void => {
    // A matcher that is used wrongly still ends the scenario.
    const isFailure =
      (error instanceof OnlookerError && !(error instanceof UsageError)) ||
      (error instanceof Error && error.name === 'AssertionError')
    if (!isFailure) throw error
    if (running) running.softFailures.push(error)
    else if (!runner().checkAtTestEnd(() => error)) throw error
  }
  const soften = (target: object): object =>
    new Proxy(target, {
      get(_, key) {
        const member: unknown = Reflect.get(target, key)
        if (typeof member !== 'function')
          return member && typeof member === 'object' ? soften(member) : member
        return (...args: unknown[]): unknown => {
          try {
            const result: unknown = Reflect.apply(member, target, args)
            return isPromised(result) ? whenAwaited(result, putOff) : result
          } catch (error) {
            return putOff(error)
          }
        }
      },
    })
  return soften(matchers) as Matchers
}

/** Catches only once it is awaited itself, so that a missing `await` is still noticed. */
function whenAwaited(verdict: Promise<unknown>, putOff: (error: unknown) => void): Promise<unknown> {
  let caught: Promise<unknown> | undefined
  const softly = (): Promise<unknown> => (caught ??= verdict.then(undefined, putOff))
  return {
    [Symbol.toStringTag]: 'Promise',
    then: (onPass, onFail) => softly().then(onPass, onFail),
    catch: (onFail) => softly().catch(onFail),
    finally: (onEnd) => softly().finally(onEnd),
  }
}

// Chai throws when it is asked for a property that it lacks, but not for `then`.
const isPromised = (value: unknown): value is Promise<unknown> =>
  typeof (value as Partial<Promise<unknown>> | undefined)?.then === 'function'
