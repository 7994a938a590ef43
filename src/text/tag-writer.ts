import type { Component, Content, Style } from './component.js'
import { checkTreeDepth, NestingError } from './errors.js'

/** A tag's name and arguments, to be written. A component is written in the same format. */
export type TagParts = readonly [name: string, ...args: (string | Component)[]]

/** How a format of `<tag>…</tag>` pairs spells things. */
export interface TagSyntax {
  /** The tags that open a style, outermost first. */
  styleTags(style: Style): TagParts[]
  /** The tag for content that is not text, or else text to stand in for it. */
  contentTag(content: Content): TagParts | string
  /** A whole opening tag. `content` is given when the tag is for that, and so has no closer. */
  spell(name: string, args: readonly string[], content?: Content): string
  escape(text: string): string
  /** Whether tags that reach to the end are closed too. */
  readonly closesAll: boolean
}

/** Each level of text inside an argument doubles the backslashes of the levels within it. */
const maxArgumentNesting = 16

class TagWriter {
  private output = ''
  /** Held back so that it is escaped as a whole, even when it spans components. */
  private pendingText = ''
  private pendingClosers = ''

  constructor(
    private readonly syntax: TagSyntax,
    private readonly argumentDepth: number,
  ) {}

  write(component: Component, depth: number): string {
    this.visit(component, depth)
    if (!this.syntax.closesAll) this.pendingClosers = ''
    this.addMarkup('')
    return this.output
  }

  private visit({ content, style, children }: Component, depth: number): void {
    checkTreeDepth(depth)
    if (content.kind === 'text' && content.text === '' && children.length === 0) return
    const openers = this.syntax.styleTags(style)
    for (const parts of openers) this.addMarkup(this.spell(parts, depth))

    const own = content.kind === 'text' ? content.text : this.syntax.contentTag(content)
    if (typeof own !== 'string') this.addMarkup(this.spell(own, depth, content))
    else if (own !== '') {
      if (this.pendingClosers !== '') this.addMarkup('')
      this.pendingText += own
    }

    for (const child of children) this.visit(child, depth + 1)
    for (const [name] of openers.reverse()) this.pendingClosers += `</${name}>`
  }

  private addMarkup(markup: string): void {
    this.output += this.syntax.escape(this.pendingText) + this.pendingClosers + markup
    this.pendingText = this.pendingClosers = ''
  }

  private spell([name, ...args]: TagParts, depth: number, content?: Content): string {
    const values = args.map((arg) => (typeof arg === 'string' ? arg : this.inner(arg, depth)))
    return this.syntax.spell(name, values, content)
  }

  private inner(argument: Component, depth: number): string {
    if (this.argumentDepth < maxArgumentNesting) {
      return new TagWriter(this.syntax, this.argumentDepth + 1).write(argument, depth + 1)
    }
    throw new NestingError(
      `Tooltips and arguments are nested too deeply to write as tags: the limit is a depth of ${maxArgumentNesting}`,
    )
  }
}

export function writeTags(component: Component, syntax: TagSyntax): string {
  return new TagWriter(syntax, 0).write(component, 0)
}
