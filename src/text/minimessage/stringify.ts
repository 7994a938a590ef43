import type { Component } from '../component.js'
import { checkTreeDepth, NestingError } from '../errors.js'
import { escape } from './escape.js'
import { standardTags } from './standard-tags.js'
import type { StandardTag, TagParts } from './tag.js'

/** How MiniMessage is written. */
export interface MiniMessageStringifyOptions {
  /** Also close the tags that reach to the end, so that strict mode reads the result. */
  readonly strict?: boolean
}

const tags: readonly StandardTag[] = Object.values(standardTags)

/** Each level of text inside an argument doubles the backslashes of the levels within it. */
const maxArgumentNesting = 16

function quoted(argument: string): string {
  if (/^[\w.#@+-]+(?:\/[\w.-]+)*$/.test(argument)) return argument
  if (argument.includes("'")) return `"${argument.replace(/["\\]/g, '\\$&')}"`
  return `'${argument.replaceAll('\\', '\\\\')}'`
}

class Writer {
  private output = ''
  /** Held back so that a legacy code is seen even when it spans two components. */
  private pendingText = ''
  /** Held back because those at the very end are optional. */
  private pendingClosers = ''

  constructor(
    private readonly strict: boolean,
    private readonly argumentDepth: number,
  ) {}

  write(component: Component, depth: number): string {
    this.visit(component, depth)
    return this.output + escape(this.pendingText) + (this.strict ? this.pendingClosers : '')
  }

  private visit({ content, style, children }: Component, depth: number): void {
    checkTreeDepth(depth)
    if (content.kind === 'text' && content.text === '' && children.length === 0) return
    const openers = tags.flatMap((tag) => tag.writeStyle?.(style) ?? [])
    for (const parts of openers) this.addMarkup(`<${this.spell(parts, depth)}>`)

    if (content.kind === 'text') {
      if (this.pendingClosers !== '') this.addMarkup('')
      this.pendingText += content.text
    } else {
      const parts = tags.map((tag) => tag.writeContent?.(content)).find((found) => found !== undefined)!
      const staysOpen = content.kind !== 'sprite' && content.kind !== 'head'
      this.addMarkup(`<${this.spell(parts, depth)}${staysOpen ? '/' : ''}>`)
    }

    for (const child of children) this.visit(child, depth + 1)
    for (const [name] of openers.reverse()) this.pendingClosers += `</${name}>`
  }

  private addMarkup(markup: string): void {
    this.output += escape(this.pendingText) + this.pendingClosers + markup
    this.pendingText = this.pendingClosers = ''
  }

  private spell([name, ...args]: TagParts, depth: number): string {
    const values = args.map((arg) => (typeof arg === 'string' ? arg : this.inner(arg, depth)))
    return [name, ...values.map(quoted)].join(':')
  }

  private inner(argument: Component, depth: number): string {
    if (this.argumentDepth >= maxArgumentNesting) {
      throw new NestingError(
        `Tooltips and arguments are nested too deeply for MiniMessage: the limit is a depth of ${maxArgumentNesting}`,
      )
    }
    return new Writer(this.strict, this.argumentDepth + 1).write(argument, depth + 1)
  }
}

export function stringifyMiniMessage(
  component: Component,
  options: MiniMessageStringifyOptions = {},
): string {
  return new Writer(options.strict ?? false, 0).write(component, 0)
}
