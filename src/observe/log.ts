import type { Group, Moment } from './group.js'

/** A message or an event. `taken` is set once it has satisfied a wait, since it can satisfy only one. */
export interface Happening<Value> extends Moment {
  readonly value: Value
  taken: boolean
}

const longestLog = 10_000

/** A bounded list of what happened, oldest first. */
export class Log<Value> {
  #entries: Happening<Value>[] = []
  #forgottenUpTo = 0

  constructor(private readonly group: Group) {}

  add(value: Value, at: number): void {
    this.#entries.push({ order: this.group.nextOrder(), at, value, taken: false })
    if (this.#entries.length < 2 * longestLog) return
    this.#forgottenUpTo = this.#entries[longestLog - 1]?.order ?? 0
    this.#entries = this.#entries.slice(longestLog)
  }

  /** An event that packets confirmed late has a later order, but keeps its time; so both are compared. */
  since({ order, at }: Moment): Happening<Value>[] {
    const first = this.#entries.findLastIndex((entry) => entry.order <= order) + 1
    return this.#entries.slice(first).filter((entry) => entry.at >= at)
  }

  /** A function that gives, on each call, those since the moment that it has not given before. */
  reader(from: Moment): () => Happening<Value>[] {
    let { order } = from
    return () => {
      const fresh = this.since({ order, at: from.at })
      order = this.#entries.at(-1)?.order ?? order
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
}
