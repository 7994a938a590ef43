import { closest, distance } from 'fastest-levenshtein'

/** A sentence that offers the known name nearest to a mistyped one, if any is near enough. */
export function nearestHint(typed: string, known: readonly string[]): string | undefined {
  if (known.length === 0 || typed.length < 3) return undefined
  const lowered = known.map((name) => name.toLowerCase())
  const nearest = closest(typed.toLowerCase(), lowered)
  if (distance(typed.toLowerCase(), nearest) > Math.max(2, typed.length / 3)) return undefined
  return `Did you mean "${known[lowered.indexOf(nearest)]}"?`
}

/** A sentence that offers the known name nearest to a mistyped one, or else lists them all. */
export function didYouMean(typed: string, known: readonly string[]): string {
  if (known.length === 0) return ''
  return nearestHint(typed, known) ?? `Use one of: ${known.join(', ')}.`
}
