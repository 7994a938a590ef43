import { quoted } from '../../support/quoted.js'
import type { Text } from '../../text/drawn.js'
import { showsName } from '../../text/words.js'
import type { Portrait } from './portrait.js'

/** How much of an aspect is left out of a comparison. Each takes in those before it; `wording` keeps only the names. */
export const leniencies = ['nothing', 'colors', 'numbers', 'wording', 'all'] as const
export type Leniency = (typeof leniencies)[number]
export type Ignored = Readonly<Record<string, Leniency | undefined>>

export interface Difference {
  readonly aspect: string
  readonly seen: string
  readonly wanted: string
}

const withoutPings = (plain: string): string => plain.replace(/\d+(?= ?ms\b)/g, '#')
const decorations = ['bold', 'italic', 'underlined', 'strikethrough', 'obfuscated'] as const

/** The text with a tag before each stretch that is drawn in another style. A space shows none. */
function styled({ runs }: Text): string {
  let last = 'white'
  const tagged = runs.map((run) => {
    const style = [run.color ?? 'white', ...decorations.filter((name) => run[name])].join(' ')
    if (style === last || run.text.trim() === '') return run.text
    last = style
    return run.text.replace(/^\s*/, `$&<${style}>`)
  })
  return withoutPings(tagged.join(''))
}

function reduced(lines: readonly Text[], leniency: Leniency, names: readonly string[]): string[] {
  switch (leniency) {
    case 'nothing':
      return lines.map(styled)
    case 'colors':
      return lines.map(({ plain }) => withoutPings(plain))
    case 'numbers':
      return lines.map(({ plain }) => plain.replace(/\d+([.,]\d+)*/g, '#'))
    case 'wording':
      return names.filter((name) => lines.some((line) => showsName(line, name)))
    case 'all':
      return []
  }
}

const otherRow = ({ plain }: Text): string => plain.slice(plain.indexOf(' '))
const ofEntity = ['nametag', 'equipment', 'body', 'bodies']

/** What both can show. A place is told only by rows that both have, and a missing entity is one difference. */
function comparable(aspect: string, portrait: Portrait, other: Portrait): readonly Text[] {
  const lines = portrait.get(aspect) ?? []
  if (
    ofEntity.includes(aspect) &&
    portrait.has('entity') !== other.has('entity') &&
    other.size * portrait.size > 0
  )
    return []
  if (aspect !== 'place') return lines
  const shared = new Set(other.get(aspect)?.map(otherRow))
  return lines
    .filter((line) => shared.has(otherRow(line)))
    .sort((a, b) => (otherRow(a) < otherRow(b) ? -1 : 1))
}

const listed = (lines: readonly string[]): string => lines.map((line) => quoted(line)).join(', ') || 'nothing'

export const differencesBetween = (...args: Parameters<typeof eachDifference>): Difference[] => [
  ...eachDifference(...args),
]

/** Stops at the first difference, since a place among 80 rows is costly to compare. */
export const areAlike = (...args: Parameters<typeof eachDifference>): boolean =>
  eachDifference(...args).next().done === true

function* eachDifference(
  seen: Portrait,
  wanted: Portrait,
  names: readonly string[],
  ignored: Ignored = {},
): Generator<Difference> {
  for (const aspect of new Set([...seen.keys(), ...wanted.keys()])) {
    if (ignored[aspect] === 'all') continue
    const sides = [comparable(aspect, seen, wanted), comparable(aspect, wanted, seen)] as const
    const differ = (leniency: Leniency): boolean =>
      new Set(sides.map((lines) => reduced(lines, leniency, names).join('\n'))).size > 1
    if (!differ(ignored[aspect] ?? 'nothing')) continue
    const shown = (lines: readonly Text[]): string =>
      listed(reduced(lines, differ('colors') ? 'colors' : 'nothing', names))
    yield { aspect, seen: shown(sides[0]), wanted: shown(sides[1]) }
  }
}

/** The least that must be ignored of an aspect for the two to be alike in it. */
export const leniencyFor = (aspect: string, a: Portrait, b: Portrait, names: readonly string[]): Leniency =>
  leniencies.find((leniency) =>
    differencesBetween(a, b, names, { [aspect]: leniency }).every((found) => found.aspect !== aspect),
  ) ?? 'all'

/** What is left of a player who should be gone. */
export const remainsIn = (portrait: Portrait, ignored: Ignored = {}): Difference[] =>
  differencesBetween(
    portrait,
    new Map(),
    [],
    Object.fromEntries(Object.entries(ignored).filter(([, how]) => how === 'all')),
  )
    // These come with a row or an entity, and are nothing of their own.
    .filter(({ aspect }) => !['profile', 'gameMode', 'skin', 'body', 'bodies'].includes(aspect))
