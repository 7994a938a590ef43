import type { Line } from '../../events/line.js'
import { hasNickCommand } from '../../nick/commands.js'
import { withoutMark } from '../../nick/label.js'
import { readingsOf } from '../../nick/typed-nick.js'
import { actionsOf } from '../../observe/actions.js'
import { progressOf } from '../../observe/progress.js'
import { personOf } from '../../observe/whom.js'
import { type Duration, formatMs, toMs } from '../../support/duration.js'
import { OnlookerError, UsageError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import { showsName } from '../../text/words.js'
import type { Actor } from '../actor.js'
import { requiredCommand } from './actions.js'
import { type NickRefusal, Replies } from './replies.js'

export interface AskOptions {
  readonly within?: Duration
}

export type RealNameResult =
  { readonly ok: true; readonly realName: string; readonly nicked: boolean } | NickRefusal

/** A plugin may answer with a line for each player whose name holds the text; the exact one may not be first. */
const moreLinesMs = 250

export async function realName(bot: Actor, name: string, { within }: AskOptions): Promise<RealNameResult> {
  if (!hasNickCommand(bot.observer.dialects))
    throw new UsageError('realName reads a reply, so it needs the plugin named with --dialect or "dialects".')
  const { group } = bot
  const timeoutMs = toMs(within ?? bot.timeoutMs)
  await bot.send(requiredCommand(bot, 'realName', { name }))
  const replies = new Replies(bot)
  const { mark } = bot.nicks.identities
  const asked = [name, ...readingsOf(name)].map((reading) => reading.toLowerCase())
  const isAsked = (candidate: string): boolean => asked.includes(candidate.toLowerCase())
  const answers = (): Told[] => replies.lines.flatMap((line) => toldIn(bot, line) ?? [])
  const exact = (): Told | undefined =>
    answers().find(
      ({ shown }) =>
        isAsked(shown) || (!!mark && shown.startsWith(mark) && isAsked(shown.slice(mark.length))),
    )
  const waitFor = (until: () => unknown, ms: number): Promise<boolean> =>
    progressOf(group).watch({
      bots: [bot],
      until: () => !bot.connected || !!replies.refusal || !!until(),
      forMs: ms,
    })
  try {
    const awaitAnswer = async (): Promise<unknown> =>
      (await waitFor(() => answers().length, timeoutMs)) && waitFor(exact, moreLinesMs)
    await actionsOf(group).whileRunning(`${bot.name} asks who "${name}" is`, awaitAnswer)
  } finally {
    replies.stop()
    actionsOf(group).endSeries()
  }
  const answer =
    exact() ??
    answers().find(({ realName }) => isAsked(realName)) ??
    answers().find(({ shown, realName }) => shown !== realName && isAsked(withoutMark(shown, mark)))
  if (answer) return { ok: true, realName: answer.realName, nicked: answer.shown !== answer.realName }
  if (replies.refusal) return replies.refusal
  if (answers().length > 0) {
    const others = answers()
      .map(({ shown }) => shown)
      .join(', ')
    return { ok: false, reason: 'player-not-found', message: `The reply names only others: ${others}.` }
  }
  throw new OnlookerError(
    printable(`Nothing told ${bot.name} who "${name}" is within ${formatMs(timeoutMs)}. ${String(replies)}`),
  )
}

interface Told {
  readonly shown: string
  readonly realName: string
}

function toldIn(bot: Actor, { text, message }: Line): Told | undefined {
  if (message?.means !== 'nick.real-name' && message?.means !== 'nick.not-nicked') return undefined
  const { player = '', nick = player, realName = player } = message.fields
  // A template's slot can hold only the last word of a longer nick.
  const known = personOf(bot, realName)?.nick?.name
  const isPart = known !== undefined && showsName(known, nick) && showsName(text, known)
  return { shown: isPart ? known : nick, realName }
}
