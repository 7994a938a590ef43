import type { Rectangle } from './font/glyph.js'
import type { StyledLine } from './lines.js'

export interface Paint {
  /** `0xrrggbb`. */
  readonly rgb: number
  /** From 0 to 1. */
  readonly alpha: number
}

export interface Box extends Rectangle, Paint {
  readonly kind: 'box'
}

/** One line of text. `rgb` is for runs with no colour of their own. */
export interface Label extends Paint {
  readonly kind: 'label'
  readonly x: number
  readonly y: number
  readonly line: StyledLine
  readonly shadow: boolean
  readonly scale: number
}

export interface Group {
  readonly kind: 'group'
  readonly x: number
  readonly y: number
  readonly shapes: readonly Shape[]
}

/** What a picture is made of, in the game's interface pixels. SVG, PNG and the report all draw these. */
export type Shape = Box | Label | Group

export interface Size {
  readonly width: number
  readonly height: number
}

/** Shapes in drawing order, and the room that they take. */
export interface Panel extends Size {
  readonly shapes: readonly Shape[]
}

export const black = (alpha: number): Paint => ({ rgb: 0x000000, alpha })
export const solid = (rgb: number): Paint => ({ rgb, alpha: 1 })

export function box(x: number, y: number, width: number, height: number, paint: Paint): Box {
  return { kind: 'box', x, y, width, height, ...paint }
}

export function label(
  x: number,
  y: number,
  line: StyledLine,
  look: Partial<Pick<Label, 'rgb' | 'alpha' | 'shadow' | 'scale'>> = {},
): Label {
  return {
    kind: 'label',
    x: Math.floor(x),
    y,
    line,
    rgb: 0xffffff,
    alpha: 1,
    shadow: true,
    scale: 1,
    ...look,
  }
}

export const group = (x: number, y: number, shapes: readonly Shape[]): Group => ({
  kind: 'group',
  x: Math.floor(x),
  y: Math.floor(y),
  shapes,
})

export const largest = (sizes: readonly number[]): number => sizes.reduce((a, b) => Math.max(a, b), 0)

/** Panels one below the other, centred. */
export function column(panels: readonly Panel[], gap: number): Panel {
  const width = largest(panels.map((panel) => panel.width))
  let y = 0
  const shapes = panels.map((panel) => {
    const placed = group((width - panel.width) / 2, y, panel.shapes)
    y += panel.height + gap
    return placed
  })
  return { width, height: Math.max(0, y - gap), shapes }
}

/** Panels from left to right, in as many rows as `maxWidth` needs. */
export function flow(
  panels: readonly Panel[],
  maxWidth: number,
  gap: number,
  align: 'top' | 'bottom',
): Panel {
  const rows: Panel[][] = []
  let used = Infinity
  for (const panel of panels) {
    if (used + panel.width > maxWidth) {
      rows.push([])
      used = 0
    }
    rows.at(-1)?.push(panel)
    used += panel.width + gap
  }
  const rowOf = (members: readonly Panel[]): Panel => {
    const height = largest(members.map((panel) => panel.height))
    let x = 0
    const shapes = members.map((panel) => {
      const placed = group(x, align === 'top' ? 0 : height - panel.height, panel.shapes)
      x += panel.width + gap
      return placed
    })
    return { width: x - gap, height, shapes }
  }
  return column(rows.map(rowOf), gap)
}
