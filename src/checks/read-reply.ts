import type { Meaning } from '../events/dialects/dialect.js'
import { dialectNames, loadDialects } from '../events/dialects/load.js'
import type { Crowd } from '../events/dialects/names.js'
import type { DialectSetting } from '../events/settings.js'
import { UsageError } from '../support/errors.js'

const crowdOf = (names: readonly string[]): Crowd => ({
  has: (name) => names.includes(name),
  shows: () => false,
})

/** What a line means to one dialect, with these players online. A dialect that does not load reads nothing. */
export function meaningIn(
  setting: DialectSetting,
  line: string,
  names: readonly string[],
): Meaning | undefined {
  try {
    return loadDialects([setting]).readChat(line, crowdOf(names))?.means
  } catch (error) {
    if (error instanceof UsageError) return undefined
    throw error
  }
}

/** The shipped dialect that reads one of these lines with this meaning. */
export const shippedDialectFor = (
  meaning: Meaning,
  lines: readonly string[],
  names: readonly string[],
): string | undefined =>
  dialectNames.find((name) => lines.some((line) => meaningIn(name, line, names) === meaning))
