// A server adds 20 for each message or command, takes off 1 a tick, and kicks above 200.
const costTicks = 20
/** One message short of the limit, for packets that the network bunches up. */
const budgetTicks = 180
/** A tenth longer than a tick, for a server that lags. */
const slowTickMs = 55

/** Lets nine messages go at once, and then about one a second. */
export class ChatPace {
  /** When the server's count will be back at zero. */
  #clearAt = -Infinity

  waitMs(now: number): number {
    return Math.max(0, this.#clearAt - now - (budgetTicks - costTicks) * slowTickMs)
  }

  count(now: number): void {
    this.#clearAt = Math.max(this.#clearAt, now) + costTicks * slowTickMs
  }
}
