import { eastAsianWidth } from 'get-east-asian-width'
import { cut, widthOf, wrapped, type StyledLine } from '../lines.js'

const takesNoCell = /^[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]$/u

/** How many cells of a terminal a character fills. */
export function cellsOf(character: string): number {
  const code = character.codePointAt(0) ?? 0
  if (code < 0x300) return 1
  return takesNoCell.test(character) ? 0 : eastAsianWidth(code)
}

export const cellWidth = (line: StyledLine): number => widthOf(line, cellsOf)

export const widest = (lines: readonly StyledLine[]): number =>
  lines.reduce((most, line) => Math.max(most, cellWidth(line)), 0)

export const spaces = (count: number): StyledLine => (count >= 1 ? [{ text: ' '.repeat(count) }] : [])

export const faint = (text: string): StyledLine => [{ text, color: '#808080' }]

export const cutTo = (line: StyledLine, width: number): StyledLine => cut(line, width, cellsOf)

export const wrappedTo = (line: StyledLine, width: number): StyledLine[] =>
  wrapped(line, Math.max(1, width), cellsOf)

export const padded = (line: StyledLine, width: number): StyledLine => [
  ...line,
  ...spaces(width - cellWidth(line)),
]

export const centred = (line: StyledLine, width: number): StyledLine => [
  ...spaces((width - cellWidth(line)) / 2),
  ...line,
]

/** `left` and `right` at the two ends of a row. The left gives way when they do not fit. */
export function spread(left: StyledLine, right: StyledLine, width: number): StyledLine {
  if (right.length === 0) return cutTo(left, width)
  const shownRight = cutTo(right, Math.floor(Math.max(width / 2, width - cellWidth(left) - 1)))
  const room = width - cellWidth(shownRight)
  return [...padded(cutTo(left, room - 1), room), ...shownRight]
}

/** Blocks of lines next to each other, each as wide as its widest line. */
export function sideBySide(blocks: readonly (readonly StyledLine[])[], gap: number): StyledLine[] {
  const widths = blocks.map((block) => widest(block) + gap)
  const height = Math.max(0, ...blocks.map((block) => block.length))
  return Array.from({ length: height }, (_, row) => {
    const last = blocks.findLastIndex((block) => block[row] !== undefined)
    return blocks.slice(0, last + 1).flatMap((block, index) => {
      const line = block[row] ?? []
      return index === last ? line : padded(line, widths[index] ?? 0)
    })
  })
}
