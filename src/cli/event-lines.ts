import type { BotEvent } from '../events/catalogue.js'
import { ansiText, wantsColor } from '../render/ansi-text.js'
import { summaryOf } from '../render/event-summary.js'
import { oneLine, textOf, type StyledLine } from '../render/lines.js'
import { faint } from '../render/terminal/cells.js'
import { timeSince } from '../support/duration.js'
import { printNotice } from '../support/notice.js'
import { printable } from '../support/printable.js'
import type { FormatFlag } from './options.js'
import { print } from './print.js'

export function eventLine(event: BotEvent, startedAt: number): StyledLine {
  const stamp = [
    ...faint(timeSince(startedAt, event.at).padStart(8)),
    { text: ` ${event.viewer} ` },
    { text: event.type, color: 'dark_aqua' },
  ]
  const summary = summaryOf(event)
  return [...oneLine(textOf(stamp)), ...(summary.length > 0 ? [{ text: ' ' }, ...summary] : [])]
}

/** A slow reader of standard output must not fill the memory. */
const mostUnreadBytes = 16 * 1024 * 1024

/** Prints one line for each event. */
export function eventPrinter({ format }: FormatFlag, startedAt: () => number): (event: BotEvent) => void {
  const color = wantsColor()
  let hasWarned = false
  return (event) => {
    if (process.stdout.writableLength > mostUnreadBytes) {
      if (!hasWarned) printNotice('Events are being dropped, because nothing reads the output.')
      hasWarned = true
      return
    }
    // JSON leaves some control characters as they are. Spelled out, they are still the same JSON.
    const line =
      format === 'json'
        ? printable(JSON.stringify(event))
        : ansiText(textOf(eventLine(event, startedAt())), { color })
    print(line)
  }
}
