import type { Bot } from '../../bot/bot.js'
import { showsName } from '../../text/words.js'
import { tabOf } from '../../view/index.js'

/** A row that is sent again within a tick or so is how a profile is changed, and hardly anyone sees it. */
const gapMs = { least: 100, most: 500 }

/** `stop` gives for how long the tab row with this nick went away after it had come, if it did. */
export function watchFlicker(viewer: Bot, nick: string): { stop(): number | undefined } {
  let hasCome = false
  let wentAt: number | undefined
  let flickerMs: number | undefined
  const undo = viewer.observer.onFrame((view, { at }) => {
    if (!tabOf(view).rows.some(({ text }) => showsName(text, nick)))
      return void (wentAt ??= hasCome ? at : undefined)
    const awayMs = at - (wentAt ?? at)
    if (awayMs >= gapMs.least && awayMs <= gapMs.most) flickerMs = awayMs
    hasCome = true
    wentAt = undefined
  })
  return {
    stop() {
      undo()
      return flickerMs
    },
  }
}
