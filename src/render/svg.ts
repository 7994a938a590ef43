import { hexOf } from '../text/color.js'
import type { Run } from '../text/drawn.js'
import { lineHeight, pixelsOf } from './font/font.js'
import type { Glyph, Rectangle } from './font/glyph.js'
import { textOf, widthOf } from './lines.js'
import { escapeMarkup } from './markup.js'
import type { Label, Paint, Panel, Shape } from './shapes.js'
import { italicLean, italicPivotY, strokesOf, type Stroke } from './strokes.js'

const fill = ({ rgb, alpha }: Paint): string =>
  `fill="${hexOf(rgb)}"${alpha < 1 ? ` opacity="${Number(alpha.toFixed(3))}"` : ''}`

const outline = (parts: readonly Rectangle[]): string =>
  parts.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`).join('')

const lean = ` transform="matrix(1 0 ${-italicLean} 1 ${italicLean * italicPivotY} 0)"`

/** The markup that makes a stretch of text answer to the pointer; `place` holds its position as attributes. */
export type Hotspot = (run: Run, place: string) => string

const tooltip: Hotspot = ({ hover }, place) => {
  const words = hover?.text?.plain ?? hover?.id
  return words ? `<rect ${place} fill-opacity="0"><title>${escapeMarkup(words)}</title></rect>` : ''
}

/** Turns shapes into SVG elements, and collects the characters that they refer to. */
export class SvgWriter {
  readonly #glyphs = new Set<Glyph>()
  readonly #hotspot: Hotspot

  constructor(hotspot = tooltip) {
    this.#hotspot = hotspot
  }

  element(shape: Shape): string {
    if (shape.kind === 'box') return `<path d="${outline([shape])}" ${fill(shape)}/>`
    const moves = shape.x === 0 && shape.y === 0 ? [] : [`translate(${shape.x} ${shape.y})`]
    if (shape.kind === 'label' && shape.scale !== 1) moves.push(`scale(${shape.scale})`)
    const content =
      shape.kind === 'label' ? this.#label(shape) : shape.shapes.map((each) => this.element(each)).join('')
    return moves.length === 0 ? content : `<g transform="${moves.join(' ')}">${content}</g>`
  }

  /** Must be in the same document as the elements. */
  definitions(): string {
    const paths = [...this.#glyphs].map(({ code, ink }) => `<path id="c${code}" d="${outline(ink)}"/>`)
    return `<defs>${paths.join('')}</defs>`
  }

  #stroke(stroke: Stroke): string {
    const uses = stroke.glyphs.map(({ glyph, x, y }) => {
      this.#glyphs.add(glyph)
      return `<use href="#c${glyph.code}" x="${x}"${y === 0 ? '' : ` y="${y}"`}/>`
    })
    const characters = stroke.italic ? `<g${lean}>${uses.join('')}</g>` : uses.join('')
    const rules = stroke.rules.length > 0 ? `<path d="${outline(stroke.rules)}"/>` : ''
    return `<g ${fill(stroke)}>${characters}${rules}</g>`
  }

  #label(label: Label): string {
    const parts = strokesOf(label).map((stroke) => this.#stroke(stroke))
    const hotspots = []
    let x = 0
    for (const run of label.line) {
      const width = widthOf([run], pixelsOf)
      hotspots.push(this.#hotspot(run, `x="${x}" width="${width}" height="${lineHeight}"`))
      x += width
    }
    // Unpainted, over the pixels: it lets the words be found, selected and read aloud.
    const words = escapeMarkup(textOf(label.line).plain)
    const overlay = `<text y="7" font-size="8" textLength="${x}" fill-opacity="0">${words}</text>`
    return [...parts, words.trim() === '' ? '' : overlay, ...hotspots].join('')
  }
}

/** A whole SVG file. `scale` sets the size at which it opens. */
export function svgOf({ width, height, shapes }: Panel, title: string, scale: number): string {
  const writer = new SvgWriter()
  const body = shapes.map((shape) => writer.element(shape)).join('\n')
  const size = `width="${width * scale}" height="${height * scale}" viewBox="0 0 ${width} ${height}"`
  const head = `<svg xmlns="http://www.w3.org/2000/svg" ${size}><title>${escapeMarkup(title)}</title>`
  return `${head}\n${writer.definitions()}\n${body}\n</svg>\n`
}
