import type { Bot } from '../../bot/bot.js'
import { reconnecting } from '../../link/reconnect.js'
import { formatMs } from '../../support/duration.js'

/** One name's place on the server, which a new bot takes after each drop. */
export interface Seat {
  readonly name: string
  /** The latest bot, connected or not. */
  bot?: Bot
  /** Why it is not connected. */
  trouble?: string
}

export interface SeatOptions {
  readonly join: (name: string) => Promise<Bot>
  readonly signal: AbortSignal
  readonly onChange: () => void
  readonly onDrop: (message: string) => void
}

/** Keeps a bot in a seat until the signal aborts. Rejects if its first join fails. */
export async function keepSeated(
  seat: Seat,
  { join, signal, onChange, onDrop }: SeatOptions,
  onJoin: () => void,
): Promise<void> {
  const onRetry = ({ reason, delayMs }: { reason: string; delayMs: number }): void => {
    seat.trouble = `${seat.name} joins again in ${formatMs(delayMs)}. ${reason}`
    onDrop(seat.trouble)
  }
  for await (const bot of reconnecting(() => join(seat.name), { signal, onRetry })) {
    seat.bot = bot
    seat.trouble = undefined
    bot.onChange(onChange)
    onChange()
    onJoin()
  }
}
