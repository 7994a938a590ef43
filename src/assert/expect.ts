import type { Assertion as VitestAssertion, ExpectStatic } from 'vitest'
import type { Viewer } from '../observe/viewer.js'
import { vitest } from '../support/running-vitest.js'
import { assert, type Call, matcherNames, subjectsIn } from './assert.js'
import type { BotMatchers, SurfaceMatchers } from './matchers/index.js'
import type { Surface } from './surface.js'

/** `.not` waits for a state to end. For messages and events, use a `never` matcher. */
export type Expectation<Methods> = Methods & { readonly not: Methods }

function expectOf(surface: Surface | readonly Surface[]): Expectation<SurfaceMatchers>
function expectOf(bot: Viewer | readonly Viewer[]): Expectation<BotMatchers>
/** Any other value gets Vitest's matchers. */
function expectOf<Value>(value: Value, message?: string): VitestAssertion<Value>
function expectOf(value: unknown, message?: string): unknown {
  const subjects = subjectsIn(value)
  if (!subjects) return vitest().expect(value, message)
  return { ...methodsFor(subjects, false), not: methodsFor(subjects, true) }
}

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
    (...args: unknown[]): unknown => Reflect.apply(vitest().expect[name], vitest().expect, args),
  ]),
) as Pick<ExpectStatic, (typeof helperNames)[number]>

/** Asserts on what a player sees. With a list, on what several see at once. Await every matcher. */
export const expect = Object.assign(expectOf, helpers)

function methodsFor(subjects: Call['subjects'], negated: boolean): Record<string, unknown> {
  const methodFor = (matcher: string): unknown =>
    function method(...args: unknown[]): Promise<void> {
      const callSite = new Error()
      Error.captureStackTrace(callSite, method)
      countAssertion()
      return assert({ subjects, matcher, args, negated, callSite })
    }
  return Object.fromEntries(matcherNames.map((name) => [name, methodFor(name)]))
}

export const assertionCount = (): number => vitest().expect.getState().assertionCalls

/** Kept in Vitest's own count, so that `expect.hasAssertions()` sees these too. */
export function countAssertion(): void {
  vitest().expect.setState({ assertionCalls: assertionCount() + 1 })
}
