import { UsageError } from '../support/errors.js'
import type { Group, Moment } from './group.js'

/** A message or an event. `takenAs` describes the wait that it has satisfied, since it can satisfy only one. */
export interface Happening<Value> extends Moment {
  readonly value: Value
  takenAs?: string
}

/** How many entries are sure to be kept. */
const lengths = { long: 10_000, short: 250 }

export interface ReadOptions {
  /** Makes do with what is left. That suits a wait, which a gap can only fail, and never a `never`. */
  readonly partial?: boolean
}

/** A bounded list of what happened, oldest first. */
export class Log<Value> {
  #entries: Happening<Value>[] = []
  #forgottenUpTo = 0

  constructor(private readonly group: Group) {}

  add(value: Value, at: number): void {
    this.#entries.push({ order: this.group.nextOrder(), at, value })
    const length = this.group.keepsHistory ? lengths.long : lengths.short
    if (this.#entries.length >= 2 * length) this.#forgetFirst(length)
  }

  forgetBefore({ order }: Moment): void {
    this.#forgetFirst(this.#entries.findLastIndex((entry) => entry.order <= order) + 1)
  }

  /** An event that packets confirmed late has a later order, but keeps its time; so both are compared. */
  since({ order, at }: Moment): Happening<Value>[] {
    const first = this.#entries.findLastIndex((entry) => entry.order <= order) + 1
    return this.#entries.slice(first).filter((entry) => entry.at >= at)
  }

  /** A function that gives, on each call, those since the moment that it has not given before. */
  reader(from: Moment, { partial = false }: ReadOptions = {}): () => Happening<Value>[] {
    if (!partial && !this.reachesBackTo(from)) {
      throw new UsageError(
        'This assertion looks back further than the bot remembers, so it could miss what it forbids. ' +
          'Assert sooner after the action. Outside a test, connect({ history: true }) keeps more.',
      )
    }
    let { order } = from
    return () => {
      // A wait asks after every packet, and finds one new entry or none.
      const entries = this.#entries
      let first = entries.length
      while (first > 0 && entries[first - 1]!.order > order) first--
      const fresh: Happening<Value>[] = []
      for (; first < entries.length; first++) {
        const entry = entries[first]!
        if (entry.at >= from.at) fresh.push(entry)
        order = entry.order
      }
      return fresh
    }
  }

  /** Whether nothing since the moment has been dropped to make room. */
  reachesBackTo({ order }: Moment): boolean {
    return order >= this.#forgottenUpTo
  }

  last(count: number): Happening<Value>[] {
    return this.#entries.slice(-count)
  }

  #forgetFirst(count: number): void {
    this.#forgottenUpTo = this.#entries[count - 1]?.order ?? this.#forgottenUpTo
    this.#entries = this.#entries.slice(count)
  }
}
