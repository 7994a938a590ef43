import { findStyled } from '../../text/compare.js'
import type { Text } from '../../text/drawn.js'
import { flatten } from '../../text/flatten.js'
import { legacy } from '../../text/legacy/index.js'

/** Why a drawn line is not a text with `&` or `§` codes. A text with no code may have any style. */
export function differenceFrom(source: string, seen: Text): string | undefined {
  const expected = flatten(legacy.parse(source))
  if (expected.plain !== seen.plain)
    return `${JSON.stringify(seen.plain)}, not ${JSON.stringify(expected.plain)}`
  if (expected.plain === source) return undefined
  const match = findStyled(expected, seen, { whole: true, defaultColor: 'white' })
  return match.found ? undefined : `${JSON.stringify(seen.plain)}, but ${match.difference.message}`
}
