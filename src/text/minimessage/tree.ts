import { text, type Component, type Style } from '../component.js'
import { inherit } from '../style.js'
import { sequence } from '../transform.js'
import type { Tag } from './tag.js'

/** A tag that has been opened and not yet closed. */
export interface OpenTag {
  readonly tag: Tag
  /** In lower case. */
  readonly name: string
  readonly args: readonly string[]
  readonly position: number
  readonly children: Component[]
}

function styled(style: Style, children: readonly Component[]): Component {
  const only = children.length === 1 ? children[0]! : undefined
  if (!only || only.children.length > 0) return text('', style, children)
  return { content: only.content, style: inherit(style, only.style), children: only.children }
}

export function applyTag(tag: Tag, children: readonly Component[]): Component {
  if (tag.kind === 'styling') return styled(tag.style, children)
  if (tag.kind === 'modifying') return tag.modify(sequence(children))
  if (tag.kind !== 'inserting') return sequence(children)
  const { component } = tag
  return children.length === 0 ? component : { ...component, children: [...component.children, ...children] }
}

/** The components of a parse so far, with the tags that are still open. */
export class Tree {
  readonly open: OpenTag[] = []
  private readonly top: Component[] = []

  add(component: Component): void {
    const siblings = this.open.length === 0 ? this.top : this.open[this.open.length - 1]!.children
    siblings.push(component)
  }

  /** The level of the nearest open tag that a closer matches, or -1. */
  levelOf(name: string, args: readonly string[]): number {
    for (let level = this.open.length - 1; level >= 0; level--) {
      const opener = this.open[level]!
      if (opener.name === name && args.every((arg, index) => arg === opener.args[index])) return level
    }
    return -1
  }

  /** Closes the tag at a level and all those inside it. */
  closeFrom(level: number): void {
    while (this.open.length > level) {
      const { tag, children } = this.open.pop()!
      this.add(applyTag(tag, children))
    }
  }

  finish(): Component {
    this.closeFrom(0)
    return sequence(this.top)
  }
}
