import type { Tab, TabRow } from '../../view/snapshot-types.js'
import { linesOf, oneLine, tinted, type StyledLine } from '../lines.js'
import { centred, faint, sideBySide, spaces, spread, widest, wrappedTo } from './cells.js'

const columnGap = 3

function scoreOf({ hearts, score }: TabRow): StyledLine {
  if (hearts !== undefined) return hearts > 0 ? [{ text: `${hearts / 2}♥`, color: 'red' }] : []
  return score ? tinted(oneLine(score), 'yellow') : []
}

const pingOf = ({ ping }: TabRow): StyledLine => faint(ping < 0 ? '?' : `${ping}ms`)

function columnOf(rows: readonly TabRow[], maxWidth: number): StyledLine[] {
  const names = rows.map((row) => oneLine(row.text))
  const pingWidth = widest(rows.map(pingOf))
  const ends = rows.map((row) => {
    const ping = pingOf(row)
    return [...scoreOf(row), ...spaces(1 + pingWidth - widest([ping])), ...ping]
  })
  const width = Math.min(maxWidth, widest(names) + 1 + widest(ends))
  return names.map((name, index) => spread(name, ends[index] ?? [], width))
}

/** The game's columns when they fit; otherwise one below the other, in drawn order. */
function gridOf({ rows, columns }: Tab, width: number): StyledLine[] {
  const height = Math.ceil(rows.length / columns)
  const blocks = Array.from({ length: columns }, (_, column) =>
    columnOf(rows.slice(column * height, (column + 1) * height), width),
  )
  const grid = sideBySide(blocks, columnGap)
  return widest(grid) <= width ? grid : columnOf(rows, width)
}

export function tabLines(tab: Tab, width: number): StyledLine[] {
  const [header = [], footer = []] = [tab.header, tab.footer].map((text) =>
    text ? linesOf(text).flatMap((line) => wrappedTo(line, width)) : [],
  )
  const grid = gridOf(tab, width)
  const fullWidth = widest([...header, ...grid, ...footer])
  const indent = spaces((fullWidth - widest(grid)) / 2)
  return [
    ...header.map((line) => centred(line, fullWidth)),
    ...grid.map((line) => [...indent, ...line]),
    ...footer.map((line) => centred(line, fullWidth)),
  ]
}
