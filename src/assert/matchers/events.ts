import { inspect, types } from 'node:util'
import type { EventKey, FactType, Pattern, Selected } from '../../events/bus-types.js'
import type { BotEvent, BotVocabulary, Requests } from '../../events/catalogue.js'
import { covers } from '../../events/subscriptions.js'
import type { Viewer } from '../../observe/viewer.js'
import { UsageError } from '../../support/errors.js'
import type { Check, Matchers, WaitOptions, WatchOptions } from '../check.js'
import type { SinceOptions } from '../window.js'
import { type FieldMatch, fieldsTest, printFields } from './event-fields.js'
import { missingDialect, requireKnownEvent } from './event-types.js'
import {
  countCheck,
  type CountOptions,
  neverCheck,
  type Query,
  sequenceCheck,
  type Source,
} from './happenings.js'
import { onlyOptions } from './surface-check.js'

/** An event's type, an area such as `moderation.*`, or an event of your own. */
export type EventSelector = Exclude<Pattern<BotVocabulary>, keyof Requests> | EventKey<object, false>

type FieldsOf<Event> = Event extends unknown
  ? { readonly [Key in keyof Event]?: FieldMatch<Event[Key]> }
  : never
/** The fields to match, or a function that judges the whole event. */
type Wanted<S, Options> =
  (FieldsOf<Selected<BotVocabulary, S>> & Options) | ((event: Selected<BotVocabulary, S>) => boolean)

/** One event of a sequence: its type, or its type with fields. */
export type EventStep =
  | EventSelector
  | {
      [Type in FactType<BotVocabulary>]: { readonly type: Type } & FieldsOf<Omit<BotEvent<Type>, 'type'>>
    }[FactType<BotVocabulary>]

export interface EventMatchers {
  /** Waits for an event since the latest action. Text fields match as in `toShow`; fields left out can be anything. */
  toReceive<S extends EventSelector>(
    event: S,
    fields?: Wanted<S, Omit<CountOptions, 'count'>>,
    options?: CountOptions,
  ): Promise<void>
  /** Watches from the latest action to the end of its window, and fails at once on such an event. */
  neverToReceive<S extends EventSelector>(
    event: S,
    fields?: Wanted<S, WatchOptions & SinceOptions>,
    options?: WatchOptions & SinceOptions,
  ): Promise<void>
  /** Waits for these events in this order. Others may come between. */
  toReceiveInOrder(events: readonly EventStep[], options?: WaitOptions & SinceOptions): Promise<void>
}

interface EventQuery extends Query<BotEvent> {
  readonly pattern: string
  readonly endsConnection: boolean
}

export const eventMatchers: Matchers<EventMatchers, Viewer> = {
  toReceive(bot, event, wanted = {}, options = {}) {
    const [fields, timing] = withoutTiming(wanted, options)
    onlyOptions(
      timing,
      'toReceive',
      'within',
      'since',
      ...(timing.count === undefined ? [] : ['for']),
      'count',
    )
    const query = queryOf(bot, event, fields)
    if (timing.count === 0) requirePossible(bot, query)
    return eventCheck(bot, [query], (source) => countCheck(source, query, timing))
  },

  toReceiveInOrder(bot, events, options = {}) {
    onlyOptions(options, 'toReceiveInOrder', 'within', 'since')
    if (!Array.isArray(events) || events.length === 0)
      throw new UsageError('toReceiveInOrder takes a list of events.')
    const queries = (events as readonly EventStep[]).map((step) => {
      if (typeof step === 'string' || 'isRequest' in step) return queryOf(bot, step, {})
      const { type, ...fields } = step
      return queryOf(bot, type, fields)
    })
    return eventCheck(bot, queries, (source) => sequenceCheck(source, queries, options))
  },

  neverToReceive(bot, event, wanted = {}, options = {}) {
    const [fields, timing] = withoutTiming(wanted, options)
    onlyOptions(timing, 'neverToReceive', 'for', 'since')
    const query = queryOf(bot, event, fields)
    requirePossible(bot, query)
    return eventCheck(bot, [query], (source) => neverCheck(source, query, timing))
  },
}

function requirePossible(bot: Viewer, { pattern }: EventQuery): void {
  const impossible = missingDialect(pattern, bot.observer.dialects)
  if (impossible) throw new UsageError(`This could never fail. ${impossible}`)
}

/** No event has a field called `within`, `for` or `since`, so an event with no fields needs no empty braces. */
function withoutTiming(wanted: object, options: object): [object, CountOptions] {
  if (typeof wanted === 'function') return [wanted, options]
  if (typeof wanted !== 'object' || Array.isArray(wanted)) {
    throw new UsageError(
      `Give the event's fields by name, such as { name: 'Alice' }, not ${inspect(wanted)}.`,
    )
  }
  const entries = Object.entries(wanted)
  const isTiming = ([key]: [string, unknown]): boolean => ['within', 'for', 'since'].includes(key)
  return [
    Object.fromEntries(entries.filter((entry) => !isTiming(entry))),
    { ...Object.fromEntries(entries.filter(isTiming)), ...options },
  ]
}

function queryOf(bot: Viewer, selector: EventSelector, fields: object): EventQuery {
  const ownEvent = typeof selector === 'object'
  const pattern = ownEvent ? selector.type : String(selector)
  const isPredicate = typeof fields === 'function'
  if (!ownEvent) requireKnownEvent(pattern, isPredicate ? {} : fields, bot.observer.dialects)
  const test = isPredicate
    ? plainPredicate(fields as (event: BotEvent) => unknown)
    : fieldsTest(fields, bot, ownEvent)
  const detail = isPredicate || Object.keys(fields).length > 0
  const { target } = fields as { target?: unknown }
  const removesBot =
    /^moderation\.(ban|ban-ip|kick)$/.test(pattern) &&
    fieldsTest({ target: target ?? bot.name }, bot, false)({ target: bot.name })
  return {
    pattern,
    description: detail ? `${pattern} with ${inspect(fields, { breakLength: Infinity, depth: 4 })}` : pattern,
    matches: (event) => covers(pattern, event.type) && test(event),
    endsConnection: removesBot || /^connection\.(disconnect|shutdown|transfer)$/.test(pattern),
  }
}

/** A promise counts as true, whatever it resolves to. */
function plainPredicate(predicate: (event: BotEvent) => unknown): (event: BotEvent) => boolean {
  const refusal = (): Error =>
    new UsageError('A function that judges an event must answer at once. Take out "async" and "await".')
  if (types.isAsyncFunction(predicate)) throw refusal()
  return (event) => {
    const answer = predicate(event)
    if (types.isPromise(answer)) throw refusal()
    return Boolean(answer)
  }
}

function eventCheck(
  bot: Viewer,
  queries: readonly EventQuery[],
  make: (source: Source<BotEvent>) => Check,
): Check {
  const log = bot.history.events
  const patterns = queries.map(({ pattern }) => pattern)
  const isAsked = ({ type }: BotEvent): boolean => patterns.some((pattern) => covers(pattern, type))
  const check = make({
    bot,
    noun: 'event',
    reader: (from, options) => log.reader(from, patterns, options),
    last: (count) => log.last(count),
    print: (event) =>
      isAsked(event)
        ? [`${event.type} ${event.type.startsWith('display.') ? event.evidence : printFields(event)}`]
        : [],
  })
  return {
    ...check,
    awaitsEvents: true,
    afterwards: check.afterwards && { ...check.afterwards, awaitsEvents: true },
    expectsDisconnect: check.kind === 'happening' && queries.some(({ endsConnection }) => endsConnection),
    hint: () =>
      check.hint?.() ??
      patterns.map((pattern) => missingDialect(pattern, bot.observer.dialects)).find(Boolean),
  }
}
