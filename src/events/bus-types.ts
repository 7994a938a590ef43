/** What the listeners of a request decided. The last one to speak wins. */
export type Result<Fields> =
  | { readonly kind: 'allow' }
  | { readonly kind: 'deny'; readonly reason: string }
  | { readonly kind: 'modify'; readonly changes: Partial<Fields> }

/** What a request adds to an event: something is about to be done, and listeners have a say. */
export interface Decidable<Fields> {
  /** The fields before any listener changed them. */
  readonly original: Fields
  readonly result: Result<Fields>
  /** Lifts an earlier listener's denial. Changes stay. */
  allow(): void
  deny(reason?: string): void
  /** Changes fields for later listeners and for the deed itself. It does not lift a denial. */
  modify(changes: Partial<Fields>): void
}

/** A request once every listener has run. */
export type Decision<Fields> =
  { readonly allowed: true; readonly fields: Fields } | { readonly allowed: false; readonly reason: string }

/** An event of your own, from `defineEvent` or `defineRequest`. */
export interface EventKey<Fields, IsRequest extends boolean = boolean> {
  readonly type: string
  readonly isRequest: IsRequest
  /** Never set. It carries the type of the fields. */
  readonly fields?: Fields
}

/** Declares an event of your own: `const duel = defineEvent<{ winner: string }>('arena.duel')`. */
export function defineEvent<Fields extends object>(type: string): EventKey<Fields, false> {
  return { type, isRequest: false }
}

/** Declares an event of your own that listeners can allow, deny or modify. */
export function defineRequest<Fields extends object>(type: string): EventKey<Fields, true> {
  return { type, isRequest: true }
}

/** The types of one bus: fields by event type, and the fields that every event has. */
export interface Vocabulary {
  readonly facts: object
  readonly requests: object
  readonly stamp: object
}

export type FactType<V extends Vocabulary> = keyof V['facts'] & string
export type RequestType<V extends Vocabulary> = keyof V['requests'] & string
type AreaPattern<Type> = Type extends `${infer Area}.${string}` ? `${Area}.*` : never

/** One type, every fact of an area (`moderation.*`), or every fact (`*`). */
export type Pattern<V extends Vocabulary> = FactType<V> | RequestType<V> | AreaPattern<FactType<V>> | '*'
export type Selector<V extends Vocabulary> = Pattern<V> | EventKey<object>

export type Fact<V extends Vocabulary, Type = FactType<V>> = Type extends keyof V['facts']
  ? { readonly type: Type } & V['stamp'] & V['facts'][Type]
  : never

type Request<V extends Vocabulary, Type, Fields> = { readonly type: Type } & V['stamp'] &
  Fields &
  Decidable<Fields>

/** The event that a selector delivers. */
export type Selected<V extends Vocabulary, S> =
  S extends EventKey<infer Fields, infer IsRequest>
    ? IsRequest extends true
      ? Request<V, string, Fields>
      : { readonly type: string } & V['stamp'] & Fields
    : S extends keyof V['requests']
      ? Request<V, S, V['requests'][S]>
      : S extends '*'
        ? Fact<V>
        : S extends `${infer Area}.*`
          ? Fact<V, Extract<FactType<V>, `${Area}.${string}`>>
          : Fact<V, S>

export type FieldsOf<Table, S> =
  S extends EventKey<infer Fields> ? Fields : S extends keyof Table ? Table[S] : never

/** A listener that returns a promise is awaited before the next one runs. */
export type Listener<Event> = (event: Event) => unknown

export interface ListenOptions {
  /** Higher runs first; equals run in the order of registration. The default is 0. */
  readonly priority?: number
  /** Unsubscribes when aborted. */
  readonly signal?: AbortSignal
}

/** An object with several handlers, each named for its event type. */
export type ListenerObject<V extends Vocabulary> = {
  readonly [P in Pattern<V>]?:
    Listener<Selected<V, P>> | { readonly priority: number; readonly handle: Listener<Selected<V, P>> }
}

export interface AnyEvent {
  readonly type: string
}
