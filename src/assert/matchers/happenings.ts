// The checks on anything that comes and is then over: messages and events.
import { actionsOf } from '../../observe/actions.js'
import type { Moment } from '../../observe/group.js'
import type { Happening, ReadOptions } from '../../observe/log.js'
import type { Viewer } from '../../observe/viewer.js'
import { UsageError } from '../../support/errors.js'
import type { Check, WaitOptions, WatchOptions } from '../check.js'
import { type SinceOptions, windowStart } from '../window.js'

export interface CountOptions extends WaitOptions, WatchOptions, SinceOptions {
  /** Exactly so many must come. After the last, it watches `for` a while that no other follows. */
  readonly count?: number
}

/** One bot's happenings of one kind. */
export interface Source<Value> {
  readonly bot: Viewer
  readonly noun: 'message' | 'event'
  readonly reader: (from: Moment, options?: ReadOptions) => () => Happening<Value>[]
  readonly last: (count: number) => Happening<Value>[]
  readonly print: (value: Value) => readonly string[]
}

export interface Query<Value> {
  readonly description: string
  readonly matches: (value: Value) => boolean
}

/** A match from longer before a window than this is not taken for a slip. */
const shortlyMs = 5000

/** Waits for happenings that fit the queries, in their order. */
export function sequenceCheck<Value>(
  source: Source<Value>,
  queries: readonly Query<Value>[],
  { within, since }: WaitOptions & SinceOptions,
): Check {
  const { bot, noun } = source
  const from = windowStart(bot, since)
  const answersAfter = since === undefined ? bot.group.latestAction.order : from.order
  const fresh = source.reader(from, { partial: true })
  const candidates = queries.map((): Happening<Value>[] => [])

  /** The earliest free ones that fit, as far as they go. A sequence may span a series of actions, but ends after the latest. */
  function chain(endsAfter: number): Happening<Value>[] {
    const found: Happening<Value>[] = []
    for (const fitting of candidates) {
      const after = Math.max(found.at(-1)?.order ?? 0, fitting === candidates.at(-1) ? endsAfter : 0)
      const next = fitting.find(({ takenAs, order }) => takenAs === undefined && order > after)
      if (!next) break
      found.push(next)
    }
    return found
  }
  const isEarly = (): boolean => chain(answersAfter).length < queries.length

  return {
    bot,
    kind: 'happening',
    expected: queries.map(({ description }) => description).join('\nthen '),
    duration: within,
    holds() {
      for (const happening of fresh())
        queries.forEach(
          ({ matches }, index) => matches(happening.value) && candidates[index]!.push(happening),
        )
      return chain(0).length === queries.length
    },
    isEarly,
    take: () =>
      chain(isEarly() ? 0 : answersAfter).forEach(
        (taken, index) => (taken.takenAs = queries[index]!.description),
      ),
    seen: () =>
      source
        .reader(from, { partial: true })()
        .flatMap(({ value }) => source.print(value)),
    hint() {
      const index = Math.min(chain(0).length, queries.length - 1)
      const { description, matches } = queries[index]!
      const fitting = candidates[index]!
      if (fitting.some(({ takenAs }) => takenAs === undefined))
        return `${description} came too early in the order.`
      if (fitting.length > 0)
        return `That ${noun} has already satisfied another wait. One ${noun} satisfies one.`
      const earlier = source.last(1000).findLast(({ value }) => matches(value))
      if (!earlier) return undefined
      const what = noun === 'event' ? description : `"${source.print(earlier.value).join(' ')}"`
      return since === undefined || since === 'action'
        ? `${what} came before the latest action, so it does not count. Assert on it before acting again, or give { since }.`
        : `${what} came before the mark, so it does not count.`
    },
  }
}

/** Fails on the first happening that fits, or on the one after `allowed` of them. */
export function neverCheck<Value>(
  source: Source<Value>,
  { description, matches }: Query<Value>,
  options: WatchOptions & SinceOptions,
  allowed = 0,
): Check {
  const { bot } = source
  const from = windowStart(bot, options.since)
  const { previousStart } = actionsOf(bot.group)
  const fresh = source.reader(from)
  const caught: Happening<Value>[] = []
  return {
    bot,
    kind: 'never',
    expected:
      allowed === 0
        ? `no ${description.replace(/^a (new )?/, '')}`
        : `${description}, exactly ${timesOf(allowed)}`,
    duration: options.for,
    holds() {
      if (caught.length <= allowed) caught.push(...fresh().filter(({ value }) => matches(value)))
      return caught.length <= allowed
    },
    seen: () => caught.flatMap(({ value }) => source.print(value)),
    doubt() {
      if (options.since !== undefined || allowed > 0) return undefined
      // One that the scenario has itself waited for in the same words is no surprise.
      const earlier = source
        .reader(previousStart, { partial: true })()
        .findLast(
          ({ at, takenAs, value }) =>
            at >= from.at - shortlyMs && at <= from.at && takenAs !== description && matches(value),
        )
      return (
        earlier &&
        `passed, but "${source.print(earlier.value).join(' ')}" came just before the latest action, where its window opens. ` +
          "To count that, give it since: 'start' or a mark. To leave it out on purpose, give it since: 'action'."
      )
    },
  }
}

const timesOf = (count: number): string => (count === 1 ? 'once' : `${count} times`)

/** Waits for one happening or, with a count, for just so many. */
export function countCheck<Value>(source: Source<Value>, query: Query<Value>, options: CountOptions): Check {
  const { count, within } = options
  if (count === undefined && options.for !== undefined)
    throw new UsageError('"for" goes with "count". To wait longer, use "within".')
  if (count === undefined) return sequenceCheck(source, [query], options)
  if (!Number.isInteger(count) || count < 0)
    throw new UsageError(`A count is a whole number, not ${String(count)}.`)
  const noMore = neverCheck(source, query, options, count)
  if (count === 0) return noMore
  // Those that have satisfied another wait were sent all the same, so they count.
  const fresh = source.reader(windowStart(source.bot, options.since))
  const found: Happening<Value>[] = []
  return {
    ...sequenceCheck(source, [query], options),
    expected: noMore.expected,
    duration: within,
    holds: () => found.push(...fresh().filter(({ value }) => query.matches(value))) >= count,
    isEarly: undefined,
    take: () => found.forEach((taken) => (taken.takenAs ??= query.description)),
    hint: () => `It came ${timesOf(found.length)}.`,
    afterwards: noMore,
  }
}
