import type { Moment } from '../observe/group.js'
import { logOf } from '../server/log.js'
import { formatMs } from '../support/duration.js'
import { OnlookerError } from '../support/errors.js'
import { printable } from '../support/printable.js'
import type { Check } from './check.js'
import { clipped, lastEvents, toldToActor } from './last-events.js'

const mostSeenLines = 100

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
      toldToActor(bot),
      logOf(bot.group).paragraph(since),
      interruption ? undefined : check.hint?.(),
    ]
    super(printable(paragraphs.filter(Boolean).join('\n\n')))
    this.#details = { bot: bot.name, expected, seen }
  }

  static detailsOf(error: unknown): Details | undefined {
    return error instanceof AssertionFailure ? error.#details : undefined
  }
}

function shortened(lines: readonly string[]): string[] {
  const kept = lines.slice(0, mostSeenLines).map(clipped)
  return lines.length > kept.length ? [...kept, `… and ${lines.length - kept.length} more`] : kept
}
