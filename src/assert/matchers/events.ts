import { inspect } from 'node:util'
import type { EventKey, FactType, Pattern, Selected } from '../../events/bus-types.js'
import type { BotEvent, BotVocabulary, Requests } from '../../events/catalogue.js'
import { covers } from '../../events/subscriptions.js'
import { actionsOf } from '../../observe/actions.js'
import type { Happening } from '../../observe/history.js'
import type { Viewer } from '../../observe/viewer.js'
import { UsageError } from '../../support/errors.js'
import { type Check, historyOf, type Matchers, type WaitOptions, type WatchOptions } from '../check.js'
import { type FieldMatch, fieldsTest, printFields } from './event-fields.js'
import { missingDialect, requireKnownEvent } from './event-types.js'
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
    fields?: Wanted<S, WaitOptions>,
    options?: WaitOptions,
  ): Promise<void>
  /** Watches from the latest action to the end of its window, and fails at once on such an event. */
  neverToReceive<S extends EventSelector>(
    event: S,
    fields?: Wanted<S, WatchOptions>,
    options?: WatchOptions,
  ): Promise<void>
  /** Waits for these events in this order. Others may come between. */
  toReceiveInOrder(events: readonly EventStep[], options?: WaitOptions): Promise<void>
}

type Received = Happening<BotEvent>

interface Query {
  readonly pattern: string
  readonly description: string
  readonly matches: (event: BotEvent) => boolean
  readonly endsConnection: boolean
}

export const eventMatchers: Matchers<EventMatchers, Viewer> = {
  toReceive(bot, event, wanted = {}, options = {}) {
    const [fields, timing] = withoutTiming(wanted, options)
    onlyOptions(timing, 'toReceive', 'within')
    return sequenceCheck(bot, [queryOf(bot, event, fields)], timing)
  },

  toReceiveInOrder(bot, events, options = {}) {
    onlyOptions(options, 'toReceiveInOrder', 'within')
    if (!Array.isArray(events) || events.length === 0)
      throw new UsageError('toReceiveInOrder takes a list of events.')
    const queries = (events as readonly EventStep[]).map((step) => {
      if (typeof step === 'string' || 'isRequest' in step) return queryOf(bot, step, {})
      const { type, ...fields } = step
      return queryOf(bot, type, fields)
    })
    return sequenceCheck(bot, queries, options)
  },

  neverToReceive(bot, event, wanted = {}, options = {}) {
    const [fields, timing] = withoutTiming(wanted, options)
    onlyOptions(timing, 'neverToReceive', 'for')
    const { pattern, description, matches } = queryOf(bot, event, fields)
    const impossible = missingDialect(pattern, bot.observer.dialects)
    if (impossible) throw new UsageError(`This could never fail. ${impossible}`)
    const fresh = historyOf(bot).events.reader(actionsOf(bot.group).seriesStart, [pattern])
    let caught: Received | undefined
    return {
      bot,
      kind: 'never',
      expected: `no ${description}`,
      duration: timing.for,
      awaitsEvents: true,
      holds: () => (caught ??= fresh().find(({ value }) => matches(value))) === undefined,
      seen: () => (caught ? [print(caught)] : []),
    }
  },
}

/** No event has a field called `within` or `for`, so an event with no fields needs no empty braces. */
function withoutTiming(wanted: object, options: object): [object, WaitOptions & WatchOptions] {
  if (typeof wanted === 'function') return [wanted, options]
  if (typeof wanted !== 'object' || Array.isArray(wanted)) {
    throw new UsageError(
      `Give the event's fields by name, such as { name: 'Alice' }, not ${inspect(wanted)}.`,
    )
  }
  const entries = Object.entries(wanted)
  const isTiming = ([key]: [string, unknown]): boolean => key === 'within' || key === 'for'
  return [
    Object.fromEntries(entries.filter((entry) => !isTiming(entry))),
    { ...Object.fromEntries(entries.filter(isTiming)), ...options },
  ]
}

function queryOf(bot: Viewer, selector: EventSelector, fields: object): Query {
  const ownEvent = typeof selector === 'object'
  const pattern = ownEvent ? selector.type : String(selector)
  const isPredicate = typeof fields === 'function'
  if (!ownEvent) requireKnownEvent(pattern, isPredicate ? {} : fields)
  const test = isPredicate ? (fields as (event: BotEvent) => boolean) : fieldsTest(fields, bot, ownEvent)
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

function sequenceCheck(bot: Viewer, queries: readonly Query[], { within }: WaitOptions): Check {
  const log = historyOf(bot).events
  const { latestAction } = bot.group
  const since = actionsOf(bot.group).seriesStart
  const patterns = queries.map(({ pattern }) => pattern)
  const fresh = log.reader(since, patterns, { partial: true })
  const candidates = queries.map((): Received[] => [])

  /** The earliest free events that fit, as far as they go. */
  function chainAfter(start: number): Received[] {
    const found: Received[] = []
    for (const fitting of candidates) {
      const next = fitting.find(({ taken, order }) => !taken && order > (found.at(-1)?.order ?? start))
      if (!next) break
      found.push(next)
    }
    return found
  }
  const isAnswered = (): boolean => chainAfter(latestAction.order).length === queries.length
  const chain = (): Received[] => chainAfter(isAnswered() ? latestAction.order : 0)

  return {
    bot,
    kind: 'happening',
    expected: queries.map(({ description }) => description).join('\nthen '),
    duration: within,
    awaitsEvents: true,
    expectsDisconnect: queries.some(({ endsConnection }) => endsConnection),
    holds() {
      for (const received of fresh()) {
        queries.forEach(({ matches }, index) => matches(received.value) && candidates[index]!.push(received))
      }
      return chain().length === queries.length
    },
    // A sequence may well span a series of actions, so only its end must follow the latest.
    isEarly: () => (chain().at(-1)?.order ?? 0) < latestAction.order,
    take: () => chain().forEach((received) => (received.taken = true)),
    seen: () =>
      log
        .since(since, patterns)
        .filter(({ value }) => patterns.some((pattern) => covers(pattern, value.type)))
        .map(print),
    hint() {
      const index = chain().length
      const { pattern, description, matches } = queries[index]!
      const fitting = candidates[index]!
      if (fitting.some(({ taken }) => !taken)) return `${description} came too early in the order.`
      if (fitting.length > 0) return 'That event has already satisfied another wait. One event satisfies one.'
      if (log.last(1000).some(({ value }) => matches(value))) {
        return `${description} came before the latest action, so it does not count. Assert on it before acting again.`
      }
      return missingDialect(pattern, bot.observer.dialects)
    },
  }
}

function print({ value }: Received): string {
  return `${value.type} ${value.type.startsWith('display.') ? value.evidence : printFields(value)}`
}
