import type { Action } from '../protocol/trace.js'
import type { ClientConnection } from './client-connection.js'
import { Pause } from './pause.js'
import { SwitchGuard } from './switch-guard.js'

/** Velocity passes over a command within 50ms of the last, and a request for completions within 10ms. */
const gapsMs = { command: 55, completion: 15 }
/** What is added for a changing delay, where no round trip shows when the last one arrived. */
const blindMarginMs = 100
/** Anything sent this long ago is taken to have arrived. */
const longestDelayMs = 5000
/** How long a server that has never answered a round trip is waited for, once. */
const firstAnswerMs = 1000
/** AuthMe kicks for any command but its own within a second of the join. */
const firstSecondMs = 1200
const loginCommand = /^\/(login|log|l|register|reg) /i

type Kind = keyof typeof gapsMs

interface Sent {
  readonly at: number
  /** It had reached the server by then. */
  arrivedAt?: number
}

interface RoundTrip {
  readonly at: number
  /** What its answer vouches for. */
  readonly follows: readonly Sent[]
}

function kindOf(action: Action): Kind | undefined {
  if (action.kind === 'complete') return 'completion'
  return action.kind === 'chat' && action.text.startsWith('/') ? 'command' : undefined
}

/**
 * Keeps commands, and requests for completions, apart as the server receives them. A pause alone cannot:
 * a link that stalls delivers both together. So the gap starts when a round trip shows that the last arrived.
 */
export class RateLimits {
  readonly #connection: ClientConnection
  readonly #sendRoundTrip: () => void
  readonly #pause: Pause
  readonly #switches: SwitchGuard
  readonly #last = new Map<Kind, Sent>()
  #pending: RoundTrip[] = []
  #answers = false
  #logsIn: boolean
  #joinedAt = -Infinity
  #roundTripMs = 0

  constructor(connection: ClientConnection, sendRoundTrip: () => void) {
    this.#sendRoundTrip = sendRoundTrip
    this.#connection = connection
    this.#pause = new Pause(connection)
    this.#switches = new SwitchGuard(connection.plan.host.view)
    this.#logsIn = connection.plan.password !== undefined
    connection.wire.watch('statistics', () => this.#noteAnswer())
    connection.wire.watch('login', () => {
      this.#joinedAt = performance.now()
      // The last server behind a proxy will answer nothing more.
      this.#pending = []
      for (const sent of this.#last.values()) sent.arrivedAt ??= this.#joinedAt
      this.#pause.wake()
    })
  }

  /** Is told of every action as it is sent. */
  count(action: Action): void {
    const kind = kindOf(action)
    if (kind) this.#last.set(kind, { at: performance.now() })
    this.#switches.count(action)
    if (action.kind === 'round-trip')
      this.#pending.push({ at: performance.now(), follows: [...this.#last.values()] })
    if (action.kind === 'chat' && loginCommand.test(action.text)) this.#logsIn = true
  }

  /** Resolves when the action may be sent, or the connection has ended. One at a time. */
  async turn(action: Action): Promise<void> {
    if (action.kind === 'round-trip') return this.#letSwitchBegin()
    const kind = kindOf(action)
    if (kind === undefined) return
    if (this.#logsIn && action.kind === 'chat' && !loginCommand.test(action.text))
      await this.#pause.until(() => this.#joinedAt + firstSecondMs)

    const last = this.#last.get(kind)
    if (!last || this.#connection.plan.options.chatPacing === false) return
    await this.#awaitArrival(last)
    await this.#pause.until(() => (last.arrivedAt ?? last.at + blindMarginMs) + gapsMs[kind])
  }

  #letSwitchBegin(): Promise<void> {
    return this.#pause.until(() => this.#switches.safeAt(this.#roundTripMs))
  }

  async #awaitArrival(sent: Sent): Promise<void> {
    const { wire } = this.#connection
    await this.#letSwitchBegin()
    const deadline = (): number => {
      if (sent.arrivedAt !== undefined) return 0
      const oldest = this.#answers ? undefined : this.#pending[0]
      return oldest ? oldest.at + firstAnswerMs : sent.at + longestDelayMs
    }
    if (deadline() <= performance.now() || wire.state !== 'play') return
    const askedAt = performance.now()
    if (!this.#pending.some(({ follows }) => follows.includes(sent))) this.#sendRoundTrip()
    await this.#pause.until(() =>
      this.#answers && sent.arrivedAt === undefined ? askedAt + longestDelayMs : deadline(),
    )
    // An old BungeeCord switches with no login, and loses what was on its way.
    if (this.#answers && sent.arrivedAt === undefined) this.#pending = []
  }

  #noteAnswer(): void {
    const answered = this.#pending.shift()
    if (!answered) return
    this.#answers = true
    this.#roundTripMs = Math.min(performance.now() - answered.at, firstAnswerMs)
    for (const sent of answered.follows) sent.arrivedAt ??= performance.now()
    this.#pause.wake()
  }
}
