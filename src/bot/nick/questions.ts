import { withoutMark } from '../../nick/list-name.js'
import { type Duration, formatMs, toMs } from '../../support/duration.js'
import { OnlookerError, UsageError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import type { Actor } from '../actor.js'
import { requiredCommand } from './actions.js'
import { hasNickDialect, type NickRefusal, Replies } from './replies.js'

export interface AskOptions {
  readonly within?: Duration
}

export type RealNameResult =
  { readonly ok: true; readonly realName: string; readonly nicked: boolean } | NickRefusal

/** EssentialsX answers with a line for each player whose name holds the text; the exact one may not be first. */
const moreLinesMs = 250

export async function realName(bot: Actor, name: string, { within }: AskOptions): Promise<RealNameResult> {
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
