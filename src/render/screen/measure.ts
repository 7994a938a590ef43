import type { Text } from '../../text/drawn.js'
import { pixelsOf } from '../font/font.js'
import { cut, linesOf, oneLine, widthOf, wrapped, type StyledLine } from '../lines.js'
import { label, type Label, type Panel } from '../shapes.js'

/** Wider than this, a line would leave a player's screen too. */
export const widestLine = 640

export const pixelWidth = (line: StyledLine): number => Math.ceil(widthOf(line, pixelsOf))

const standIns = { head: '☻', sprite: '▩' }

/** The game draws a head or a sprite as one character, where plain text has its name. */
function withStandIns(text: Text): Text {
  return { ...text, runs: text.runs.map((run) => (run.glyph ? { ...run, text: standIns[run.glyph] } : run)) }
}

/** Text for a place where the game draws a single line. */
export const fitted = (text: Text, maxWidth = widestLine): StyledLine =>
  cut(oneLine(withStandIns(text)), maxWidth, pixelsOf)

export const wrappedLines = (text: Text, maxWidth: number): StyledLine[] =>
  linesOf(withStandIns(text)).flatMap((line) => wrapped(line, maxWidth, pixelsOf))

export const moreOf = (count: number, what: string): StyledLine => [
  { text: `… ${count} more ${what}`, color: 'gray' },
]

/** At most `most` lines; the last says how many were left out. */
export const atMost = (lines: readonly StyledLine[], most: number): readonly StyledLine[] =>
  lines.length <= most ? lines : [...lines.slice(0, most - 1), moreOf(lines.length - most + 1, 'lines')]

export function linePanel(line: StyledLine, look: Partial<Label> = {}): Panel {
  const { scale = 1 } = look
  return { width: pixelWidth(line) * scale, height: 9 * scale, shapes: [label(0, 0, line, look)] }
}
