import type { BotEvent } from '../events/catalogue.js'
import type { Frame } from '../events/reader.js'
import { DisplayReader } from '../events/readers/display/reader.js'
import { covers } from '../events/subscriptions.js'
import { stamped } from '../events/timeline.js'
import type { Group, Moment } from './group.js'
import { type Happening, Log, type ReadOptions } from './log.js'

type Entry = Happening<BotEvent>

/** In the order in which one frame raises them. */
const displayTypes =
  'team score tab nametag sidebar header bossbar title actionbar dialog item sign map body abilities sound'
    .split(' ')
    .map((name) => `display.${name}`)

/**
 * One bot's events. An animation makes display events by the thousand and few scenarios ask for one, so it
 * keeps the frames, and reads a frame's events of a type from it when first asked for that type.
 */
export class EventLog {
  readonly #events: Log<BotEvent>
  readonly #frames: Log<Frame>
  readonly #eventsByFrame = new WeakMap<Happening<Frame>, Map<string, Entry[]>>()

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

  /** Those since the moment, with only the display events that the patterns cover. */
  since(moment: Moment, patterns: readonly string[]): Entry[] {
    return this.reader(moment, patterns, { partial: true })()
  }

  /** A function that gives, on each call, those that it has not given before. */
  reader(from: Moment, patterns: readonly string[], options?: ReadOptions): () => Entry[] {
    const events = this.#events.reader(from, options)
    const types = displayTypes.filter((type) => patterns.some((pattern) => covers(pattern, type)))
    if (types.length === 0) return events
    const frames = this.#frames.reader(from, options)
    const eventsOf = this.#displayReader(types)
    return () => merged(events(), frames().flatMap(eventsOf))
  }

  forgetBefore(moment: Moment): void {
    this.#events.forgetBefore(moment)
    this.#frames.forgetBefore(moment)
  }

  /** The last so many events, and the display events of as many frames. */
  last(count: number): Entry[] {
    return merged(
      this.#events.last(count),
      this.#frames.last(count).flatMap(this.#displayReader(displayTypes)),
    )
  }

  /** An event stays the same entry for all readers, since it can satisfy only one wait. */
  #displayReader(types: readonly string[]): (frame: Happening<Frame>) => Entry[] {
    let unread = types
    const raised: Parameters<typeof stamped>[0][] = []
    const display = new DisplayReader({
      wants: (pattern) => unread.some((type) => covers(pattern, type)),
      raise: (type, fields, evidence) => void raised.push({ type, fields, evidence }),
    })
    return (frame) => {
      const { at, order, value } = frame
      let byType = this.#eventsByFrame.get(frame)
      unread = byType ? types.filter((type) => !byType!.has(type)) : types
      display.frame(value)
      if (!byType && raised.length === 0) return []
      if (!byType) this.#eventsByFrame.set(frame, (byType = new Map<string, Entry[]>()))
      for (const type of unread) {
        const ofType = raised.filter((event) => event.type === type)
        // Between the frame's own place and the next.
        const orderOf = (index: number): number =>
          order + (displayTypes.indexOf(type) + index / ofType.length) / displayTypes.length
        const { viewer } = value.after.client
        byType.set(
          type,
          ofType.map((event, index) => ({ at, order: orderOf(index), value: stamped(event, viewer, at) })),
        )
      }
      raised.length = 0
      return types.flatMap((type) => byType.get(type) ?? [])
    }
  }
}

const merged = (events: readonly Entry[], shown: Entry[]): Entry[] =>
  events.length === 0 ? shown : [...events, ...shown].sort((a, b) => a.order - b.order)
