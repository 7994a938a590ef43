import { withoutMark } from '../../nick/list-name.js'
import { type Duration, formatMs, toMs } from '../../support/duration.js'
import { OnlookerError, UsageError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import type { Bot } from '../bot.js'
import { requiredCommand } from './actions.js'
import { hasNickDialect, type NickRefusal, Replies } from './replies.js'

export interface AskOptions {
  readonly within?: Duration
}

export type RealNameResult =
  { readonly ok: true; readonly realName: string; readonly nicked: boolean } | NickRefusal

/** EssentialsX answers with a line for each player whose name holds the text; the exact one may not be first. */
const moreLinesMs = 250

export async function realName(bot: Bot, name: string, { within }: AskOptions): Promise<RealNameResult> {
  if (!hasNickDialect(bot))
    throw new UsageError('realName reads a reply, so it needs the plugin named with --dialect or "dialects".')
  const { group } = bot
  const timeoutMs = toMs(within ?? bot.timeoutMs)
  const replies = new Replies(bot)
  const answers = (): { shown: string; realName: string }[] =>
    replies
      .meaning('nick.real-name', 'nick.not-nicked')
      .map(({ fields: { nick, realName, player = '' } }) => ({
        shown: withoutMark(nick ?? player),
        realName: realName ?? player,
      }))
  const exact = (): ReturnType<typeof answers>[number] | undefined =>
    answers().find((answer) =>
      Object.values(answer).some((known) => known.toLowerCase() === withoutMark(name).toLowerCase()),
    )
  const waitFor = (until: () => unknown, ms: number): Promise<boolean> =>
    group.wait({
      bots: [bot],
      until: () => !bot.connected || !!replies.refusal || !!until(),
      deadline: group.clock.now() + ms,
    })
  try {
    await bot.send(requiredCommand(bot, 'realName', { name }))
    if (await waitFor(() => answers().length, timeoutMs)) await waitFor(exact, moreLinesMs)
  } finally {
    replies.stop()
  }
  const answer = exact() ?? answers()[0]
  if (answer) return { ok: true, realName: answer.realName, nicked: answer.shown !== answer.realName }
  if (replies.refusal) return replies.refusal
  throw new OnlookerError(
    printable(`Nothing told ${bot.name} who "${name}" is within ${formatMs(timeoutMs)}. ${String(replies)}`),
  )
}

/** Counted for each bot, so that a replay asks with the same numbers. */
const requestCounts = new WeakMap<Bot, number>()

/** What the server offers for the last word. Undefined if it stays silent, as for a command that the bot lacks. */
export async function askCompletions(
  bot: Bot,
  text: string,
  timeoutMs: number,
): Promise<string[] | undefined> {
  const requestId = (requestCounts.get(bot) ?? 0) + 1
  requestCounts.set(bot, requestId)
  let offered: string[] | undefined
  const stop = bot.observer.onPacket((_, steps) => {
    for (const { update } of steps) {
      // Before 1.13 an answer does not say which request it is for.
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

export async function complete(bot: Bot, text: string, { within }: AskOptions): Promise<string[]> {
  const timeoutMs = toMs(within ?? bot.timeoutMs)
  const offered = await askCompletions(bot, text, timeoutMs)
  if (offered) return offered
  throw new OnlookerError(
    `The server did not answer ${bot.name}'s request to complete "${text}" within ${formatMs(timeoutMs)}. Some stay silent when they have nothing to offer.`,
  )
}
