import type { Origin } from '../../placeholders/pieces.js'
import type { Text } from '../../text/drawn.js'
import { emptyText, textOfRuns } from '../../text/runs.js'
import type { Cell } from './cells.js'
import { matchCells, type Match } from './match.js'

export interface Field {
  readonly cells: readonly Cell[]
  readonly origin: Origin | undefined
}

/** One expected thing, such as a line or a boss bar, by the names of its fields. */
export interface Item {
  readonly label: string
  readonly fields: Readonly<Record<string, Field>>
  /** It may be absent, as a sidebar line is when its placeholder is empty. */
  readonly optional?: boolean
  /** The line that puts it where it is, when that is not the line of its text. */
  readonly placedBy?: Origin
}

export type SeenItem = Readonly<Record<string, Text | null>>

/** What one part of the display should hold, in order. */
export interface Expected {
  readonly items: readonly Item[]
  readonly origin: Origin
  /** The first item is a title, which no line can stand in for. */
  readonly hasTitle?: boolean
  /** When present, other plugins may add to the part, and only these items must not show. */
  readonly hidden?: readonly Item[]
  readonly inAnyOrder?: boolean
  /** The items as one text, if they are its lines and an unknown value in it may hold line breaks. */
  readonly unsplit?: Item
}

/** An expected item beside a seen one. Either may be absent. */
export interface Pairing {
  readonly item?: Item
  readonly seen?: SeenItem
  readonly matches: Readonly<Record<string, Match>>
  /** The hidden item that an unexpected one turned out to be. */
  readonly forbidden?: Item
}

export interface Outcome {
  readonly pairings: readonly Pairing[]
  readonly failures: number
  readonly distance: number
  readonly agreed: number
}

const nothing: Outcome = { pairings: [], failures: 0, distance: 0, agreed: 0 }
// Past this, a server's lines are not worth aligning: the surplus is a finding either way.
const mostSurplus = 100

export function isCloser(one: Outcome, other: Outcome): boolean {
  return one.failures === other.failures ? one.distance < other.distance : one.failures < other.failures
}

/** Pairs expected with seen items in order, with the fewest failures, so that one lost line is one finding. */
export function align(expected: Expected, allSeen: readonly SeenItem[]): Outcome {
  const { items, hidden, hasTitle } = expected
  if (hasTitle && items[0] && allSeen[0]) {
    const lines = { ...expected, items: items.slice(1), hasTitle: false }
    return joined(paired(items[0], allSeen[0]), align(lines, allSeen.slice(1)))
  }
  if (expected.unsplit && allSeen.length > items.length) {
    const runs = allSeen.flatMap(({ text }, index) => [
      ...(index > 0 ? [{ text: '\n' }] : []),
      ...(text?.runs ?? []),
    ])
    const whole = paired(expected.unsplit, { text: textOfRuns(runs) })
    if (whole.failures === 0) return whole
  }
  const kept = allSeen.slice(0, items.length + mostSurplus)
  const seen = expected.inAnyOrder ? inOrderOf(items, kept) : kept
  if (items.length === seen.length) {
    const direct = items.map((item, index) => paired(item, seen[index] ?? {})).reduce(joined, nothing)
    if (direct.failures === 0) return direct
  }

  const extras = seen.map((one) => unexpected(one, hidden))
  let above = [nothing]
  for (const extra of extras) above.push(joined(above.at(-1) ?? nothing, extra))
  for (const item of items) {
    const absent = item.optional ? nothing : missing(item, hidden !== undefined)
    const row = [joined(above[0] ?? nothing, absent)]
    for (const [index, one] of seen.entries()) {
      const ways = [
        joined(above[index] ?? nothing, paired(item, one)),
        joined(above[index + 1] ?? nothing, absent),
        joined(row[index] ?? nothing, extras[index] ?? nothing),
      ]
      row.push(ways.reduce((best, way) => (isBetterPaired(way, best) ? way : best)))
    }
    above = row
  }
  return above.at(-1) ?? nothing
}

/** Gives each item a seen one that matches it, and the items that are left the nearest of the rest. */
function inOrderOf(items: readonly Item[], seen: readonly SeenItem[]): SeenItem[] {
  const pairs = items.flatMap((item, index) => seen.map((one) => ({ index, one, ...paired(item, one) })))
  // Of two items that match, the one with more text of its own goes first: a wildcard would match anything.
  pairs.sort((a, b) => a.distance - b.distance || b.agreed - a.agreed)
  const placed: (SeenItem | undefined)[] = items.map(() => undefined)
  for (const { index, one } of pairs) if (!placed.includes(one)) placed[index] ??= one
  return [...placed.filter((one) => one !== undefined), ...seen.filter((one) => !placed.includes(one))]
}

/** Among equally many failures, the pairing that keeps more items matched. */
function isBetterPaired(one: Outcome, other: Outcome): boolean {
  const gain = one.pairings.length - other.pairings.length
  return one.failures === other.failures && gain !== 0 ? gain > 0 : isCloser(one, other)
}

function joined(first: Outcome, second: Outcome): Outcome {
  return {
    pairings: [...first.pairings, ...second.pairings],
    failures: first.failures + second.failures,
    distance: first.distance + second.distance,
    agreed: first.agreed + second.agreed,
  }
}

function paired(item: Item, seen: SeenItem): Outcome {
  const entries = Object.entries(item.fields).map(
    ([name, { cells }]) => [name, matchCells(cells, seen[name] ?? emptyText)] as const,
  )
  const sum = (of: (match: Match) => number): number =>
    entries.reduce((total, [, match]) => total + of(match), 0)
  return {
    pairings: [{ item, seen, matches: Object.fromEntries(entries) }],
    failures: Math.min(
      1,
      sum(({ mismatch }) => (mismatch ? 1 : 0)),
    ),
    distance: sum(({ distance }) => distance),
    agreed: sum(({ agreed }) => agreed),
  }
}

/** Where extra items cost nothing, absence is dear, so that a wrong item is shown beside the one that it replaces. */
function missing(item: Item, allowsExtras: boolean): Outcome {
  const length = Object.values(item.fields).reduce((total, { cells }) => total + cells.length, 1)
  const distance = allowsExtras ? Number.MAX_SAFE_INTEGER / 1000 : length
  return { pairings: [{ item, matches: {} }], failures: 1, distance, agreed: 0 }
}

function unexpected(seen: SeenItem, hidden: readonly Item[] | undefined): Outcome {
  const forbidden = hidden?.find((item) => {
    const { failures, agreed } = paired(item, seen)
    return failures === 0 && agreed > 0
  })
  if (hidden && !forbidden) return nothing
  const distance = Object.values(seen).reduce((total, text) => total + (text?.plain.length ?? 0), 1)
  return { pairings: [{ seen, matches: {}, forbidden }], failures: 1, distance, agreed: 0 }
}
