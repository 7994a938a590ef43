import { PNG } from 'pngjs'
import { channelsOf } from '../text/color.js'
import type { Rectangle } from './font/glyph.js'
import type { Label, Paint, Panel, Shape } from './shapes.js'
import { italicLean, italicPivotY, strokesOf } from './strokes.js'

/** Where a shape's own origin falls in the image, and how many image pixels one of its pixels takes. */
interface Place {
  readonly x: number
  readonly y: number
  readonly scale: number
}

const moved = (place: Place, x: number, y: number, scale = 1): Place => ({
  x: place.x + x * place.scale,
  y: place.y + y * place.scale,
  scale: place.scale * scale,
})

function fill(image: PNG, place: Place, area: Rectangle, { rgb, alpha }: Paint, lean = 0): void {
  const { data, width, height } = image
  const corner = moved(place, area.x, area.y)
  const channels = channelsOf(rgb)
  const bottom = Math.min(height, Math.round(corner.y + area.height * place.scale))
  for (let y = Math.max(0, Math.round(corner.y)); y < bottom; y++) {
    const left = corner.x + lean * (place.y + italicPivotY * place.scale - y - 0.5)
    const right = Math.min(width, Math.round(left + area.width * place.scale))
    for (let x = Math.max(0, Math.round(left)); x < right; x++) {
      const pixel = (y * width + x) * 4
      for (let channel = 0; channel < 3; channel++) {
        const behind = data[pixel + channel] ?? 0
        data[pixel + channel] = Math.round(behind + ((channels[channel] ?? 0) - behind) * alpha)
      }
    }
  }
}

function paintLabel(image: PNG, place: Place, label: Label): void {
  for (const stroke of strokesOf(label)) {
    for (const { glyph, x, y } of stroke.glyphs) {
      for (const part of glyph.ink) {
        fill(image, place, { ...part, x: part.x + x, y: part.y + y }, stroke, stroke.italic ? italicLean : 0)
      }
    }
    for (const rule of stroke.rules) fill(image, place, rule, stroke)
  }
}

function paint(image: PNG, place: Place, shape: Shape): void {
  if (shape.kind === 'box') fill(image, place, shape, shape)
  else if (shape.kind === 'label') paintLabel(image, moved(place, shape.x, shape.y, shape.scale), shape)
  else for (const each of shape.shapes) paint(image, moved(place, shape.x, shape.y), each)
}

/** A whole PNG file. `scale` must be even, because Unifont's dots are half a pixel wide. */
export function pngOf({ width, height, shapes }: Panel, scale: number): Buffer {
  const image = new PNG({ width: width * scale, height: height * scale })
  image.data.fill(0xff)
  for (const shape of shapes) paint(image, { x: 0, y: 0, scale }, shape)
  // Most rows repeat the row above, which filter 2 turns into zeros.
  return PNG.sync.write(image, { filterType: 2, deflateStrategy: 0, deflateLevel: 6 })
}
