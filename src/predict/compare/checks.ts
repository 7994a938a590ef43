import { formatOrigin, type Origin } from '../../placeholders/pieces.js'
import type { Text } from '../../text/drawn.js'
import { textOfCells } from './cells.js'
import type { Expected, Field, Item, Pairing, SeenItem } from './items.js'
import type { Match } from './match.js'
import { closestAttempt, verdictAtFault, type Attempt, type Predict } from './search.js'

/** One thing that a config promises, beside what a client showed. */
export interface Comparison extends Origin {
  /** Such as `line 2` or `Alice score`. */
  readonly subject: string
  /** `skipped` means that no client could have told; the note says why. */
  readonly status: 'ok' | 'skipped' | 'differs' | 'missing' | 'unexpected' | 'unresolved'
  /** A value that no client can know shows as its placeholder. */
  readonly expected: Text | null
  readonly seen: Text | null
  /** The other lines that led to the expectation, outermost first. */
  readonly via: readonly Origin[]
  readonly note?: string
}

export interface Compared {
  readonly comparisons: readonly Comparison[]
  readonly unchecked: ReadonlySet<string>
}

export const isFinding = ({ status }: Comparison): boolean => status !== 'ok' && status !== 'skipped'

export function skipped(subject: string, origin: Origin, note: string): Comparison {
  return { subject, status: 'skipped', expected: null, seen: null, ...origin, via: [], note }
}

/**
 * Compares one part of a display. With `mayBlame`, a failure is put down to a condition if its reversal
 * would match and `mayBlame` agrees.
 */
export function comparePart(
  predict: Predict,
  seen: readonly SeenItem[],
  mayBlame?: (key: string) => boolean,
): Compared {
  const attempt = closestAttempt(predict, seen)
  const verdict =
    mayBlame && attempt.failures > 0 ? verdictAtFault(predict, seen, attempt, mayBlame) : undefined
  const blame = (comparison: Comparison): Comparison => {
    if (!verdict || !isFinding(comparison)) return comparison
    const { file, line, via } = comparison
    const note = `This would match if the condition here ${verdict.held ? 'did not hold' : 'held'}.`
    return {
      ...comparison,
      ...placed([...via, { file, line }], verdict.origin ?? comparison),
      note: verdict.note ?? note,
    }
  }
  return { comparisons: comparisonsIn(attempt).map(blame), unchecked: attempt.evaluation.unchecked }
}

export const comparisonsIn = ({ expected, pairings }: Attempt): Comparison[] =>
  expected ? pairings.flatMap((pairing) => comparisonsOf(pairing, expected)) : []

function comparisonsOf({ item, seen, matches, forbidden }: Pairing, { origin }: Expected): Comparison[] {
  const fields = Object.entries(item?.fields ?? {})
  if (!item) {
    const where = placed([], Object.values(forbidden?.fields ?? {})[0]?.origin ?? origin)
    const shown = Object.values(seen ?? {})[0] ?? null
    return [
      {
        subject: forbidden?.label ?? 'extra line',
        status: 'unexpected',
        expected: null,
        seen: shown,
        ...where,
      },
    ]
  }
  if (!seen) {
    const [, field] = fields[0] ?? []
    const where = placed([], item.placedBy ?? field?.origin ?? origin)
    return [
      {
        subject: item.label,
        status: 'missing',
        expected: textOfCells(field?.cells ?? []),
        seen: null,
        ...where,
      },
    ]
  }
  return fields.flatMap(([name, field]) => {
    const match = matches[name]
    if (name !== 'text' && field.cells.length === 0 && !match?.mismatch) return []
    const note = match?.mismatch?.note
    return {
      subject: name === 'text' ? item.label : `${item.label} ${name}`.trim(),
      status: match?.mismatch?.kind ?? 'ok',
      expected: textOfCells(field.cells),
      seen: seen[name] ?? null,
      ...placeOf(name === 'text' ? item : undefined, field, match, origin),
      ...(note === undefined ? {} : { note }),
    }
  })
}

function placeOf(
  item: Item | undefined,
  field: Field,
  match: Match | undefined,
  fallback: Origin,
): Origin & { via: Origin[] } {
  const origin = field.origin ?? fallback
  const trail = match?.mismatch?.piece?.trail ?? []
  if (trail.length > 0) return placed(trail, trail.at(-1) ?? origin)
  const written = field.cells.flatMap(({ piece }) => piece?.trail ?? [])
  if (!match?.mismatch) return placed(written, origin)
  // With nothing in common, the fault is in where the text stands, or else in the text as a whole.
  return placed(written, item?.placedBy ?? field.cells[0]?.piece?.trail.at(-1) ?? origin)
}

function placed(trail: readonly Origin[], at: Origin): Origin & { via: Origin[] } {
  const others = new Map(trail.map((origin) => [formatOrigin(origin), origin]))
  others.delete(formatOrigin(at))
  return { file: at.file, line: at.line, via: [...others.values()] }
}
