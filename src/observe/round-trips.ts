import type { ReaderFactory } from '../events/reader.js'
import { Switches } from '../events/readers/switches.js'
import type { Group, Moment } from './group.js'

/** One bot's round trips. They are read from its trace, so a replay has them when the live run did. */
export class RoundTrips {
  /** Whether this server answers them. Unknown at first, and again after a proxy's switch. */
  areAnswered: boolean | undefined
  /** How much longer the latest one took than the quickest. */
  delayMs = 0
  #pending: Moment[] = []
  #askedOrder = 0
  #answeredOrder = 0
  #quickestMs = Infinity

  readonly reader: ReaderFactory = () => {
    const switches = new Switches()
    return {
      note: (note) => {
        if (note.kind === 'action' && note.action.kind === 'round-trip') this.#pending.push(this.group.now())
      },
      step: (step) => {
        if (step.update.kind === 'round-trip') this.#noteAnswer(step.at)
        else if (switches.step(step)) this.#startOver()
      },
    }
  }

  constructor(
    private readonly group: Group,
    private readonly send: () => void,
  ) {}

  /** Whether the bot has been sent all that the server had done by that moment. */
  covers({ order }: Moment): boolean {
    return this.#answeredOrder > order
  }

  /** Sends a request, unless one has gone out since that moment. */
  askSince({ order }: Moment): void {
    if (this.#askedOrder > order) return
    this.#askedOrder = this.group.nextOrder()
    this.send()
  }

  #noteAnswer(at: number): void {
    const request = this.#pending.shift()
    if (!request) return
    this.areAnswered = true
    this.#answeredOrder = request.order
    this.#quickestMs = Math.min(this.#quickestMs, at - request.at)
    this.delayMs = at - request.at - this.#quickestMs
  }

  /** The last server behind a proxy will answer nothing more. */
  #startOver(): void {
    this.#pending = []
    this.#askedOrder = 0
    this.areAnswered = undefined
  }
}
