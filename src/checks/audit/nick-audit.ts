import { adviceFor } from '../../assert/refusal-advice.js'
import { requiredCommand } from '../../bot/nick/actions.js'
import { change, NickUnseenError } from '../../bot/nick/change.js'
import { readingsOf } from '../../nick/typed-nick.js'
import { showsName } from '../../text/words.js'
import { draw, type View } from '../../view/index.js'
import type { Findings, Inquiry } from './inquiry.js'

const listsName = (view: View, name: string): boolean =>
  view.players.some(
    ({ profile, listName }) =>
      showsName(profile.name, name) || (!!listName && showsName(draw(view, listName), name)),
  )

export async function auditNick(inquiry: Inquiry): Promise<Findings> {
  await inquiry.joinViewer()
  await inquiry.joinPlayer()
  const failure = await putOnNick(inquiry)
  if (failure) return inquiry.findings(failure)

  const { player, viewer } = inquiry
  await inquiry.settle()
  inquiry.watch().includeState()
  await inquiry.provoke('chat', player, 'good day')
  await inquiry.provoke('whisper', player, inquiry.whisperTo(viewer.name))
  await inquiry.provoke('whisper to the nick', viewer, inquiry.whisperTo(inquiry.shownNick))
  await inquiry.askForCompletions()
  await inquiry.searchServerList()
  await inquiry.sendLateViewer()
  await inquiry.runFurtherCommands()
  await inquiry.compareWhispers()
  await inquiry.quitPlayer()
  return inquiry.findings()
}

/** Gives the reason if the viewer never sees it. */
async function putOnNick(inquiry: Inquiry): Promise<string | undefined> {
  const { player, viewer } = inquiry
  const { nick, command: template } = inquiry.flags
  const command =
    template?.replaceAll('{nick}', () => nick).replaceAll('{player}', player.name) ??
    requiredCommand(player, 'nick', { nick })
  // Messages count from the first sign of the nick. The rest counts once it has settled.
  const stop = viewer.observer.onFrame(
    (view) => readingsOf(nick).some((name) => listsName(view, name)) && inquiry.watch(),
  )
  try {
    const result = await change(
      player,
      { command, targets: [player], wanted: { nick } },
      { seenBy: [viewer] },
    )
    if (!result.ok)
      return [
        `The server refused it (${result.reason}): ${result.message}`,
        adviceFor(result.reason, player.name) ?? [],
      ]
        .flat()
        .join('\n')
    inquiry.shownNick = result.name
    inquiry.watch()
    return undefined
  } catch (error) {
    if (error instanceof NickUnseenError) return error.message
    throw error
  } finally {
    stop()
  }
}
