import { decorations, defaultAtlas, namespaced, setsDecoration } from './component.js'
import type { Component, Content, Draft, Hover, Style } from './component.js'
import type { DrawnHover, Run, Text } from './drawn.js'
import { checkTreeDepth } from './errors.js'
import { shortId } from './resource-id.js'
import { appendRun, textOfMerged } from './runs.js'
import { inherit } from './style.js'
import { splitTemplate } from './translation.js'

/** Takes a piece of text with its whole inherited style. */
export type Pen = (text: string, style: Style) => void

/** How `flatten` draws what depends on the client. */
export interface FlattenOptions {
  /** The style that the root inherits. */
  readonly style?: Style
  /** The language's template for a key. Without one the fallback shows, or else the key. */
  readonly translate?: (key: string) => string | undefined
  /** The name of the key that is bound to a keybind. Without one the keybind's id shows. */
  readonly keybind?: (key: string) => string | undefined
  /** What a template that lacks an argument shows: itself (the default), or a gap as before 1.19.4. */
  readonly missingArgument?: 'template' | 'empty'
  /** Hears of a template with a specifier such as `%d`. It shows unsubstituted. */
  readonly onBadTemplate?: (template: string) => void
  /**
   * Stands between the pieces and the runs, to apply `§` codes for example. It is called once for the text
   * and once for each tooltip. The pen that it returns gets every piece in order, empty ones too.
   */
  readonly pen?: (write: Pen) => Pen
}

type ContentOf<Kind> = Extract<Content, { kind: Kind }>

/** `%1$s%1$s` doubles its argument at each level, so repeats share a budget of components and characters. */
const repeatBudget = 200_000
const unstyled: Style = {}

class Flattener {
  private runs: Run[] = []
  private readonly write: Pen = (text, style) => {
    if (text !== '') this.add(text, style)
  }
  private pen = this.write
  private hovers: Map<Hover, DrawnHover> | undefined
  private depth = 0
  private openRepeats = 0
  private spentOnRepeats = 0

  constructor(private readonly options: FlattenOptions) {}

  draw(component: Component, style: Style): Text {
    const { runs, pen } = this
    this.runs = []
    this.pen = this.options.pen?.(this.write) ?? this.write
    this.visit(component, style)
    const drawn = textOfMerged(this.runs)
    this.runs = runs
    this.pen = pen
    return drawn
  }

  private visit({ content, style: own, children }: Component, parent: Style): void {
    if (this.openRepeats > 0 && ++this.spentOnRepeats > repeatBudget) return
    checkTreeDepth(++this.depth)
    const style = inherit(parent, own)
    if (content.kind === 'text') this.pen(content.text, style)
    else if (content.kind === 'translatable') this.translate(content, style)
    else if (content.kind === 'keybind') this.pen(this.options.keybind?.(content.key) ?? content.key, style)
    else if (content.kind === 'selector') this.pen(content.pattern, style)
    else if (content.kind === 'sprite' || content.kind === 'head') {
      const fallback = content.fallback && this.draw(content.fallback, {}).plain
      this.add(fallback || standInFor(content), style, content.kind)
    }
    // Scores and NBT are the server's to fill in. A client that gets one draws nothing.
    for (const child of children) this.visit(child, style)
    this.depth--
  }

  private translate({ key, fallback, args }: ContentOf<'translatable'>, style: Style): void {
    const template = this.options.translate?.(key) ?? fallback ?? key
    if (this.openRepeats > 0) this.spentOnRepeats += template.length
    const parts = splitTemplate(template)
    if (!parts) this.options.onBadTemplate?.(template)
    const lacksArgument = parts?.some((part) => typeof part === 'number' && !args[part])
    if (!parts || (lacksArgument && this.options.missingArgument !== 'empty'))
      return this.pen(template, style)

    const shown = new Set<number>()
    for (const part of parts) {
      if (typeof part === 'string') this.pen(part, style)
      else if (args[part]) {
        const repeats = shown.has(part) ? 1 : 0
        shown.add(part)
        this.openRepeats += repeats
        this.visit(args[part], style)
        this.openRepeats -= repeats
      }
    }
  }

  private add(text: string, style: Style, glyph?: Run['glyph']): void {
    if (this.openRepeats > 0) this.spentOnRepeats += text.length
    const { color } = style
    const run: Draft<Run> = color === undefined ? { text } : { text, color }
    if (setsDecoration(style))
      for (const decoration of decorations) if (style[decoration]) run[decoration] = true
    if (style.shadow !== undefined) run.shadow = style.shadow
    if (style.font !== undefined) run.font = style.font
    if (style.insertion !== undefined) run.insertion = style.insertion
    if (style.hover) run.hover = this.drawHover(style.hover)
    if (style.click) run.click = style.click
    if (glyph) run.glyph = glyph
    appendRun(this.runs, run)
  }

  private drawHover(hover: Hover): DrawnHover {
    const known = (this.hovers ??= new Map()).get(hover) as DrawnHover | undefined
    if (known) return known
    const drawn: Draft<DrawnHover> = { action: hover.action }
    const label = hover.action === 'show_text' ? hover.text : hover.name
    if (label) drawn.text = this.draw(label, {})
    if (hover.action === 'show_item') drawn.id = hover.id
    if (hover.action === 'show_entity') Object.assign(drawn, { id: hover.type, uuid: hover.uuid })
    this.hovers.set(hover, drawn)
    return drawn
  }
}

/** The game's own plain text for a picture. */
function standInFor(content: ContentOf<'sprite' | 'head'>): string {
  if (content.kind === 'head') return `[${content.name ?? 'unknown player'} head]`
  const atlas = namespaced(content.atlas) === defaultAtlas ? '' : `@${shortId(content.atlas)}`
  return `[${shortId(content.sprite)}${atlas}]`
}

/** A component as it is drawn: styles inherited, translations filled in, and equal neighbours merged. */
export function flatten(component: Component, options: FlattenOptions = {}): Text {
  return new Flattener(options).draw(component, options.style ?? unstyled)
}
