import { printable } from '../support/printable.js'
import type { Run, Text } from '../text/drawn.js'

/** One row of styled text, with no line feed in it. */
export type StyledLine = readonly Run[]

/** How wide a character is drawn: in cells on a terminal, in pixels in a picture. */
export type Measure = (character: string, run: Run) => number

export const textOf = (line: StyledLine): Text => ({
  plain: line.map((run) => run.text).join(''),
  runs: line,
})

/** Splits at line feeds, and spells out what cannot be printed. */
export function linesOf(text: Text): StyledLine[] {
  const lines: Run[][] = [[]]
  for (const run of text.runs) {
    const pieces = printable(run.text).replaceAll('\t', '\\t').split('\n')
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) lines.push([])
      if (piece !== '') lines.at(-1)?.push({ ...run, text: piece })
    }
  }
  return lines
}

/** For surfaces on which the game does not break lines: a line feed is spelled out. */
export function oneLine(text: Text): StyledLine {
  return linesOf(text).flatMap((line, index) => (index === 0 ? line : [{ text: '\\n' }, ...line]))
}

export function widthOf(line: StyledLine, measure: Measure): number {
  let width = 0
  for (const run of line) for (const character of run.text) width += measure(character, run)
  return width
}

/** Gives runs that have no colour the surface's own. */
export const tinted = (line: StyledLine, color: string): StyledLine => line.map((run) => ({ color, ...run }))

interface Cell {
  readonly character: string
  readonly run: Run
}

function joined(cells: readonly Cell[]): StyledLine {
  const line: { source: Run; text: string }[] = []
  for (const { character, run } of cells) {
    const last = line.at(-1)
    if (last?.source === run) last.text += character
    else line.push({ source: run, text: character })
  }
  return line.map(({ source, text }) => ({ ...source, text }))
}

/** Breaks at the last space that fits, as the game does, or inside a word that is too long. */
export function wrapped(line: StyledLine, maxWidth: number, measure: Measure): StyledLine[] {
  if (widthOf(line, measure) <= maxWidth) return [line]
  const rows: StyledLine[] = []
  let cells: Cell[] = []
  let width = 0
  for (const run of line) {
    for (const character of run.text) {
      cells.push({ character, run })
      width += measure(character, run)
      if (width <= maxWidth || cells.length === 1) continue
      const space = cells.findLastIndex((cell) => cell.character === ' ')
      rows.push(joined(cells.slice(0, space > 0 ? space : -1)))
      cells = cells.slice(space > 0 ? space + 1 : -1)
      width = cells.reduce((sum, cell) => sum + measure(cell.character, cell.run), 0)
    }
  }
  return cells.length > 0 ? [...rows, joined(cells)] : rows
}

/** Cuts a line that is too wide, and ends it with an ellipsis. */
export function cut(line: StyledLine, maxWidth: number, measure: Measure): StyledLine {
  if (widthOf(line, measure) <= maxWidth) return line
  const ellipsis = { text: '…' }
  let room = maxWidth - measure(ellipsis.text, ellipsis)
  if (room < 0) return []
  const cells: Cell[] = []
  for (const run of line) {
    for (const character of run.text) {
      room -= measure(character, run)
      if (room < 0) return [...joined(cells), ellipsis]
      cells.push({ character, run })
    }
  }
  return line
}
