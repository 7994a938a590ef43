import { Bus } from '../events/bus.js'
import type { BotBus, BotEvent, BotVocabulary, Stamp } from '../events/catalogue.js'
import type { Dialects } from '../events/dialects/dialects.js'
import { loadDialects } from '../events/dialects/load.js'
import { warnIfMistyped } from '../events/fields.js'
import { lineOf } from '../events/line.js'
import type { Frame, Note, Reader, ReaderContext, ReaderFactory, Step } from '../events/reader.js'
import { standardReaders } from '../events/readers/index.js'
import { Timeline } from '../events/timeline.js'
import { GroupKnowledge } from '../nick/group-knowledge.js'
import { Nicks } from '../nick/nicks.js'
import { createDecoder } from '../protocol/decoder.js'
import { ownUpdateOf } from '../protocol/own-updates.js'
import type { OpenEntry, PacketEntry, TraceEntry } from '../protocol/trace.js'
import type { Update } from '../protocol/updates.js'
import { advanceView, applyMove, applyUpdate, emptyView, nextExpiry, type View } from '../view/index.js'
import { loadTranslations } from '../view/language.js'
import { HeldPings } from './held-pings.js'

export interface ObserverOptions {
  /** The bot's name, for requests that come before the connection opens. */
  readonly name?: string
  /** From `loadDialects`. By default, vanilla alone. */
  readonly dialects?: Dialects
  /** One of the game's language files, for translated text in another language than English. */
  readonly languageFile?: string
  /** What this bot shares with those that it plays with. */
  readonly knowledge?: GroupKnowledge
  /** Readers to run beside the standard ones. */
  readonly readers?: readonly ReaderFactory[]
  /** The time to put on requests and on users' own events. By default, the trace's. */
  readonly now?: () => number
  /** Whether `readers` can do without each frame for now. By default they cannot. */
  readonly isIdle?: () => boolean
}

/** A vanilla client disconnects when a bundle holds more. */
const largestBundle = 4096

/** Turns one bot's trace into its view and events. It reads no clock: the same trace gives the same events. */
export class Observer {
  readonly events: BotBus
  readonly dialects: Dialects
  readonly nicks: Nicks
  readonly #timeline = new Timeline((event) => this.#deliver(event))
  readonly #languageFile: string | undefined
  readonly #factories: readonly ReaderFactory[]
  readonly #frameListeners = new Set<(view: View, frame: Frame) => void>()
  readonly #packetListeners = new Set<(packet: PacketEntry, steps: readonly Step[]) => void>()
  readonly #isIdle: () => boolean
  #pings = new HeldPings()
  #decoder: ReturnType<typeof createDecoder> | undefined
  #readers: readonly Reader[] = []
  #view: View | undefined
  /** The view at the last frame, and the updates since. */
  #drawn: View | undefined
  #undrawn: Update[] = []
  /** When the view next changes by itself, as when a title runs out. */
  #expiresAt = Infinity

  constructor({
    name = '',
    dialects = loadDialects(),
    languageFile,
    knowledge = new GroupKnowledge(),
    readers = [],
    now,
    isIdle = () => false,
  }: ObserverOptions = {}) {
    this.#languageFile = languageFile
    this.#isIdle = isIdle
    this.dialects = dialects
    this.#timeline.viewer = name
    const stamp = (): Stamp => ({
      viewer: this.#timeline.viewer,
      at: now?.() ?? this.#timeline.now,
      evidence: 'raised by the program',
    })
    this.events = new Bus<BotVocabulary>(stamp, warnIfMistyped)
    this.nicks = new Nicks(this.events, dialects, knowledge)
    this.#factories = [...readers, ...this.nicks.readers, ...standardReaders]
  }

  /** Whether the trace has begun, so that there is a view. */
  get opened(): boolean {
    return this.#view !== undefined
  }

  /** The latest view, even in the middle of a bundle. */
  get view(): View {
    this.#releasePings()
    return this.#latest
  }

  /** The latest view that a client could have drawn. */
  get drawnView(): View {
    this.#releasePings()
    return this.#drawn ?? this.#latest
  }

  get #latest(): View {
    if (!this.#view) throw new Error('There is no view before the connection opens.')
    return this.#view
  }

  get #isWatched(): boolean {
    const hasListeners = this.#frameListeners.size + this.#packetListeners.size > 0
    return hasListeners || !this.#isIdle() || this.events.wants('display.tab')
  }

  /** Runs an entry through the decoder, the view and the readers, and delivers its events. */
  feed(entry: TraceEntry): void {
    if (!this.#pings.isEmpty && this.#isWatched) this.#releasePings()
    this.advanceTo(entry.at)
    if (entry.kind === 'packet') this.#readPacket(entry)
    else this.#readNote(entry)
    this.#timeline.flush()
  }

  /** Called after each packet that changed the view and left no bundle open, and when a title or the like runs out. */
  onFrame(listener: (view: View, frame: Frame) => void): () => void {
    this.#frameListeners.add(listener)
    return () => this.#frameListeners.delete(listener)
  }

  /** Called once for each packet, with its steps. Returns the undo. */
  onPacket(listener: (packet: PacketEntry, steps: readonly Step[]) => void): () => void {
    this.#packetListeners.add(listener)
    return () => this.#packetListeners.delete(listener)
  }

  /** Called with each event at once, ahead of the bus's listeners. Returns the undo. */
  onEvent(listener: (event: BotEvent) => void): () => void {
    return this.events.tap('*', listener)
  }

  /** When `advanceTo` is next needed, if no entry comes first. Ask again after each `feed`. */
  nextDeadline(): number | undefined {
    const at = Math.min(this.#timeline.nextDeadline() ?? Infinity, this.#expiresAt)
    return at === Infinity ? undefined : at
  }

  /** The time of the earliest event that later packets must still confirm, or that waits behind such a one. */
  heldSince(): number | undefined {
    return this.#timeline.heldSince()
  }

  /** Lets time pass, and delivers the events that waited on it. */
  advanceTo(at: number): void {
    while (this.#expiresAt <= at) {
      this.#timeline.advanceTo(this.#expiresAt)
      this.#view = advanceView(this.#latest, this.#expiresAt)
      this.#draw()
    }
    this.#timeline.advanceTo(at)
    this.#timeline.flush()
  }

  #deliver(event: BotEvent): void {
    this.events.publish(event)
    if (event.type === 'connection.shutdown') this.events.setEnded(true)
  }

  #readNote(note: Note): void {
    if (note.kind === 'open' || note.kind === 'closed') this.#timeline.finish()
    if (note.kind === 'open') this.#open(note)
    if (note.kind === 'closed') this.#expiresAt = Infinity
    if (note.kind === 'moved') {
      this.#view = applyMove(this.#latest, note.position)
      this.#draw()
    }
    const own = note.kind === 'action' && ownUpdateOf(note.action)
    if (own) {
      this.#apply(own)
      this.#draw()
    }
    for (const reader of this.#readers) reader.note?.(note)
  }

  #open({ name, gameVersion, locale, edition = 1 }: OpenEntry): void {
    const timeline = this.#timeline
    timeline.viewer = name
    this.events.setEnded(false)
    this.#decoder = createDecoder(gameVersion)
    const translations = loadTranslations(gameVersion, this.#languageFile)
    this.#view = this.#drawn = emptyView({ viewer: name, gameVersion, locale, translations, edition })
    this.#undrawn = []
    this.#pings = new HeldPings()
    this.#expiresAt = Infinity
    const context: ReaderContext = {
      viewer: name,
      dialects: this.dialects,
      view: () => this.#latest,
      now: () => timeline.now,
      wants: (type) => this.events.wants(type),
      raise: timeline.raise,
      hold: timeline.hold,
      inTurn: timeline.inTurn,
      after: timeline.after,
    }
    this.#readers = this.#factories.map((create) => create(context))
  }

  #readPacket(packet: PacketEntry): void {
    if (!this.#decoder) throw new Error('A trace must begin with its open entry.')
    const updates = this.#decoder.decode(packet)
    if (this.#pings.canHold(updates, this.#latest) && !this.#isWatched) return this.#pings.hold(updates)
    const steps = updates.map(this.#apply, this)
    this.#draw()
    for (const listener of this.#packetListeners) listener(packet, steps)
  }

  #releasePings(): void {
    const pings = this.#pings.isEmpty ? undefined : this.#pings.release()
    if (!pings) return
    this.#apply(pings)
    this.#draw()
    this.#timeline.flush()
  }

  #apply(update: Update): Step {
    const pings = this.#pings.releaseBefore(update)
    if (pings) this.#apply(pings)
    const at = this.#timeline.now
    const before = this.#latest
    const after = applyUpdate(before, update, at)
    this.#view = after
    if (after !== before) this.#undrawn.push(update)
    const read = lineOf(update, before, after, this.dialects, this.nicks.goesBy)
    const line = read && update.kind !== 'kick' ? this.nicks.attribute(read, at) : read
    const step = { at, update, before, after, line }
    if (update.kind !== 'entity-move') for (const reader of this.#readers) reader.step?.(step)
    return step
  }

  #draw(): void {
    const at = this.#timeline.now
    const after = this.#latest
    if (after === this.#drawn) return
    this.#expiresAt = nextExpiry(after, at) ?? Infinity
    if (after.bundleOpen && this.#undrawn.length <= largestBundle) return
    const frame = { at, updates: this.#undrawn, before: this.#drawn ?? after, after }
    this.#drawn = after
    this.#undrawn = []
    for (const reader of this.#readers) reader.frame?.(frame)
    for (const listener of this.#frameListeners) listener(after, frame)
  }
}
