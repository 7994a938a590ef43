import { messageOf, OnlookerError } from '../support/errors.js'
import { log } from '../support/log.js'
import type {
  AnyEvent,
  Decision,
  EventKey,
  Fact,
  FactType,
  Pattern,
  FieldsOf,
  Listener,
  ListenerObject,
  ListenOptions,
  RequestType,
  Selected,
  Selector,
  Vocabulary,
} from './bus-types.js'
import { backlogLimit, EventStream } from './event-stream.js'
import { handlersOf } from './listener-object.js'
import { openRequest } from './request.js'
import { type Subscription, Subscriptions } from './subscriptions.js'

export { defineEvent, defineRequest } from './bus-types.js'
export type { Decision, Vocabulary } from './bus-types.js'

type ErrorHandler = (error: unknown, event: AnyEvent) => void

const typeOf = (selector: string | AnyEvent): string =>
  typeof selector === 'string' ? selector : selector.type

/**
 * A typed event bus. Facts have happened and can only be heard; requests come before a deed, and
 * listeners can deny or modify them. Wildcards cover facts only.
 */
export class Bus<V extends Vocabulary> {
  readonly #listeners: Subscriptions
  /** Waits and loops hear a fact ahead of the queue, so that a listener can await one without blocking it. */
  readonly #taps: Subscriptions
  readonly #overhearers = new Subscriptions()
  readonly #errorHandlers = new Set<ErrorHandler>()
  readonly #streams = new Set<EventStream<never>>()
  readonly #queue: AnyEvent[] = []
  readonly #stamp: () => V['stamp']
  #draining: Promise<void> | undefined
  #delivering = false
  #overflowed = false
  #ended = false

  /** `stamp` gives the common fields of events that are raised by `fire` and `decide`. `vet` sees each pattern that is listened to. */
  constructor(stamp: () => V['stamp'] = () => ({}), vet?: (pattern: string) => void) {
    this.#listeners = new Subscriptions(vet)
    this.#taps = new Subscriptions(vet)
    this.#stamp = stamp
  }

  /** Calls the listener for each event. Returns the undo. */
  on<S extends Selector<V>>(
    selector: S,
    listener: Listener<Selected<V, S>>,
    { priority, signal }: ListenOptions = {},
  ): () => void {
    return untilAborted(
      signal,
      this.#listeners.add(typeOf(selector), listener as Listener<AnyEvent>, priority),
    )
  }

  /** Calls the listener for the next event only. Returns the undo. */
  once<S extends Selector<V>>(
    selector: S,
    listener: Listener<Selected<V, S>>,
    options?: ListenOptions,
  ): () => void {
    const once: typeof listener = (event) => {
      undo()
      return listener(event)
    }
    const undo = this.on(selector, once, options)
    return undo
  }

  /** Subscribes every handler of an object. Returns one undo for all. */
  register(object: ListenerObject<V>, options: ListenOptions = {}): () => void {
    const undos = handlersOf(object).map(({ pattern, listener, priority }) =>
      this.#listeners.add(pattern, listener, priority ?? options.priority),
    )
    return untilAborted(options.signal, () => undos.forEach((undo) => undo()))
  }

  /** The next fact that `where` accepts. Rejects if the signal aborts or the events end first. */
  async next<S extends Selector<V>>(
    selector: S,
    { where, signal }: { where?: (event: Selected<V, S>) => boolean; signal?: AbortSignal } = {},
  ): Promise<Selected<V, S>> {
    for await (const event of this.iterate(selector, { signal })) {
      if (!where || where(event)) return event
    }
    signal?.throwIfAborted()
    throw new OnlookerError(`The connection ended before ${typeOf(selector)} came.`)
  }

  /** The facts from now on, for `for await`. The loop ends when the signal aborts or the events end. */
  iterate<S extends Selector<V>>(
    selector: S,
    { signal }: { signal?: AbortSignal } = {},
  ): AsyncIterableIterator<Selected<V, S>> {
    const end = (): void => stream.end()
    const stream = new EventStream<Selected<V, S>>(() => {
      untap()
      signal?.removeEventListener('abort', end)
      this.#streams.delete(stream as EventStream<never>)
    })
    const untap = this.tap(selector, (event) => stream.push(event))
    this.#streams.add(stream as EventStream<never>)
    signal?.addEventListener('abort', end)
    if (signal?.aborted || this.#ended) end()
    return stream
  }

  /** Hears each fact at once, ahead of the listeners, and is never awaited. Returns the undo. */
  tap<S extends Selector<V>>(selector: S, tap: (event: Selected<V, S>) => void): () => void {
    return this.#taps.add(typeOf(selector), tap as Listener<AnyEvent>)
  }

  /** @internal A tap on every fact that is raised anyway: it makes none wanted. */
  overhear(tap: (event: Fact<V>) => void): () => void {
    return this.#overhearers.add('*', tap as Listener<AnyEvent>)
  }

  /** Receives what listeners throw or reject with. With no handler it is logged. Returns the undo. */
  onError(handler: ErrorHandler): () => void {
    this.#errorHandlers.add(handler)
    return () => this.#errorHandlers.delete(handler)
  }

  /** Raises an event now, and resolves when its listeners have run. */
  async fire<S extends FactType<V> | EventKey<object, false>>(
    selector: S,
    fields: FieldsOf<V['facts'], S>,
  ): Promise<void> {
    const event = { type: typeOf(selector), ...this.#stamp(), ...(fields as object) }
    this.#callTaps(event)
    await this.#call(this.#listeners.covering(event.type), event)
  }

  /** Asks the listeners whether a deed may be done, and with which fields. */
  async decide<S extends RequestType<V> | EventKey<object, true>>(
    selector: S,
    fields: FieldsOf<V['requests'], S>,
  ): Promise<Decision<FieldsOf<V['requests'], S>>> {
    const { event, decision } = openRequest({ type: typeOf(selector), ...this.#stamp() }, fields as object)
    await this.#call(this.#listeners.naming(event.type), event)
    return decision() as Decision<FieldsOf<V['requests'], S>>
  }

  /** As `decide`, for a caller that cannot wait: an async listener counts up to its first `await`. */
  decideNow<S extends RequestType<V> | EventKey<object, true>>(
    selector: S,
    fields: FieldsOf<V['requests'], S>,
  ): Decision<FieldsOf<V['requests'], S>> {
    const { event, decision } = openRequest({ type: typeOf(selector), ...this.#stamp() }, fields as object)
    for (const subscription of this.#listeners.naming(event.type)) void this.#call([subscription], event)
    return decision() as Decision<FieldsOf<V['requests'], S>>
  }

  /** Raises a fact in turn: its listeners start when those of every earlier one have finished. */
  publish(fact: Fact<V>): void {
    const event = fact as AnyEvent
    this.#callTaps(event)
    if (this.#listeners.covering(event.type).length === 0 && !this.#delivering) return
    if (this.#queue.length >= backlogLimit) return this.#overflow(event)
    this.#queue.push(event)
    if (!this.#delivering) this.#draining = this.#drain()
  }

  /** Whether anyone would hear this type, so that a costly event can be left unbuilt. */
  wants(type: Pattern<V>): boolean {
    return this.#listeners.covering(type).length > 0 || this.#taps.covering(type).length > 0
  }

  /** Resolves when the listeners of every published fact have finished. Never await it in a listener. */
  async idle(): Promise<void> {
    while (this.#delivering) await (this.#draining ?? Promise.resolve())
  }

  /** Says whether more facts can come. Ending finishes the loops and waits; listeners stay. */
  setEnded(ended: boolean): void {
    this.#ended = ended
    if (ended) for (const stream of this.#streams) stream.end()
  }

  async #drain(): Promise<void> {
    this.#delivering = true
    for (let event = this.#queue.shift(); event; event = this.#queue.shift()) {
      const pending = this.#call(this.#listeners.covering(event.type), event)
      if (pending) await pending
    }
    this.#delivering = false
    this.#overflowed = false
  }

  /** Stays synchronous while the listeners do, so that they see the view as the event left it. */
  #call(subscriptions: readonly Subscription[], event: AnyEvent): Promise<void> | undefined {
    for (const [index, subscription] of subscriptions.entries()) {
      if (!subscription.active) continue
      try {
        const returned = subscription.listener(event)
        if (!isThenable(returned)) continue
        return Promise.resolve(returned)
          .catch((error: unknown) => this.#report(error, event))
          .then(() => this.#call(subscriptions.slice(index + 1), event))
      } catch (error) {
        this.#report(error, event)
      }
    }
    return undefined
  }

  #callTaps(event: AnyEvent): void {
    for (const taps of [this.#overhearers, this.#taps]) {
      for (const tap of taps.covering(event.type)) void this.#call([tap], event)
    }
  }

  #overflow(event: AnyEvent): void {
    if (this.#overflowed) return
    this.#overflowed = true
    const message = `A listener has not finished, and ${backlogLimit} events wait behind it. Newer ones are dropped.`
    this.#report(new OnlookerError(message), event)
  }

  #report(error: unknown, event: AnyEvent): void {
    const logFailure = (err: unknown): void =>
      log.error({ err }, `A listener for ${event.type} failed: ${messageOf(err)}`)
    if (this.#errorHandlers.size === 0) logFailure(error)
    for (const handler of this.#errorHandlers) {
      try {
        handler(error, event)
      } catch (failure) {
        logFailure(error)
        logFailure(failure)
      }
    }
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'
}

function untilAborted(signal: AbortSignal | undefined, undo: () => void): () => void {
  const stop = (): void => {
    signal?.removeEventListener('abort', stop)
    undo()
  }
  if (signal?.aborted) undo()
  else signal?.addEventListener('abort', stop)
  return stop
}
