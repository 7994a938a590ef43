import { setTimeout as sleep } from 'node:timers/promises'
import { type Duration, formatMs, toMs } from '../support/duration.js'
import { JoinError } from '../support/errors.js'
import { log } from '../support/log.js'
import { printable } from '../support/printable.js'

export interface ReconnectOptions {
  /** Ends the loop, and makes the bot leave. */
  readonly signal?: AbortSignal
  /** Default: 1s. Each failure doubles it. */
  readonly firstDelay?: Duration
  /** Default: 1m. A bot that stayed on for this long starts again from the first delay. */
  readonly longestDelay?: Duration
  /** Tries a first join that fails again too: for this long, or with `true` for ever. */
  readonly waitForServer?: Duration | boolean
  /** Told of each drop and failed try. By default a warning is logged. */
  readonly onRetry?: (retry: { readonly reason: string; readonly delayMs: number }) => void
}

interface Stay {
  readonly closed: Promise<{ readonly by: string; readonly reason: string }>
  quit(): Promise<void>
}

/**
 * Yields a bot, and a new one each time that it is dropped. The loop ends when the bot quits by itself.
 * If the very first join fails it throws, so that a wrong address is not tried for ever; see `waitForServer`.
 */
export async function* reconnecting<Bot extends Stay>(
  join: () => Promise<Bot>,
  options: ReconnectOptions = {},
): AsyncGenerator<Bot, void> {
  const { signal, onRetry = warn, waitForServer = false } = options
  const firstMs = toMs(options.firstDelay ?? '1s')
  const longestMs = toMs(options.longestDelay ?? '1m')
  let delayMs = firstMs
  let joined = false
  const patienceMs = typeof waitForServer === 'boolean' ? (waitForServer ? Infinity : 0) : toMs(waitForServer)
  let giveUpAt = performance.now() + patienceMs

  while (!signal?.aborted) {
    let reason: string
    const bot = await join().catch((error: unknown) => {
      if (error instanceof JoinError && (performance.now() < giveUpAt || signal?.aborted)) return error
      throw error
    })
    if (bot instanceof JoinError) reason = bot.message
    else {
      // The wait for the first join says nothing of how soon a dropped bot can come back.
      if (!joined) delayMs = firstMs
      joined = true
      giveUpAt = Infinity
      const joinedAt = performance.now()
      const leave = (): void => void bot.quit()
      signal?.addEventListener('abort', leave)
      try {
        if (signal?.aborted) return
        yield bot
        const closed = await bot.closed
        if (closed.by === 'bot') return
        reason = closed.reason
      } finally {
        signal?.removeEventListener('abort', leave)
        await bot.quit()
      }
      if (performance.now() - joinedAt >= longestMs) delayMs = firstMs
    }
    if (signal?.aborted) return
    delayMs = Math.min(delayMs, Math.max(0, Math.ceil(giveUpAt - performance.now())))
    onRetry({ reason, delayMs })
    await sleep(delayMs, undefined, { signal }).catch(() => {})
    delayMs = Math.min(delayMs * 2, longestMs)
  }
}

function warn({ reason, delayMs }: { reason: string; delayMs: number }): void {
  log.warn(printable(`${reason} Joining again in ${formatMs(delayMs)}.`))
}
