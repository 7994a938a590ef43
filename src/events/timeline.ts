import { TimerQueue } from '../support/timer-queue.js'
import type { BotEvent, EventType, Facts } from './catalogue.js'
import type { Hold, Raise } from './reader.js'

interface Timer {
  readonly at: number
  readonly callback: () => void
  readonly isHold: boolean
}

/** A turn in the order of events. An open one keeps the later ones waiting. */
interface Place {
  readonly at: number
  take?: () => void
  open: boolean
}

interface Raised {
  readonly type: EventType
  readonly fields: Facts[EventType]
  readonly evidence: string
}

/** A whole event. An undefined field is left out, so that it equals its own JSON. */
export function stamped({ type, fields, evidence }: Raised, viewer: string, at: number): BotEvent {
  const event: Record<string, unknown> = { type, viewer, at, evidence }
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) event[name] = value
  }
  return event as unknown as BotEvent
}

/** Keeps one bot's events in packet order, and runs the readers' timers on the trace's time. */
export class Timeline {
  viewer = ''
  #now = 0
  readonly #timers = new TimerQueue<Timer>()
  readonly #places: Place[] = []
  /** The first that has not been handed over. In a burst thousands wait, and a `shift` would move them all. */
  #next = 0
  readonly #deliver: (event: BotEvent) => void

  constructor(deliver: (event: BotEvent) => void) {
    this.#deliver = deliver
  }

  get now(): number {
    return this.#now
  }

  readonly raise: Raise = (type, fields, evidence) =>
    this.inTurn(this.#delivery({ type, fields, evidence }, this.#now))

  readonly inTurn = (take: () => void): void => {
    this.#places.push({ at: this.#now, take, open: false })
  }

  readonly hold = (forMs: number, expire: (hold: Hold) => void): Hold => {
    const place: Place = { at: this.#now, open: true }
    const hold: Hold = {
      raise: (type, fields, evidence) => {
        if (place.open) place.take = this.#delivery({ type, fields, evidence }, place.at)
        hold.drop()
      },
      drop: () => {
        place.open = false
        cancel()
      },
    }
    const callback = (): void => {
      expire(hold)
      hold.drop()
    }
    const cancel = this.#timers.add({ at: this.#now + forMs, callback, isHold: true })
    this.#places.push(place)
    return hold
  }

  readonly after = (ms: number, callback: () => void): (() => void) =>
    this.#timers.add({ at: this.#now + ms, callback, isHold: false })

  nextDeadline(): number | undefined {
    return this.#timers.nextAt
  }

  /** The time of the earliest event that is still held back. */
  heldSince(): number | undefined {
    return this.#places[this.#next]?.at
  }

  /** A timer that is due at `at` runs before a packet of that time, as it may have done live. */
  advanceTo(at: number): void {
    for (let timer; (timer = this.#timers.takeDue(at));) {
      this.#now = timer.at
      timer.callback()
    }
    this.#now = Math.max(this.#now, at)
  }

  /** No more packets will come: every hold is decided on what is known, and other timers lapse. */
  finish(): void {
    for (let timer; (timer = this.#timers.takeDue(Infinity));) {
      if (timer.isHold) timer.callback()
    }
  }

  /** Hands over the events that wait behind nothing. */
  flush(): void {
    const places = this.#places
    for (let place = places[this.#next]; place && !place.open; place = places[this.#next]) {
      if (++this.#next * 2 >= places.length) {
        if (places.length === 1) places.pop()
        else places.splice(0, this.#next)
        this.#next = 0
      }
      place.take?.()
    }
  }

  #delivery(raised: Raised, at: number): () => void {
    const event = stamped(raised, this.viewer, at)
    return () => this.#deliver(event)
  }
}
