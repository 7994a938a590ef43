import type { AnyEvent, Listener } from './bus-types.js'

export interface Subscription {
  readonly pattern: string
  readonly listener: Listener<AnyEvent>
  readonly priority: number
  /** Cleared on removal, so that a delivery under way skips it. */
  active: boolean
}

/** Whether `*`, `area.*` or a type covers an event type. */
export function covers(pattern: string, type: string): boolean {
  return pattern.endsWith('*') ? type.startsWith(pattern.slice(0, -1)) : pattern === type
}

/** Listeners in calling order, with the list for each event type worked out once. */
export class Subscriptions {
  #all: readonly Subscription[] = []
  readonly #byType = new Map<string, readonly Subscription[]>()

  constructor(private readonly vet?: (pattern: string) => void) {}

  add(pattern: string, listener: Listener<AnyEvent>, priority = 0): () => void {
    this.vet?.(pattern)
    const added: Subscription = { pattern, listener, priority, active: true }
    this.#replace([...this.#all, added].sort((a, b) => b.priority - a.priority))
    return () => {
      added.active = false
      this.#replace(this.#all.filter((subscription) => subscription !== added))
    }
  }

  /** For `area.*`, those that cover any type of the area. */
  covering(type: string): readonly Subscription[] {
    if (this.#all.length === 0) return this.#all
    return this.#byType.get(type) ?? this.#gather(type)
  }

  naming(type: string): readonly Subscription[] {
    return this.covering(type).filter(({ pattern }) => pattern === type)
  }

  #gather(type: string): readonly Subscription[] {
    const found = this.#all.filter(({ pattern }) => covers(pattern, type) || covers(type, pattern))
    this.#byType.set(type, found)
    return found
  }

  #replace(all: readonly Subscription[]): void {
    this.#all = all
    this.#byType.clear()
  }
}
