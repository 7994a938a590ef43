import { releaseOf } from '../../protocol/release.js'
import { formatMs, toMs } from '../../support/duration.js'
import { OnlookerError } from '../../support/errors.js'
import type { Actor } from '../actor.js'
import type { AskOptions } from './questions.js'

/** Counted for each bot, so that a replay asks with the same numbers. */
const requestCounts = new WeakMap<Actor, number>()
const latestRequests = new WeakMap<Actor, Promise<unknown>>()

/** What the server offers for the last word. Undefined if it stays silent, as for a command that the bot lacks. */
export function askCompletions(bot: Actor, text: string, timeoutMs: number): Promise<string[] | undefined> {
  const ask = (): Promise<string[] | undefined> => request(bot, text, timeoutMs)
  if (releaseOf(bot.gameVersion).rules.suggestionRanges) return ask()
  // Before 1.13 an answer does not say which request it is for, so they take turns.
  const answer = latestRequests.get(bot)?.then(ask, ask) ?? ask()
  latestRequests.set(bot, answer)
  return answer
}

async function request(bot: Actor, text: string, timeoutMs: number): Promise<string[] | undefined> {
  const requestId = (requestCounts.get(bot) ?? 0) + 1
  requestCounts.set(bot, requestId)
  let offered: string[] | undefined
  const stop = bot.observer.onPacket((_, steps) => {
    for (const { update } of steps) {
      if (update.kind === 'suggestions' && (update.requestId ?? requestId) === requestId)
        offered ??= update.matches.map((match) => match.text)
    }
  })
  try {
    await bot.perform({ kind: 'complete', text, requestId })
    await bot.group.wait({
      bots: [bot],
      until: () => !!offered || !bot.connected,
      deadline: bot.group.clock.now() + timeoutMs,
    })
    return offered
  } finally {
    stop()
  }
}

export async function complete(bot: Actor, text: string, { within }: AskOptions): Promise<string[]> {
  const timeoutMs = toMs(within ?? bot.timeoutMs)
  const offered = await askCompletions(bot, text, timeoutMs)
  if (offered) return offered
  throw new OnlookerError(
    `The server did not answer ${bot.name}'s request to complete "${text}" within ${formatMs(timeoutMs)}. Some stay silent when they have nothing to offer.`,
  )
}
