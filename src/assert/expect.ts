import type { Viewer } from '../observe/viewer.js'
import { UsageError } from '../support/errors.js'
import { assert, type Call, subjectsIn } from './assert.js'
import { matcherNames } from './extend.js'
import type { BotMatchers, SurfaceMatchers } from './matchers/index.js'
import { runner } from './runner.js'
import type { Surface } from './surface.js'

/** `.not` waits for a state to end. For messages and events, use a `never` matcher. */
export type Expectation<Methods> = Methods & { readonly not: Methods }

/** The matchers for a bot or a surface, or for a list of them. */
export function expect(surface: Surface | readonly Surface[]): Expectation<SurfaceMatchers>
export function expect(bot: Viewer | readonly Viewer[]): Expectation<BotMatchers>
export function expect(value: unknown): unknown {
  const subjects = subjectsIn(value)
  if (!subjects) {
    throw new UsageError(
      'With no test runner, expect() takes only a bot, a surface such as bot.tab, or a list of them. ' +
        'For other values use node:assert, or start this file with `npx onlooker run` or Vitest.',
    )
  }
  return { ...methodsFor(subjects, false), not: methodsFor(subjects, true) }
}

function methodsFor(subjects: Call['subjects'], negated: boolean): Record<string, unknown> {
  const methodFor = (matcher: string): unknown =>
    function method(...args: unknown[]): Promise<void> {
      const callSite = new Error()
      Error.captureStackTrace(callSite, method)
      runner().countAssertion()
      return assert({ subjects, matcher, args, negated, callSite })
    }
  return Object.fromEntries(matcherNames().map((name) => [name, methodFor(name)]))
}
