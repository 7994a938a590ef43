import { inspect } from 'node:util'
import type { BotBus, BotListener } from '../events/catalogue.js'
import type { Dialects } from '../events/dialects/dialects.js'
import type { Nicks } from '../nick/nicks.js'
import type { PlaceholderSettings } from '../placeholders/settings.js'
import type { TraceEntry } from '../protocol/trace.js'
import { type Duration, toMs } from '../support/duration.js'
import { type Snapshot, snapshotOf, type View } from '../view/index.js'
import type { Group } from './group.js'
import { History } from './history.js'
import { Observer } from './observer.js'
import { RoundTrips } from './round-trips.js'

type Ending = Extract<TraceEntry, { kind: 'closed' }>

export interface ViewerOptions {
  /** Subscribed before the connection opens, so they hear the login and can deny it. */
  readonly listeners?: BotListener | readonly BotListener[]
  /** How long actions and assertions wait. Default: 5s. */
  readonly timeout?: Duration
  /** The permissions that this player has on the server. No client can see them, so expectations read these. */
  readonly permissions?: readonly string[]
  /** The game's language file for `settings.locale`. English is built in. */
  readonly languageFile?: string
  /** @internal Hears the trace, from its first entry. */
  readonly onEntry?: (entry: TraceEntry) => void
}

/** What a config adds, once it has been read. */
export interface LoadedSettings {
  readonly dialects?: Dialects
  readonly placeholderSettings?: PlaceholderSettings
}

/** Anything with a view and a history, which is all that a matcher needs. Every `Bot` is one. */
export abstract class Viewer {
  /** Resolves when the connection ends, for whatever reason. It never rejects. */
  readonly closed: Promise<{ readonly by: 'bot' | 'server' | 'network'; readonly reason: string }>

  /** @internal */
  readonly observer: Observer
  /** @internal */
  readonly group: Group<Viewer>
  /** @internal */
  readonly history: History
  /** @internal */
  readonly roundTrips: RoundTrips
  /** @internal How long its actions wait for their effect. */
  readonly timeoutMs: number
  /** @internal What the user said of this player, since no client can see it. */
  readonly permissions: readonly string[]
  /** @internal */
  readonly placeholderSettings: PlaceholderSettings

  readonly #onEntry: ViewerOptions['onEntry']
  readonly #changeListeners = new Set<() => void>()
  #ending: Ending | undefined
  #pastView: View | undefined
  #alarm: { readonly at: number; readonly cancel: () => void } | undefined

  /** @internal */
  constructor(options: ViewerOptions & LoadedSettings & { readonly name: string }, group: Group<Viewer>) {
    this.#onEntry = options.onEntry
    this.group = group
    this.timeoutMs = toMs(options.timeout ?? '5s')
    this.placeholderSettings = options.placeholderSettings ?? {}
    this.permissions = options.permissions ?? []
    const history = (this.history = new History(group))
    this.roundTrips = new RoundTrips(group, () => this.sendRoundTrip())
    this.observer = new Observer({
      ...options,
      knowledge: group.knowledge,
      readers: [history.reader, this.roundTrips.reader],
      now: () => group.clock.now(),
      isIdle: () => !group.keepsHistory,
    })
    this.events.overhear((event) => history.events.add(event))
    this.closed = new Promise((resolve) => this.onChange(() => this.#ending && resolve(this.#ending)))
    for (const listener of [options.listeners ?? []].flat()) this.events.register(listener)
  }

  /** The account's name, as the server accepted it. */
  abstract get name(): string
  abstract get uuid(): string
  abstract get gameVersion(): string
  abstract get server(): string
  abstract get connected(): boolean

  /** Leaves the server. Calling it again is harmless. */
  abstract quit(): Promise<void>

  /** @internal */
  protected abstract sendRoundTrip(): void

  get events(): BotBus {
    return this.observer.events
  }

  /** Who is who, from what this bot has been sent. */
  get nicks(): Nicks {
    return this.observer.nicks
  }

  /** @internal The latest view that a client could have drawn. */
  get view(): View {
    return this.#pastView ?? this.observer.drawnView
  }

  /** @internal Asks a question of an earlier view, as if it were the present one. */
  asOf<Answer>(view: View, ask: () => Answer): Answer {
    this.#pastView = view
    try {
      return ask()
    } finally {
      this.#pastView = undefined
    }
  }

  /** @internal How the connection ended. */
  get ending(): Ending | undefined {
    return this.#ending
  }

  /** Everything that this player sees now, as plain JSON. */
  snapshot(): Snapshot {
    return snapshotOf(this.view, this.group.clock.now())
  }

  /** @internal Called after each trace entry, and when time alone changes something. Returns the undo. */
  onChange(listener: () => void): () => void {
    this.#changeListeners.add(listener)
    return () => this.#changeListeners.delete(listener)
  }

  /** A bot prints as its name, and not as its whole state. */
  toString(): string {
    return this.name
  }

  toJSON(): string {
    return this.name
  }

  /** @internal */
  [inspect.custom](): string {
    return this.name
  }

  /** @internal Takes the next entry of this viewer's trace. */
  protected note(entry: TraceEntry): void {
    this.group.noteEntry(this, entry)
    this.#onEntry?.(entry)
    if (entry.kind === 'closed') {
      this.#ending = entry
      this.group.bots.delete(this)
    }
    this.observer.feed(entry)
    this.#changed()
  }

  #changed(): void {
    const at = this.#ending ? undefined : this.observer.nextDeadline()
    if (at !== this.#alarm?.at) {
      this.#alarm?.cancel()
      this.#alarm =
        at === undefined ? at : { at, cancel: this.group.clock.schedule(at, () => this.#wake(at)) }
    }
    for (const listener of this.#changeListeners) listener()
  }

  #wake(at: number): void {
    this.#alarm = undefined
    this.observer.advanceTo(at)
    this.#changed()
  }
}
