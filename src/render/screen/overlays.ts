import { rgbOf } from '../../text/color.js'
import type { Text } from '../../text/drawn.js'
import type { BossBar, Sidebar, Waypoint } from '../../view/snapshot-types.js'
import { bossBarColor } from '../boss-bar-color.js'
import { lineHeight } from '../font/font.js'
import type { StyledLine } from '../lines.js'
import { black, box, column, label, largest, solid, type Panel } from '../shapes.js'
import { fitted, linePanel, moreOf, pixelWidth, widestLine, wrappedLines } from './measure.js'
import { hashOf } from './sprites.js'

const barWidth = 182
const mostBossBars = 12
const chatWidth = 320
const chatRows = 10
const mostPlainRows = 40

export function sidebarPanel(sidebar: Sidebar): Panel {
  const title = fitted(sidebar.title)
  const rows = sidebar.lines.map(({ text, score }) => ({
    name: fitted(text, widestLine / 2),
    score: score ? fitted(score, widestLine / 2) : [],
  }))
  // The game leaves room for a colon and a space, and draws neither.
  const rowWidths = rows.map(
    ({ name, score }) => pixelWidth(name) + (score.length > 0 ? 6 + pixelWidth(score) : 0),
  )
  const width = largest([pixelWidth(title), ...rowWidths]) + 4
  const top = lineHeight + 1
  const height = top + rows.length * lineHeight
  const shapes = [
    box(0, 0, width, lineHeight, black(0.4)),
    box(0, lineHeight, width, height - lineHeight, black(0.3)),
    label((width - pixelWidth(title)) / 2, 1, title, { shadow: false }),
    ...rows.flatMap(({ name, score }, index) => [
      label(2, top + index * lineHeight, name, { shadow: false }),
      label(width - pixelWidth(score), top + index * lineHeight, score, { shadow: false, rgb: 0xff5555 }),
    ]),
  ]
  return { width, height, shapes }
}

function bossBarPanel({ title, progress, color, notches }: BossBar): Panel {
  const paint = solid(rgbOf(bossBarColor(color)))
  const filled = Math.round(Math.min(1, Math.max(0, progress || 0)) * barWidth)
  const marks = Array.from({ length: Math.max(0, Math.min(20, notches) - 1) }, (_, index) =>
    box(Math.round(((index + 1) * barWidth) / notches), 0, 1, 5, black(0.5)),
  )
  const shapes = [
    box(0, 0, barWidth, 5, paint),
    box(filled, 0, barWidth - filled, 5, black(0.68)),
    box(0, 0, barWidth, 1, black(0.35)),
    box(0, 1, filled, 1, { rgb: 0xffffff, alpha: 0.35 }),
    box(0, 4, barWidth, 1, black(0.45)),
    ...marks,
  ]
  return column([linePanel(fitted(title)), { width: barWidth, height: 5, shapes }], 0)
}

export function bossBarsPanel(bars: readonly BossBar[]): Panel | null {
  if (bars.length === 0) return null
  const more = bars.length > mostBossBars ? [linePanel(moreOf(bars.length - mostBossBars, 'boss bars'))] : []
  return column([...bars.slice(0, mostBossBars).map(bossBarPanel), ...more], 5)
}

export function titlePanel(title: Text | null, subtitle: Text | null): Panel | null {
  const scaled = (text: Text | null, scale: number): Panel[] =>
    text?.plain ? [linePanel(fitted(text, (widestLine * 2) / scale), { scale })] : []
  const parts = [...scaled(title, 4), ...scaled(subtitle, 2)]
  return parts.length > 0 ? column(parts, 6) : null
}

export const actionBarPanel = (text: Text): Panel => linePanel(fitted(text))

/** The dots are spread evenly: where each stands depends on where the player looks. */
export function locatorPanel(waypoints: readonly Waypoint[]): Panel | null {
  if (waypoints.length === 0) return null
  const dots = waypoints.slice(0, barWidth).flatMap(({ id, color }, index, shown) => {
    const x = Math.round(((index + 1) * barWidth) / (shown.length + 1)) - 3
    const rgb = color === undefined ? (hashOf(id) & 0xffffff) | 0x606060 : rgbOf(color)
    return [box(x, 0, 7, 7, black(1)), box(x + 1, 1, 5, 5, solid(rgb))]
  })
  return { width: barWidth, height: 7, shapes: [box(0, 1, barWidth, 5, black(0.6)), ...dots] }
}

/** The newest ten rows, as with the chat closed, but none fades. */
export function chatPanel(chat: readonly Text[]): Panel | null {
  const rowsOf = (message: Text): StyledLine[] => wrappedLines(message, chatWidth)
  return rowsPanel(chat.slice(-chatRows).flatMap(rowsOf).slice(-chatRows))
}

export function plainPanel(texts: readonly Text[]): Panel | null {
  const rows = texts.flatMap((text) => wrappedLines(text, chatWidth))
  const more = rows.length > mostPlainRows ? [moreOf(rows.length - mostPlainRows, 'lines')] : []
  return rowsPanel([...rows.slice(0, mostPlainRows), ...more])
}

function rowsPanel(rows: readonly StyledLine[]): Panel | null {
  if (rows.length === 0) return null
  const size = { width: chatWidth + 12, height: rows.length * lineHeight + 1 }
  const labels = rows.map((row, index) => label(4, 1 + index * lineHeight, row))
  return { ...size, shapes: [box(0, 0, size.width, size.height, black(0.5)), ...labels] }
}
