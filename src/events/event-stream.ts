import { OnlookerError } from '../support/errors.js'

/** The most events that wait for a slow listener or loop. */
export const backlogLimit = 10_000

/** Buffers events for a `for await` loop, from the moment it is made. */
export class EventStream<Event> implements AsyncIterableIterator<Event> {
  readonly #buffered: Event[] = []
  readonly #sleepers: (() => void)[] = []
  readonly #release: () => void
  #ended = false
  #failure: Error | undefined

  constructor(release: () => void) {
    this.#release = release
  }

  push(event: Event): void {
    if (this.#buffered.length >= backlogLimit) {
      this.#failure = new OnlookerError(`A loop over events fell ${backlogLimit} events behind.`)
      return this.end()
    }
    this.#buffered.push(event)
    this.#wake()
  }

  /** The loop still gets what is buffered. */
  end(): void {
    this.#ended = true
    this.#release()
    this.#wake()
  }

  async next(): Promise<IteratorResult<Event, undefined>> {
    while (this.#buffered.length === 0 && !this.#ended) {
      await new Promise<void>((wake) => this.#sleepers.push(wake))
    }
    if (this.#buffered.length > 0) return { done: false, value: this.#buffered.shift() as Event }
    if (this.#failure) throw this.#failure
    return { done: true, value: undefined }
  }

  return(): Promise<IteratorResult<Event, undefined>> {
    this.#buffered.length = 0
    this.#failure = undefined
    this.end()
    return this.next()
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  #wake(): void {
    for (const wake of this.#sleepers.splice(0)) wake()
  }
}
