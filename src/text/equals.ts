import { isDeepStrictEqual } from 'node:util'
import { rgbOf } from './color.js'
import { decorations, namespaced, type Component, type Content, type Hover, type Style } from './component.js'
import { checkTreeDepth } from './errors.js'
import { defined } from './json/values.js'
import { inherit } from './style.js'

/** Merged text, or one thing that is not text, with all of its style. */
interface Piece {
  content: string | object
  readonly look: object
}

function hoverOf(hover: Hover, depth: number): object {
  if (hover.action === 'show_text') return piecesOf(hover.text, {}, depth)
  if (hover.action === 'show_item') return [namespaced(hover.id), hover.count, defined(hover.data ?? {})]
  return [namespaced(hover.type), hover.uuid, hover.name && piecesOf(hover.name, {}, depth)]
}

/** Many pieces may share one long tooltip. */
const knownHovers = new WeakMap<Hover, object>()

function knownHoverOf(hover: Hover, depth: number): object {
  if (!knownHovers.has(hover)) knownHovers.set(hover, hoverOf(hover, depth))
  return knownHovers.get(hover)!
}

function lookOf(style: Style, depth: number): object {
  return {
    color: style.color && rgbOf(style.color),
    decorations: decorations.filter((name) => style[name]),
    shadow: style.shadow,
    font: namespaced(style.font ?? 'default'),
    insertion: style.insertion,
    click: style.click && defined(style.click),
    hover: style.hover && knownHoverOf(style.hover, depth),
  }
}

function otherOf(content: Exclude<Content, { kind: 'text' }>, style: Style, depth: number): object {
  const inner = (part: Component | undefined): Piece[] | undefined => part && piecesOf(part, style, depth)
  if (content.kind === 'translatable') return defined({ ...content, args: content.args.map(inner) })
  if (content.kind === 'sprite' || content.kind === 'head')
    return defined({ ...content, fallback: inner(content.fallback) })
  if (content.kind === 'keybind' || content.kind === 'score') return content
  const interpret = (content.kind === 'nbt' && content.interpret) || undefined
  return defined({ ...content, interpret, separator: inner(content.separator) })
}

function piecesOf(component: Component, parent: Style, depth: number, pieces: Piece[] = []): Piece[] {
  checkTreeDepth(depth)
  const { content, children } = component
  const style = inherit(parent, component.style)
  if (content.kind !== 'text')
    pieces.push({ content: otherOf(content, style, depth + 1), look: lookOf(style, depth + 1) })
  else if (content.text !== '') {
    const [last, look] = [pieces.at(-1), lookOf(style, depth + 1)]
    if (typeof last?.content === 'string' && isDeepStrictEqual(last.look, look)) last.content += content.text
    else pieces.push({ content: content.text, look })
  }
  for (const child of children) piecesOf(child, style, depth + 1, pieces)
  return pieces
}

/** Whether two components draw and act alike for every reader, however their trees are shaped. */
export function equals(a: Component, b: Component): boolean {
  return a === b || isDeepStrictEqual(piecesOf(a, {}, 0), piecesOf(b, {}, 0))
}
