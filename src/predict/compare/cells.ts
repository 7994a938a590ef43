import {
  anyTextMark,
  type Evaluation,
  hasWildcard,
  marks,
  type Wildcard,
} from '../../placeholders/evaluation.js'
import { type Piece, textOf } from '../../placeholders/pieces.js'
import { onceFor } from '../../support/once-for.js'
import { type Color, decorations } from '../../text/component.js'
import type { Run, Text } from '../../text/drawn.js'
import { textOfRuns } from '../../text/runs.js'

export const styleKeys = ['color', ...decorations, 'font', 'shadow'] as const
export type StyleKey = (typeof styleKeys)[number]

/** One expected UTF-16 unit, or a wildcard for any number of them. */
export interface Cell {
  readonly character: string
  readonly run: Run
  /** The parts of its style that depend on something unknown. */
  readonly free: readonly StyleKey[]
  /** Colours that are as right as its own, because servers reduce a hex colour in different ways. */
  readonly otherColors?: readonly Color[]
  /** It may be absent, as text near a length limit is. */
  readonly optional?: boolean
  readonly wildcard?: Wildcard
  readonly piece?: Piece
  /** The piece that holds the last code or tag before it. */
  readonly styledBy?: Piece
}

export type Unit = Pick<Cell, 'character' | 'run'>

/** Some plugin's text format. */
export interface Format {
  readonly draw: (source: string) => Text
  /** Sets a rare colour and all decorations. Put before a wildcard, it shows what takes its style from there. */
  readonly everyStyle: string
}

const pictureMark = '\ufffc'
const markup =
  /[&§]?#[0-9a-f]{6}|[&§][0-9a-fk-orx]|#<[0-9a-f]{6}>|\{#[0-9a-f]{6}[<>]*\}|<(?:'[^']*'|[^<>])*>/iy

/** A text unit by unit. A picture is one unit, whatever words stand in for it. */
export function unitsOf({ runs }: Text): Unit[] {
  return runs.flatMap((run) =>
    (run.glyph ? [pictureMark] : run.text.split('')).map((character) => ({ character, run })),
  )
}

/** What some expanded text should look like. */
export function cellsOf(
  pieces: readonly Piece[],
  { draw, everyStyle }: Format,
  evaluation: Evaluation,
): Cell[] {
  const raw = textOf(pieces)
  const source = hasWildcard(raw) ? absorbMarkup(raw) : raw
  const units = unitsOf(draw(source))
  const probes = hasWildcard(raw)
    ? probesOf(source, everyStyle, evaluation).map((probe) => literals(unitsOf(draw(probe))))
    : []
  const literalCount = literals(units).length
  const locate = locator(pieces, units)

  let literalIndex = 0
  let afterWildcard = false
  return units.map((unit, index) => {
    const wildcard = hasWildcard(unit.character) ? evaluation.wildcardAt(unit.character) : undefined
    if (wildcard) {
      afterWildcard = true
      return { ...unit, free: styleKeys, wildcard, ...locate(index) }
    }
    const differs = (key: StyleKey) => (probe: Unit[]) =>
      probe.length === literalCount ? probe[literalIndex]?.run[key] !== unit.run[key] : afterWildcard
    const free = styleKeys.filter((key) => probes.some(differs(key)))
    literalIndex++
    return { ...unit, free, ...locate(index) }
  })
}

/** A value that has no style to check, such as a number. */
export function plainCells(text: string, evaluation: Evaluation, piece?: Piece): Cell[] {
  return text.split('').map((character) => ({
    character,
    run: { text },
    free: styleKeys,
    wildcard: hasWildcard(character) ? evaluation.wildcardAt(character) : undefined,
    piece,
  }))
}

export const splitCells = onceFor(
  (cells: readonly Cell[]): { readonly cells: Cell[]; readonly end: Cell | undefined }[] => {
    const lines: { cells: Cell[]; end: Cell | undefined }[] = []
    let line: Cell[] = []
    for (const cell of cells) {
      if (cell.character !== '\n') line.push(cell)
      else {
        lines.push({ cells: line, end: cell })
        line = []
      }
    }
    return [...lines, { cells: line, end: undefined }]
  },
)

/** Cells as text, with each wildcard as its placeholder. */
export function textOfCells(cells: readonly Cell[]): Text {
  return textOfRuns(
    cells.map(({ character, run, wildcard }) => ({
      ...run,
      text: wildcard?.placeholder ?? (run.glyph ? run.text : character),
    })),
  )
}

const literals = (units: readonly Unit[]): Unit[] => units.filter(({ character }) => !hasWildcard(character))

/** An unknown value may complete a code or a tag, as in `&%team_color%`. The wildcard then covers all of it. */
function absorbMarkup(source: string): string {
  return source
    .replace(/[&§]?#(?=[\ufdd0-\ufdef])|[&§](?=[\ufdd0-\ufdef])/g, anyTextMark)
    .replace(/<[^<>\s]*>/g, (tag) => (hasWildcard(tag) ? anyTextMark : tag))
    .replace(/<\/([\w#]+)>/g, (closer, name: string, at: number, whole: string) => {
      const before = whole.slice(0, at)
      return before.includes(name.startsWith('#') ? '<#' : `<${name}`) || !hasWildcard(before)
        ? closer
        : anyTextMark
    })
}

/** The source with other values for its wildcards: coloured ones, and long ones, which stretch a gradient. */
function probesOf(source: string, everyStyle: string, evaluation: Evaluation): string[] {
  const coloured = source.replace(marks, (mark) =>
    evaluation.wildcardAt(mark)?.shape === 'any' ? everyStyle + mark : mark,
  )
  const stretched = /<|\{#/.test(source) ? source.replace(marks, (mark) => mark.repeat(64)) : source
  return [coloured, stretched].filter((probe) => probe !== source)
}

/** Walks the source beside the drawn units, to tell which piece each came from. Ask in rising order. */
function locator(
  pieces: readonly Piece[],
  units: readonly Unit[],
): (index: number) => Pick<Cell, 'piece' | 'styledBy'> {
  const source = textOf(pieces)
  const drawn = units.map(({ character }) => character).join('')
  const owners = pieces.flatMap((piece) => Array<Piece>(piece.text.length).fill(piece))
  let position = 0
  let styledBy: Piece | undefined
  return (index) => {
    for (;;) {
      markup.lastIndex = position
      const [code] = markup.exec(source) ?? []
      if (code === undefined || drawn.startsWith(code.replace('§', '&'), index)) break
      styledBy = owners[position]
      position += code.length
    }
    const piece = owners[Math.min(position, owners.length - 1)]
    // A unit that the source lacks, such as the newline of a tag, leaves the position alone.
    const skipped = source.slice(position, position + 3).indexOf(drawn[index] ?? '')
    position += skipped + 1
    return { piece, styledBy }
  }
}
