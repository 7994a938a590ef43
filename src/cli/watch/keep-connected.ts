import type { Bot } from '../../bot/bot.js'
import { reconnecting } from '../../link/reconnect.js'
import { formatMs } from '../../support/duration.js'

/** One name, under which a new bot joins after each drop. */
export interface WatchedPlayer {
  readonly name: string
  /** The latest bot, connected or not. */
  bot?: Bot
  /** Why it is not connected. */
  trouble?: string
}

export interface KeepOptions {
  readonly join: (name: string) => Promise<Bot>
  readonly signal: AbortSignal
  readonly onChange: () => void
  readonly onDrop: (message: string) => void
}

/** Keeps a bot on the server under the player's name until the signal aborts. Rejects if its first join fails. */
export async function keepConnected(
  player: WatchedPlayer,
  { join, signal, onChange, onDrop }: KeepOptions,
  onJoin: () => void,
): Promise<void> {
  const onRetry = ({ reason, delayMs }: { reason: string; delayMs: number }): void => {
    player.trouble = `${player.name} joins again in ${formatMs(delayMs)}. ${reason}`
    onDrop(player.trouble)
  }
  for await (const bot of reconnecting(() => join(player.name), { signal, onRetry })) {
    player.bot = bot
    player.trouble = undefined
    bot.onChange(onChange)
    onChange()
    onJoin()
  }
}
