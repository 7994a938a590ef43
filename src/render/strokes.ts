import type { Run } from '../text/drawn.js'
import { rgbOf } from '../text/color.js'
import { glyphOf, pixelsOf, scrambled } from './font/font.js'
import type { Glyph, Rectangle } from './font/glyph.js'
import type { Label, Paint } from './shapes.js'

/** How far an italic character leans for each pixel above its middle. */
export const italicLean = 0.25
export const italicPivotY = 4

/** One coat of paint for one run: its characters, and the lines under and through them. */
export interface Stroke extends Paint {
  readonly italic: boolean
  readonly glyphs: readonly { readonly glyph: Glyph; readonly x: number; readonly y: number }[]
  readonly rules: readonly Rectangle[]
}

function shadowPaint(run: Run, { rgb, alpha }: Paint): Paint {
  // The game's default shadow has a quarter of each channel.
  if (run.shadow === undefined) return { rgb: (rgb & 0xfcfcfc) >> 2, alpha }
  return { rgb: run.shadow & 0xffffff, alpha: (alpha * (run.shadow >>> 24)) / 255 }
}

function strokeOf(run: Run, left: number, paint: Paint, isShadow: boolean): Stroke & { right: number } {
  const glyphs = []
  let x = left
  for (const character of run.text) {
    const glyph = run.obfuscated ? scrambled(glyphOf(character), Math.floor(x)) : glyphOf(character)
    const offset = isShadow ? glyph.dot : 0
    if (glyph.ink.length > 0) {
      glyphs.push({ glyph, x: x + offset, y: offset })
      if (run.bold) glyphs.push({ glyph, x: x + offset + glyph.dot, y: offset })
    }
    x += pixelsOf(character, run)
  }
  const offset = isShadow ? 1 : 0
  const heights = [...(run.strikethrough ? [3.5] : []), ...(run.underlined ? [8] : [])]
  const rules = heights.map((y) => ({ x: left - 1 + offset, y: y + offset, width: x - left + 1, height: 1 }))
  return { ...paint, italic: run.italic === true, glyphs, rules, right: x }
}

/** A label's paint in drawing order, from its own top left and before its scale. */
export function strokesOf({ line, rgb, alpha, shadow }: Label): Stroke[] {
  const shadows = []
  const faces = []
  let x = 0
  for (const run of line) {
    const paint = { rgb: run.color === undefined ? rgb : rgbOf(run.color), alpha }
    if (shadow) shadows.push(strokeOf(run, x, shadowPaint(run, paint), true))
    const face = strokeOf(run, x, paint, false)
    faces.push(face)
    x = face.right
  }
  return [...shadows, ...faces].filter((stroke) => stroke.alpha > 0)
}
