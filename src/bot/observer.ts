import { Bus } from '../events/bus.js'
import type { BotBus, BotEvent, BotVocabulary } from '../events/catalogue.js'
import { type Dialects, loadDialects } from '../events/dialects/dialects.js'
import type { Frame, Note, Reader, ReaderContext, ReaderFactory } from '../events/reader.js'
import { standardReaders } from '../events/readers/index.js'
import { Timeline } from '../events/timeline.js'
import { createDecoder } from '../protocol/decoder.js'
import type { OpenEntry, PacketEntry, TraceEntry } from '../protocol/trace.js'
import type { Update } from '../protocol/updates.js'
import { applyUpdate, emptyView, type View } from '../view/index.js'

export interface ObserverOptions {
  /** The bot's name, for requests that come before the connection opens. */
  readonly name?: string
  /** From `loadDialects`. By default, vanilla alone. */
  readonly dialects?: Dialects
  /** Readers to run beside the standard ones. */
  readonly readers?: readonly ReaderFactory[]
  /** The time to put on requests and on users' own events. By default, the trace's. */
  readonly now?: () => number
}

/** A vanilla client disconnects when a bundle holds more. */
const largestBundle = 4096

/** Turns one bot's trace into its view and events. It reads no clock: the same trace gives the same events. */
export class Observer {
  readonly events: BotBus
  readonly dialects: Dialects
  readonly #timeline = new Timeline((event) => this.#deliver(event))
  readonly #factories: readonly ReaderFactory[]
  readonly #frameListeners = new Set<(view: View, frame: Frame) => void>()
  #decoder: ReturnType<typeof createDecoder> | undefined
  #readers: readonly Reader[] = []
  #view: View | undefined
  /** The view at the last frame, and the updates since. */
  #drawn: View | undefined
  #undrawn: Update[] = []
  #inBundle = false

  constructor({ name = '', dialects = loadDialects(), readers = [], now }: ObserverOptions = {}) {
    this.dialects = dialects
    this.#factories = [...readers, ...standardReaders]
    this.#timeline.viewer = name
    this.events = new Bus<BotVocabulary>(() => ({
      viewer: this.#timeline.viewer,
      at: now?.() ?? this.#timeline.now,
      evidence: 'raised by the program',
    }))
  }

  /** Whether the trace has begun, so that there is a view. */
  get opened(): boolean {
    return this.#view !== undefined
  }

  /** The latest view, even in the middle of a bundle. */
  get view(): View {
    if (!this.#view) throw new Error('There is no view before the connection opens.')
    return this.#view
  }

  /** The latest view that a client could have drawn. */
  get drawnView(): View {
    return this.#drawn ?? this.view
  }

  /** Runs an entry through the decoder, the view and the readers, and delivers its events. */
  feed(entry: TraceEntry): void {
    this.advanceTo(entry.at)
    if (entry.kind === 'packet') this.#readPacket(entry)
    else this.#readNote(entry)
    this.#timeline.flush()
  }

  /** Called after each packet that changed the view and left no bundle open. Returns the undo. */
  onFrame(listener: (view: View, frame: Frame) => void): () => void {
    this.#frameListeners.add(listener)
    return () => this.#frameListeners.delete(listener)
  }

  /** Called with each event at once, ahead of the bus's listeners. Returns the undo. */
  onEvent(listener: (event: BotEvent) => void): () => void {
    return this.events.tap('*', listener)
  }

  /** When `advanceTo` is next needed, if no entry comes first. Ask again after each `feed`. */
  nextDeadline(): number | undefined {
    return this.#timeline.nextDeadline()
  }

  /** The time of the earliest event that later packets must still confirm, or that waits behind such a one. */
  heldSince(): number | undefined {
    return this.#timeline.heldSince()
  }

  /** Lets time pass, and delivers the events that waited on it. */
  advanceTo(at: number): void {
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
    if (note.kind === 'moved') {
      this.#apply({ kind: 'own-position', position: note.position, relative: [] }, false)
      this.#draw()
    }
    for (const reader of this.#readers) reader.note?.(note)
  }

  #open({ name, gameVersion, locale }: OpenEntry): void {
    const timeline = this.#timeline
    timeline.viewer = name
    this.events.setEnded(false)
    this.#decoder = createDecoder(gameVersion)
    this.#view = this.#drawn = emptyView({ viewer: name, gameVersion, locale })
    this.#undrawn = []
    this.#inBundle = false
    const context: ReaderContext = {
      viewer: name,
      dialects: this.dialects,
      view: () => this.view,
      now: () => timeline.now,
      wants: (type) => this.events.wants(type),
      raise: timeline.raise,
      hold: timeline.hold,
      after: timeline.after,
    }
    this.#readers = this.#factories.map((create) => create(context))
  }

  #readPacket(packet: PacketEntry): void {
    if (!this.#decoder) throw new Error('A trace must begin with its open entry.')
    for (const update of this.#decoder.decode(packet)) {
      if (update.kind === 'bundle') this.#inBundle = !this.#inBundle
      this.#apply(update, true)
    }
    if (this.#undrawn.length > largestBundle) this.#inBundle = false
    this.#draw()
  }

  #apply(update: Update, fromServer: boolean): void {
    const at = this.#timeline.now
    const before = this.view
    const after = applyUpdate(before, update, at)
    this.#view = after
    if (after !== before) this.#undrawn.push(update)
    if (!fromServer) return
    const step = { at, update, before, after }
    for (const reader of this.#readers) reader.step?.(step)
  }

  #draw(): void {
    if (this.#inBundle || this.#undrawn.length === 0) return
    const frame = { at: this.#timeline.now, updates: this.#undrawn, before: this.drawnView, after: this.view }
    this.#drawn = frame.after
    this.#undrawn = []
    for (const reader of this.#readers) reader.frame?.(frame)
    for (const listener of this.#frameListeners) listener(frame.after, frame)
  }
}
