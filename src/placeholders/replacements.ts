import { parseJavaDouble } from '../text/java-numbers.js'
import { toSectionCodes } from '../text/tab/colors.js'
import { type Written } from './pieces.js'

/** One line under `placeholder-output-replacements`. */
export interface Replacement extends Written {
  readonly key: string
}

export interface Interval extends Replacement {
  readonly low: number
  readonly high: number
}

export interface Replacements {
  readonly all: readonly Replacement[]
  readonly exact: ReadonlyMap<string, Replacement>
  readonly intervals: readonly Interval[]
}

// YAML reads an unquoted yes or no as a boolean, which TAB makes up for.
const spellings = new Map([
  ['true', ['yes', 'Yes']],
  ['false', ['no', 'No']],
])

export function compileReplacements(all: readonly Replacement[]): Replacements {
  const exact = new Map<string, Replacement>()
  for (const entry of all) {
    const keys = [toSectionCodes(entry.key), entry.key, ...(spellings.get(entry.key) ?? [])]
    for (const key of keys) exact.set(key, entry)
  }
  return { all, exact, intervals: all.flatMap((entry) => intervalOf(entry) ?? []) }
}

/** TAB looks for an interval only in a key that holds a `-`, so `1~5` is none. */
function intervalOf(entry: Replacement): Interval | undefined {
  if (!entry.key.includes('-')) return undefined
  for (const separator of ['-', '~']) {
    const [low, high] = entry.key.split(separator).map(parseJavaDouble)
    if (low !== undefined && high !== undefined) {
      return { ...entry, low: Math.fround(low), high: Math.fround(high) }
    }
  }
  return undefined
}

/** The replacements that TAB may apply to an output: several only where intervals overlap. */
export function replacementsFor({ exact, intervals }: Replacements, output: string): readonly Replacement[] {
  const hit = exact.get(output)
  if (hit) return [hit]
  const value = Math.fround(parseJavaDouble(output.replaceAll(',', '')) ?? NaN)
  const within = intervals.filter(({ low, high }) => low <= value && value <= high)
  const otherwise = exact.get('else')
  return within.length === 0 && otherwise ? [otherwise] : within
}
