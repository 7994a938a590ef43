import type { BotEvent, EventType, Facts } from './catalogue.js'
import type { Hold, Raise } from './reader.js'

interface Timer {
  readonly at: number
  readonly callback: () => void
  readonly isHold: boolean
  fired?: true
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
  /** Earliest first. */
  readonly #timers: Timer[] = []
  readonly #places: Place[] = []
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
    const cancel = this.#schedule({ at: this.#now + forMs, callback, isHold: true })
    this.#places.push(place)
    return hold
  }

  readonly after = (ms: number, callback: () => void): (() => void) =>
    this.#schedule({ at: this.#now + ms, callback, isHold: false })

  nextDeadline(): number | undefined {
    return this.#timers[0]?.at
  }

  /** The time of the earliest event that is still held back. */
  heldSince(): number | undefined {
    return this.#places[0]?.at
  }

  /** A timer that is due at `at` runs before a packet of that time, as it may have done live. */
  advanceTo(at: number): void {
    for (let timer = this.#timers[0]; timer && timer.at <= at; timer = this.#timers[0]) {
      this.#timers.shift()
      this.#now = timer.at
      timer.fired = true
      timer.callback()
    }
    this.#now = Math.max(this.#now, at)
  }

  /** No more packets will come: every hold is decided on what is known, and other timers lapse. */
  finish(): void {
    for (let timer = this.#timers.shift(); timer; timer = this.#timers.shift()) {
      if (timer.isHold) timer.callback()
    }
  }

  /** Hands over the events that wait behind nothing. */
  flush(): void {
    for (let place = this.#places[0]; place && !place.open; place = this.#places[0]) {
      this.#places.shift()
      place.take?.()
    }
  }

  #schedule(timer: Timer): () => void {
    this.#timers.splice(this.#timers.findLastIndex(({ at }) => at <= timer.at) + 1, 0, timer)
    return () => {
      const index = timer.fired ? -1 : this.#timers.indexOf(timer)
      if (index >= 0) this.#timers.splice(index, 1)
    }
  }

  #delivery(raised: Raised, at: number): () => void {
    const event = stamped(raised, this.viewer, at)
    return () => this.#deliver(event)
  }
}
