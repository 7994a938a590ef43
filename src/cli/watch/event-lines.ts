import type { BotEvent, BotListener } from '../../events/catalogue.js'
import { eventFields } from '../../events/fields.js'
import { covers } from '../../events/subscriptions.js'
import { ansiText, wantsColor } from '../../render/ansi-text.js'
import { summaryOf } from '../../render/event-summary.js'
import { oneLine, textOf, type StyledLine } from '../../render/lines.js'
import { faint } from '../../render/terminal/cells.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import type { FormatFlag } from '../options.js'

const types = Object.keys(eventFields)
export const areas = [...new Set(types.map((type) => type.replace(/\..*/, '.*')))]

/** Checks types such as `chat.message` and `chat.*`. No event is covered twice by what it returns. */
export function patternsNamed(asked: readonly string[] = ['*']): string[] {
  const patterns = [...new Set(asked.map((name) => (areas.includes(`${name}.*`) ? `${name}.*` : name)))]
  const unknown = patterns.find((pattern) => !['*', ...areas, ...types].includes(pattern))
  if (unknown !== undefined) {
    throw new UsageError(`"${unknown}" is not an event type. ${didYouMean(unknown, [...areas, ...types])}`)
  }
  return patterns.filter((pattern) => !patterns.some((other) => other !== pattern && covers(other, pattern)))
}

export const listenerFor = (patterns: readonly string[], hear: (event: BotEvent) => void): BotListener =>
  Object.fromEntries(patterns.map((pattern) => [pattern, hear]))

/** As `--at` takes it. */
export const timeSince = (startedAt: number, at: number): string => `${((at - startedAt) / 1000).toFixed(3)}s`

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
      if (!hasWarned) process.stderr.write('Events are being dropped, because nothing reads the output.\n')
      hasWarned = true
      return
    }
    // JSON leaves some control characters as they are. Spelled out, they are still the same JSON.
    const line =
      format === 'json'
        ? printable(JSON.stringify(event))
        : ansiText(textOf(eventLine(event, startedAt())), { color })
    process.stdout.write(`${line}\n`)
  }
}
