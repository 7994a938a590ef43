import { marks, type Wildcard } from '../../placeholders/evaluation.js'
import { type Piece, textOf } from '../../placeholders/pieces.js'
import { onceFor } from '../../support/once-for.js'
import { decorations } from '../../text/component.js'
import { asLegacyString, cutTo, lastCodesOf } from '../../text/tab/legacy.js'
import type { Cell } from '../compare/cells.js'
import type { Painter } from './scene.js'

const affixLimit = 16
const titleLimit = 32
/** A holder's name has 40 characters, of which TAB takes 6 to tell the lines apart. */
const holderLimit = 34

/** The longest that an unknown value is taken to be. */
const lengths: Readonly<Record<Wildcard['shape'], number>> = { number: 6, plain: 24, any: 80 }

/** A line with a placeholder is split between a team's prefix and suffix, and the second half repeats the style. */
function splitInTwo(legacy: string): string {
  const first = cutTo(legacy, affixLimit)
  // TAB reads each half again, which lengthens one that holds a `#` or a `<`.
  const sent = cutTo(asLegacyString(first), affixLimit)
  if (lengthOf(sent) < lengthOf(first)) return sent
  return sent + cutTo(asLegacyString(lastCodesOf(first) + legacy.slice(first.length)), affixLimit)
}

/** Any other line has the holder's name between the two. */
function splitInThree(legacy: string): string {
  if (legacy.length <= holderLimit) return legacy
  const first = cutTo(legacy, affixLimit)
  const sent = cutTo(asLegacyString(first), affixLimit)
  if (lengthOf(sent) < lengthOf(first)) return sent
  const rest = lastCodesOf(first) + legacy.slice(first.length)
  const holder = cutTo(rest, holderLimit)
  return sent + holder + cutTo(asLegacyString(rest.slice(holder.length)), affixLimit)
}

/** How TAB cuts each kind of text, and how long it can be if ViaVersion writes the codes instead. */
const fits = {
  affix: { cut: (legacy: string) => cutTo(legacy, affixLimit), viaLimit: affixLimit - 2 },
  title: { cut: (legacy: string) => cutTo(legacy, titleLimit), viaLimit: titleLimit },
  changingLine: { cut: splitInTwo, viaLimit: 28 },
  fixedLine: { cut: splitInThree, viaLimit: 60 },
}

export interface Fitted {
  readonly cells: readonly Cell[]
  /** The codes in force where TAB cuts the text. Undefined if the client gets all of it. */
  readonly codesAtCut?: string
}

/**
 * Before 1.13 a team's texts have a limit in which colour codes count. TAB and ViaVersion write their
 * codes differently, so whatever either would cut off may be absent.
 */
export function fitForOldClients(
  painter: Painter,
  kind: keyof typeof fits,
  pieces: readonly Piece[],
  cells: readonly Cell[] = painter.cells(pieces),
): Fitted {
  if (painter.rules.hasLongTeamTexts) return { cells }
  const fitted = (keptFits(cells)[kind] ??= fit(painter, kind, textOf(pieces), cells))
  if (fitted.cells.at(-1)?.optional)
    painter.evaluation.unchecked.add('where a long text is cut off before 1.13')
  return fitted
}

const keptFits = onceFor<readonly Cell[], Partial<Record<keyof typeof fits, Fitted>>>(() => ({}))

function fit(painter: Painter, kind: keyof typeof fits, source: string, cells: readonly Cell[]): Fitted {
  const { evaluation } = painter
  const longest = source.replace(marks, (mark) =>
    mark.repeat(lengths[evaluation.wildcardAt(mark)?.shape ?? 'any']),
  )
  const legacy = asLegacyString(longest, { miniMessage: painter.usesMiniMessage(source) })
  const sent = fits[kind].cut(legacy)
  const byTab = lengthOf(sent) < lengthOf(legacy) ? cellsIn(sent) : cells.length
  if (!evaluation.open) return { cells: cells.slice(0, byTab), codesAtCut: lastCodesOf(sent) }

  const certain = Math.min(byTab, cellsWithin(cells, fits[kind].viaLimit))
  if (certain >= cells.length && sent.length >= legacy.length) return { cells }
  return {
    cells: cells.map((cell, index) => (index < certain ? cell : { ...cell, optional: true })),
    codesAtCut: lastCodesOf(sent),
  }
}

const withoutCodes = (legacy: string): string => legacy.replace(/§[^]?/g, '')
const lengthOf = (legacy: string): number => withoutCodes(legacy).length

/** The cells that are surely whole: an unknown value is one cell, and one at the very end may have been cut. */
const cellsIn = (legacy: string): number =>
  withoutCodes(legacy)
    .replace(/([\ufdd0-\ufdef])\1*/g, '$1')
    .replace(/[\ufdd0-\ufdef]$/, '').length

function cellsWithin(cells: readonly Cell[], limit: number): number {
  let length = 0
  const first = cells.findIndex(({ run, wildcard }, index) => {
    const previous = cells[index - 1]?.run
    const styles = ['color', ...decorations] as const
    if (!previous || styles.some((key) => run[key] !== previous[key]))
      length += 2 + 2 * decorations.filter((name) => run[name]).length
    length += wildcard ? lengths[wildcard.shape] : 1
    return length > limit
  })
  return first < 0 ? cells.length : first
}
