import { createRequire } from 'node:module'
import type * as Fontkit from 'fontkit'
import { inkOf, type Glyph } from './glyph.js'

const require = createRequire(import.meta.url)
const dotsPerEm = 16
let font: Fontkit.Font | undefined

/** Opened on first use: most pictures never need it. */
function open(): Fontkit.Font {
  const file = require.resolve('@fontsource/unifontex/files/unifontex-latin-400-normal.woff')
  return (require('fontkit') as typeof Fontkit).openSync(file) as Fontkit.Font
}

/** The upright edges of an outline. Unifont's outlines follow a grid, so these decide what is inside. */
function edgesOf(outline: Fontkit.Glyph): { x: number; low: number; high: number; turn: number }[] {
  const edges = []
  let [start, previous] = [
    [0, 0],
    [0, 0],
  ] as [number[], number[]]
  for (const { command, args } of outline.path.commands) {
    const point = command === 'closePath' ? start : args.slice(-2)
    const [[x = 0, y = 0], [, fromY = 0]] = [point, previous]
    if (command === 'moveTo') start = point
    else if (y !== fromY)
      edges.push({ x, low: Math.min(y, fromY), high: Math.max(y, fromY), turn: Math.sign(y - fromY) })
    previous = point
  }
  return edges
}

/** A character from Unifont at half size with its margins trimmed, as the game draws those that its own font lacks. */
export function unifontGlyph(code: number): Glyph | undefined {
  font ??= open()
  if (!font.hasGlyphForCodePoint(code)) return undefined
  const outline = font.glyphForCodePoint(code)
  const edges = edgesOf(outline)
  const unit = font.unitsPerEm / dotsPerEm
  const { ascent } = font
  const bitmap = Array.from({ length: dotsPerEm }, (_, row) => {
    const y = ascent - (row + 0.5) * unit
    const crossed = edges.filter(({ low, high }) => low < y && y < high)
    return Array.from({ length: dotsPerEm }, (_, column) => {
      const toTheLeft = crossed.filter(({ x }) => x < (column + 0.5) * unit)
      return toTheLeft.reduce((winding, { turn }) => winding + turn, 0) !== 0
    })
  })
  const ink = inkOf(bitmap, 0.5)
  if (ink.length === 0) return { code, advance: Math.round(outline.advanceWidth / unit / 2), dot: 0.5, ink }
  const left = Math.min(...ink.map(({ x }) => x))
  const right = Math.max(...ink.map(({ x, width }) => x + width))
  const advance = Math.floor(right - left) + 1
  return { code, advance, dot: 0.5, ink: ink.map((part) => ({ ...part, x: part.x - left })) }
}
