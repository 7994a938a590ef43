import type { MessageFields } from './dialect.js'
import { matchTemplate, type Template } from './template.js'

/** How a dialect words durations. */
export interface Terms {
  readonly permanent: readonly string[]
  readonly temporary?: Template
  /** By lower-case word. */
  readonly unitsMs: ReadonlyMap<string, number>
}

// Months and years have no fixed length, so a term that holds one gets no figure.
const englishUnits: readonly (readonly [RegExp, number])[] = [
  [/^(ms|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|weeks?)$/, 604_800_000],
]
const longestTerm = 100

/** Reads "permanently", "for 2h" or "1 day 3 hours". */
export function readTerm(
  worded: string,
  { permanent, temporary, unitsMs }: Terms,
): Pick<MessageFields, 'duration' | 'durationMs' | 'permanent'> {
  if (permanent.some((word) => word.toLowerCase() === worded.toLowerCase())) return { permanent: true }
  const duration = (temporary && matchTemplate(temporary, worded)?.[0]) ?? worded
  // One of EssentialsX's translations leaves colour codes in its units.
  const bare = duration.toLowerCase().replace(/&[\da-f]/g, '')
  const durationMs = bare.length > longestTerm ? NaN : lengthMs(bare, unitsMs)
  return Number.isFinite(durationMs) ? { duration, durationMs } : { duration }
}

function lengthMs(duration: string, unitsMs: Terms['unitsMs']): number {
  const [before, ...parts] = duration.split(/(\d+(?:\.\d+)?)/)
  let total = before === '' && parts.length > 0 ? 0 : NaN
  for (let index = 0; index < parts.length; index += 2) {
    const unit = parts[index + 1]!.replace(/,|\band\b/g, '').trim()
    const ms = unitsMs.get(unit) ?? englishUnits.find(([words]) => words.test(unit))?.[1]
    total += Number(parts[index]) * (ms ?? NaN)
  }
  return Math.round(total)
}
