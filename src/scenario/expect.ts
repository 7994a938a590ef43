import type { Assertion as VitestAssertion, ExpectStatic } from 'vitest'
import { subjectsIn } from '../assert/assert.js'
import { type Expectation, expect as expectOfBots } from '../assert/expect.js'
import { extend } from '../assert/extend.js'
import type { BotMatchers, SurfaceMatchers } from '../assert/matchers/index.js'
import type { Surface } from '../assert/surface.js'
import type { Viewer } from '../observe/viewer.js'
import { UsageError } from '../support/errors.js'
import { poll } from './poll.js'
import { countOwnAssertion } from './running-scenario.js'
import { runningVitest } from './running-vitest.js'
import { type LogMatchers, ServerLog } from './server-log.js'
import { softened } from './soft.js'

function expectOf(surface: Surface | readonly Surface[]): Expectation<SurfaceMatchers>
function expectOf(bot: Viewer | readonly Viewer[]): Expectation<BotMatchers>
function expectOf(log: ServerLog): LogMatchers
/** Any other value gets Vitest's matchers. With no test runner it is an error. */
function expectOf<Value>(value: Value, message?: string): VitestAssertion<Value>
function expectOf(value: unknown, message?: string): unknown {
  if (value instanceof ServerLog) return ServerLog.matchersOf(value)
  const running = runningVitest()
  if (!running || subjectsIn(value)) return expectOfBots(value as Viewer)
  countOwnAssertion()
  const assertion = running.expect(value, message)
  return typeof (value as Partial<Promise<unknown>> | null)?.then === 'function'
    ? awaitedOnly(assertion)
    : assertion
}

/** A promise is truthy and equals nothing, whatever it resolves to. */
function awaitedOnly(assertion: object): object {
  return new Proxy(assertion, {
    get(target, key) {
      if (typeof key === 'string' && /^(not|to[A-Z].*|neverTo.*)$/.test(key))
        throw new UsageError(
          'expect() was given a promise. Put "await" before the value, or use .resolves or .rejects.',
        )
      return Reflect.get(target, key) as unknown
    },
  })
}

/** As `expect`, but a failure lets the scenario go on, and fails it at its end. */
const soft = ((value: unknown, message?: string) => softened(expectOf(value, message))) as typeof expectOf

const helperNames = [
  'any',
  'anything',
  'arrayContaining',
  'closeTo',
  'objectContaining',
  'stringContaining',
  'stringMatching',
] as const

/** Vitest's own, looked up on use because importing this loads no runner. */
const helpers = Object.fromEntries(
  helperNames.map((name) => [
    name,
    (...args: unknown[]): unknown => {
      const own = runningVitest()?.expect
      if (!own) throw new UsageError(`expect.${name}() is Vitest's, and this program runs without it.`)
      return Reflect.apply(own[name], own, args)
    },
  ]),
) as Pick<ExpectStatic, (typeof helperNames)[number]>

/** Asserts on what a player sees, in any program. With a list, on what several see at once. Await every matcher. */
export const expect = Object.assign(expectOf, helpers, { extend, soft, poll })
