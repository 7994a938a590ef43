import type { Text } from '../../text/drawn.js'
import type { Tab, TabRow } from '../../view/snapshot-types.js'
import { lineHeight } from '../font/font.js'
import type { StyledLine } from '../lines.js'
import { black, box, group, label, largest, type Panel, type Shape } from '../shapes.js'
import { atMost, fitted, pixelWidth, widestLine, wrappedLines } from './measure.js'
import { face, heart, lookOf, pingIcon } from './sprites.js'

const headWidth = 9
const pingWidth = 13
const heartsWidth = 90
const columnGap = 5
const spaceWidth = 4
const widestName = 320
const yellow = 0xffff55

function heartShapes(points: number, left: number, y: number): Shape[] {
  if (points <= 0) return []
  const count = Math.max(10, Math.ceil(points / 2))
  const step = Math.min(9, Math.floor((heartsWidth - 4) / count))
  if (step <= 3) {
    const line = [{ text: `${(points / 2).toFixed(1)}hp` }]
    return [label(left + (heartsWidth - pixelWidth(line)) / 2, y, line, { rgb: 0x00ff00 })]
  }
  return Array.from({ length: count }, (_, index) =>
    group(left + index * step, y, heart(points - index * 2, index >= 10)),
  )
}

/** The tab list, with the game's own measures. */
export function tabPanel({ header, footer, rows, columns, heads }: Tab): Panel | null {
  if (rows.length === 0 && !header && !footer) return null
  const cells = rows.map((row) => ({
    row,
    name: fitted(row.text, widestName),
    score: row.score ? fitted(row.score, widestName) : [],
  }))
  const nameLeft = heads ? headWidth : 0
  const nameWidth = largest(cells.map(({ name }) => pixelWidth(name)))
  const scoreWidth = rows.some(({ hearts }) => hearts !== undefined)
    ? heartsWidth
    : largest(cells.map(({ score }) => (score.length > 0 ? spaceWidth + pixelWidth(score) : 0)))
  const cellWidth = nameLeft + nameWidth + scoreWidth + pingWidth
  const gridWidth = cellWidth * columns + columnGap * (columns - 1)
  const rowCount = Math.ceil(rows.length / columns)

  const wrap = (text: Text | null): readonly StyledLine[] =>
    text ? atMost(wrappedLines(text, widestLine), 40) : []
  const [headerLines, footerLines] = [wrap(header), wrap(footer)]
  const width = largest([gridWidth, ...headerLines.map(pixelWidth), ...footerLines.map(pixelWidth)]) + 2
  const gridTop = 1 + (header ? headerLines.length * lineHeight + 1 : 0)
  const footerTop = gridTop + rowCount * lineHeight + 1
  const height = footer ? footerTop + footerLines.length * lineHeight : footerTop - 1

  const centred = (lines: readonly StyledLine[], top: number): Shape[] =>
    lines.map((line, index) => label((width - pixelWidth(line)) / 2, top + index * lineHeight, line))

  function cellShapes(row: TabRow, name: StyledLine, score: StyledLine, x: number, y: number): Shape[] {
    const scoreLeft = x + nameLeft + nameWidth + 1
    return [
      box(x, y, cellWidth, 8, { rgb: 0xffffff, alpha: 0.125 }),
      ...(heads ? [group(x, y, face(lookOf(row.uuid, row.skin)))] : []),
      label(x + nameLeft, y, name, { alpha: row.gameMode === 'spectator' ? 0.565 : 1 }),
      ...(row.hearts === undefined
        ? [label(scoreLeft + scoreWidth - pixelWidth(score), y, score, { rgb: yellow })]
        : heartShapes(row.hearts, scoreLeft, y)),
      group(x + cellWidth - 11, y, pingIcon(row.pingBars)),
    ]
  }

  const grid = cells.flatMap(({ row, name, score }, index) => {
    const x = Math.floor((width - gridWidth) / 2) + Math.floor(index / rowCount) * (cellWidth + columnGap)
    return cellShapes(row, name, score, x, gridTop + (index % rowCount) * lineHeight)
  })
  const background = box(0, 0, width, height, black(0.5))
  return {
    width,
    height,
    shapes: [background, ...centred(headerLines, 1), ...grid, ...centred(footerLines, footerTop)],
  }
}
