import type { Click, Color, Decoration } from './component.js'

/** A tooltip as drawn. `text` is the tooltip's text, or the item's or entity's name. */
export interface DrawnHover {
  readonly action: 'show_text' | 'show_item' | 'show_entity'
  readonly text?: Text
  /** The item's id or the entity's type. */
  readonly id?: string
  readonly uuid?: string
}

/** A stretch of characters in one style. An absent colour means the surface's default. */
export interface Run extends Readonly<Partial<Record<Decoration, true>>> {
  readonly text: string
  readonly color?: Color
  readonly shadow?: number
  readonly font?: string
  readonly insertion?: string
  readonly hover?: DrawnHover
  readonly click?: Click
  /** Set when the run is one picture; `text` is then its plain stand-in. */
  readonly glyph?: 'sprite' | 'head'
}

/** Text as drawn: translated, with `§` codes applied. No run is empty, and neighbours differ in style. */
export interface Text {
  readonly plain: string
  readonly runs: readonly Run[]
}
