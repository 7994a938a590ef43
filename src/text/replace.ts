import { asComponent, type ComponentLike } from './builders.js'
import { text, type Component } from './component.js'
import { transform } from './transform.js'

/** How far `replaceText` goes. */
export interface ReplaceOptions {
  /** Stop after this many matches. */
  readonly times?: number
  /** Also look inside tooltips. On by default. */
  readonly tooltips?: boolean
}

function globalPattern(pattern: string | RegExp): RegExp {
  if (typeof pattern === 'string') return new RegExp(pattern.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'g')
  return new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`)
}

/** Makes a component's own text its first child, so that a walk from the inside meets text in reading order. */
function textAsChild(component: Component): Component {
  const { content, style, children } = component
  if (content.kind !== 'text' || content.text === '' || children.length === 0) return component
  return text('', style, [text(content.text), ...children])
}

/** Replaces matches, which inherit the style around them. As in Adventure, a match lies within one component. */
export function replaceText(
  root: Component,
  pattern: string | RegExp,
  replacement: ComponentLike | ((match: RegExpMatchArray) => ComponentLike),
  { times = Infinity, tooltips = true }: ReplaceOptions = {},
): Component {
  const matcher = globalPattern(pattern)
  let replaced = 0

  const replaceIn = (component: Component): Component => {
    const { content, style } = component
    if (content.kind !== 'text' || content.text === '') return component
    const parts: Component[] = []
    let from = 0
    for (const match of content.text.matchAll(matcher)) {
      if (replaced++ >= times) break
      if (match.index > from) parts.push(text(content.text.slice(from, match.index)))
      parts.push(asComponent(typeof replacement === 'function' ? replacement(match) : replacement))
      from = match.index + match[0].length
    }
    if (parts.length === 0) return component
    if (from < content.text.length) parts.push(text(content.text.slice(from)))
    return text('', style, parts)
  }
  return transform(transform(root, textAsChild), replaceIn, { tooltips })
}
