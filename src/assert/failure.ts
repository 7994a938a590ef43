import type { BotEvent } from '../events/catalogue.js'
import type { Moment } from '../observe/group.js'
import type { Viewer } from '../observe/viewer.js'
import { formatMs } from '../support/duration.js'
import { OnlookerError } from '../support/errors.js'
import { printable } from '../support/printable.js'
import { type Check, historyOf } from './check.js'

const mostSeenLines = 100
const mostEvents = 10
const longestLine = 400

export interface Outcome {
  /** The call, such as `expect(Bob's tab).toShow('Shadow')`. */
  readonly label: string
  readonly check: Check
  /** The latest action when the assertion began. */
  readonly since: Moment
  readonly elapsedMs: number
  /** Why it ended early, if it did. */
  readonly interruption?: string
}

interface Details {
  readonly bot: string
  readonly expected: string
  readonly seen: readonly string[]
}

/** A failed assertion. Every matcher's failure has this one layout. */
export class AssertionFailure extends OnlookerError {
  override name = 'AssertionFailure'
  // Private, because a test runner prints an error's public fields a second time.
  readonly #details: Details

  constructor({ label, check, since, elapsedMs, interruption }: Outcome) {
    const { bot, expected } = check
    const seen = shortened(check.seen())
    const sawLabel = `${bot.name} saw:`
    const indent = Math.max(sawLabel.length, 'Expected:'.length) + 1
    const field = (name: string, lines: readonly string[]): string =>
      name.padEnd(indent) + lines.join('\n').replaceAll('\n', `\n${' '.repeat(indent)}`)
    const paragraphs = [
      `${label} failed after ${formatMs(elapsedMs)} on ${bot.gameVersion}`,
      interruption,
      `${field('Expected:', [expected])}\n${field(sawLabel, seen.length > 0 ? seen : ['(nothing)'])}`,
      lastEvents(bot, since),
      interruption ? undefined : check.hint?.(),
    ]
    super(printable(paragraphs.filter(Boolean).join('\n\n')))
    this.#details = { bot: bot.name, expected, seen }
  }

  static detailsOf(error: unknown): Details | undefined {
    return error instanceof AssertionFailure ? error.#details : undefined
  }
}

const clipped = (line: string): string =>
  line.length > longestLine ? `${line.slice(0, longestLine)}…` : line

function shortened(lines: readonly string[]): string[] {
  const kept = lines.slice(0, mostSeenLines).map(clipped)
  return lines.length > kept.length ? [...kept, `… and ${lines.length - kept.length} more`] : kept
}

/** The bot's own events and everyone's actions, timed from the latest action. */
function lastEvents(bot: Viewer, since: Moment): string {
  const eventsOf = (other: Viewer): { order: number; at: number; value: BotEvent }[] =>
    historyOf(other).events.last(200)
  const actions = [...new Set([bot, ...bot.group.bots])]
    .flatMap(eventsOf)
    .filter(({ value }) => value.type === 'action.chat' || value.type === 'action.command')
    .sort((a, b) => a.order - b.order)
  const seen = eventsOf(bot).filter(({ value }) => !value.type.startsWith('action.'))
  const recent = seen.filter(({ at }) => at >= since.at)
  const rows = [...actions.slice(-2), ...(recent.length > 0 ? recent.slice(-mostEvents) : seen.slice(-3))]
    .sort((a, b) => a.at - b.at || a.order - b.order)
    .map(({ at, value }) => {
      const offset = `${at < since.at ? '-' : '+'}${formatMs(Math.abs(at - since.at))}`
      return `  ${offset.padEnd(8)}${clipped(sentenceFor(value)).replaceAll('\n', '\\n')}`
    })
  return rows.length > 0 ? `Last events:\n${rows.join('\n')}` : ''
}

function sentenceFor(event: BotEvent): string {
  if (event.type === 'action.chat') return `${event.viewer} sent "${event.message}"`
  if (event.type === 'action.command') return `${event.viewer} sent "/${event.command}"`
  return `${event.viewer} got ${event.type}: ${event.evidence}`
}
