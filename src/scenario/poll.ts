import type { expect as vitestExpect } from 'vitest'
import { subjectsIn } from '../assert/assert.js'
import { Assertion } from '../assert/assertion.js'
import { onlyOptions } from '../assert/matchers/surface-check.js'
import { runner } from '../assert/runner.js'
import { supervisorOf } from '../assert/supervisor.js'
import type { BotGroup } from '../bot/actor.js'
import { progressOf } from '../observe/progress.js'
import { type Duration, formatMs, toMs } from '../support/duration.js'
import { messageOf, OnlookerError, UsageError } from '../support/errors.js'
import { runningScenario } from './running-scenario.js'
import { runningVitest, vitest } from './running-vitest.js'

export interface PollOptions {
  /** Default: `timeouts.expect`, which is 5s. */
  readonly within?: Duration
  /** Vitest's name for `within`. */
  readonly timeout?: Duration
  /** Default: 100ms. */
  readonly interval?: Duration
  readonly message?: string
}

export type Polled<Value> = ReturnType<typeof vitestExpect.poll<Value>>

interface Asking {
  readonly withinMs: number
  readonly intervalMs: number
  /** Throws unless the value is right. */
  readonly ask: () => Promise<void>
}

/** Asks for a value that no bot is sent, such as a ping or a database row, until a matcher passes. */
export function poll<Value>(read: () => Value, options: PollOptions = {}): Polled<Value> {
  if (typeof read !== 'function')
    throw new UsageError('expect.poll needs a function, such as () => server.ping().')
  if (!runningVitest())
    throw new UsageError("expect.poll() uses Vitest's matchers, and this program runs without it.")
  onlyOptions(options, 'expect.poll', 'within', 'timeout', 'interval', 'message')
  const { message } = options
  const { group, expectTimeout } = runningScenario.getStore() ?? {}
  const withinMs = toMs(options.within ?? options.timeout ?? expectTimeout ?? '5s')
  const intervalMs = Math.max(1, toMs(options.interval ?? '100ms'))
  if (!group) return vitest().expect.poll(read, { timeout: withinMs, interval: intervalMs, message })

  const methodFor = (matcher: string, negated: boolean): unknown =>
    function method(...args: unknown[]): Assertion {
      const callSite = new Error()
      Error.captureStackTrace(callSite, method)
      const ask = async (): Promise<void> => {
        const value = await read()
        if (subjectsIn(value))
          throw new UsageError('The matchers of a bot or a surface wait by themselves. Use expect(…).')
        const assertion = vitest().expect(value, message)
        const matchers = negated ? assertion.not : assertion
        await Reflect.apply(Reflect.get(matchers, matcher) as () => unknown, matchers, args)
      }
      const label = `expect.poll(…)${negated ? '.not' : ''}.${matcher}(…)`
      runner().countAssertion()
      const assertion = new Assertion(
        label,
        callSite,
        askUntilRight(label, group, { withinMs, intervalMs, ask }),
      )
      supervisorOf(group).track(assertion)
      return assertion
    }
  const matchersFor = (negated: boolean): object =>
    new Proxy(
      {},
      {
        get(_, key) {
          if (key === 'not') return matchersFor(!negated)
          return typeof key === 'string' && key !== 'then' ? methodFor(key, negated) : undefined
        },
      },
    )
  return matchersFor(false) as Polled<Value>
}

/** It goes by the group's clock, so that a replay asks as often as the recording did. */
async function askUntilRight(
  label: string,
  group: BotGroup,
  { withinMs, intervalMs, ask }: Asking,
): Promise<void> {
  const progress = progressOf(group)
  // A value from before the latest action took effect is not its result.
  await progress.finished([...group.bots])
  const deadline = group.clock.now() + withinMs
  let next = 0
  for (let isLast = false; ;) {
    try {
      return await ask()
    } catch (error) {
      if (error instanceof UsageError || messageOf(error).startsWith('Invalid Chai property')) throw error
      if (isLast)
        throw new OnlookerError(`${label} failed after ${formatMs(withinMs)}: ${messageOf(error)}`, {
          cause: error,
        })
    }
    next = Math.min(Math.max(next, group.clock.now()) + intervalMs, deadline)
    await group.wait({ bots: [], until: () => false, deadline: next, isOptional: true })
    isLast = next === deadline
    if (isLast) await progress.catchUp([...group.bots])
  }
}
