import type { BotEvent } from '../events/catalogue.js'
import type { Frame } from '../events/reader.js'
import { DisplayReader } from '../events/readers/display/reader.js'
import { stamped } from '../events/timeline.js'
import type { Group, Moment } from './group.js'
import { type Happening, Log, type ReadOptions } from './log.js'

type Entry = Happening<BotEvent>

const canBeDisplay = (pattern: string): boolean => pattern === '*' || pattern.startsWith('display.')

/**
 * One bot's events. An animation makes display events by the thousand and few scenarios ask for one, so it
 * keeps the frames, and reads a frame's events from it when first asked.
 */
export class EventLog {
  readonly #events: Log<BotEvent>
  readonly #frames: Log<Frame>
  readonly #eventsByFrame = new WeakMap<Happening<Frame>, Entry[]>()
  #raised: Parameters<typeof stamped>[0][] = []
  readonly #display = new DisplayReader({
    wants: () => true,
    raise: (type, fields, evidence) => void this.#raised.push({ type, fields, evidence }),
  })

  constructor(group: Group) {
    this.#events = new Log(group)
    this.#frames = new Log(group)
  }

  add(event: BotEvent): void {
    if (!event.type.startsWith('display.')) this.#events.add(event, event.at)
  }

  addFrame(frame: Frame): void {
    this.#frames.add(frame, frame.at)
  }

  /** Those since the moment, with display events only if one of the patterns can be one. */
  since(moment: Moment, patterns: readonly string[]): Entry[] {
    return this.reader(moment, patterns, { partial: true })()
  }

  /** A function that gives, on each call, those that it has not given before. */
  reader(from: Moment, patterns: readonly string[], options?: ReadOptions): () => Entry[] {
    const events = this.#events.reader(from, options)
    if (!patterns.some(canBeDisplay)) return events
    const frames = this.#frames.reader(from, options)
    return () => this.#merged(events(), frames())
  }

  forgetBefore(moment: Moment): void {
    this.#events.forgetBefore(moment)
    this.#frames.forgetBefore(moment)
  }

  /** The last so many events, and the display events of as many frames. */
  last(count: number): Entry[] {
    return this.#merged(this.#events.last(count), this.#frames.last(count))
  }

  #merged(events: readonly Entry[], frames: readonly Happening<Frame>[]): Entry[] {
    return [...events, ...frames.flatMap((frame) => this.#eventsOf(frame))].sort((a, b) => a.order - b.order)
  }

  #eventsOf(frame: Happening<Frame>): Entry[] {
    let entries = this.#eventsByFrame.get(frame)
    if (entries) return entries
    const { at, order, value } = frame
    this.#raised = []
    this.#display.frame(value)
    entries = this.#raised.map((raised, index, { length }) => ({
      at,
      // Between the frame's own place and the next.
      order: order + index / length,
      value: stamped(raised, value.after.client.viewer, at),
    }))
    this.#eventsByFrame.set(frame, entries)
    return entries
  }
}
