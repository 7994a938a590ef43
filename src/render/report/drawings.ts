import type { Run } from '../../text/drawn.js'
import { linesOf, type StyledLine } from '../lines.js'
import { escapeMarkup } from '../markup.js'
import type { Shape } from '../shapes.js'
import { SvgWriter } from '../svg.js'
import { htmlOf } from './html-text.js'
import type { Drawings, Html, Placements } from './report-types.js'

/** Gives equal values one index, and makes each only once. */
class Numbered<Value> {
  readonly values: Value[] = []
  readonly #indexes = new Map<string, number>()

  indexOf(key: string, make: () => Value): number {
    let index = this.#indexes.get(key)
    if (index === undefined) this.#indexes.set(key, (index = this.values.push(make()) - 1))
    return index
  }
}

/** What pointing at a run shows, and what clicking it does. */
function tooltipLines({ hover, click, insertion }: Run): StyledLine[] {
  const fact = (name: string, value?: string): StyledLine[] =>
    value === undefined
      ? []
      : [
          [
            { text: `${name}: `, color: 'dark_aqua' },
            { text: value, color: 'gray' },
          ],
        ]
  return [
    ...(hover?.text ? linesOf(hover.text) : []),
    ...fact(hover?.action === 'show_item' ? 'item' : 'entity', hover?.id),
    ...fact('uuid', hover?.uuid),
    ...fact(`click, ${click?.action}`, click?.value),
    ...fact('shift-click inserts', insertion),
  ]
}

/** Stores each distinct line, icon and panel once, however many frames, bots and runs show it. */
export class DrawingStore {
  readonly #elements = new Numbered<Html>()
  readonly #panels = new Numbered<Placements>()
  readonly #lines = new Numbered<Html>()
  readonly #sections = new Numbered<number[]>()
  readonly #tooltips = new Numbered<Drawings['tooltips'][number]>()
  readonly #writer = new SvgWriter((run, place) => this.#hotspot(run, place))

  /** The index of the panel that these shapes make up. */
  add(shapes: readonly Shape[]): number {
    const placements = shapes.flatMap((shape) => {
      const atOrigin = { ...shape, x: 0, y: 0 }
      const index = this.#elements.indexOf(JSON.stringify(atOrigin), () => this.#writer.element(atOrigin))
      return [index, shape.x, shape.y]
    })
    return this.#panels.indexOf(placements.join(), () => placements)
  }

  /** The index of the section of text that these lines make up. */
  addText(lines: readonly StyledLine[]): number {
    const indexes = lines.map(htmlOf).map((html) => this.#lines.indexOf(html, () => html))
    return this.#sections.indexOf(indexes.join(), () => indexes)
  }

  get drawings(): Drawings {
    return {
      elements: this.#elements.values,
      panels: this.#panels.values,
      lines: this.#lines.values,
      sections: this.#sections.values,
      tooltips: this.#tooltips.values,
      definitions: this.#writer.definitions(),
    }
  }

  #hotspot(run: Run, place: string): string {
    const html = tooltipLines(run).map(htmlOf).join('<br>')
    if (html === '') return ''
    const on = escapeMarkup(run.text)
    const index = this.#tooltips.indexOf(`${on}<${html}`, () => ({ on, html }))
    return `<rect ${place} data-tooltip="${index}"/>`
  }
}
