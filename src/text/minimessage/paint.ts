import { channelsOf, colorOf, packChannels } from '../color.js'
import { text, type Component } from '../component.js'
import { checkTreeDepth } from '../errors.js'
import { Tag } from './tag.js'

/** The `0xrrggbb` of each position, given how many there are. */
export type Palette = (count: number) => (index: number) => number

interface Size {
  characters: number
  /** Components that are not text. */
  others: number
}

/** What a gradient has painted, so that each gradient around it need not walk it again. */
const painted = new WeakMap<Component, Size>()

function countCodePoints(value: string): number {
  return value.length - (value.match(/[\ud800-\udbff][\udc00-\udfff]/g)?.length ?? 0)
}

function measure(component: Component, size: Size = { characters: 0, others: 0 }, depth = 0): Size {
  checkTreeDepth(depth)
  const { content, children } = component
  const known = children.length > 0 ? painted.get(component) : undefined
  if (known) {
    size.characters += known.characters
    size.others += known.others
    return size
  }
  if (content.kind === 'text') size.characters += countCodePoints(content.text)
  else size.others++
  for (const child of children) measure(child, size, depth + 1)
  return size
}

function paint(whole: Component, palette: Palette): Component {
  const size = measure(whole)
  const rgbAt = palette(size.characters + size.others)
  let index = 0

  const visit = (component: Component): Component => {
    const { content, style, children } = component
    if (style.color !== undefined || painted.has(component)) {
      // Adventure counts what is not text towards the length, but does not step past it here.
      index += measure(component).characters
      return component
    }
    if (content.kind !== 'text') {
      return { content, style: { ...style, color: colorOf(rgbAt(index++)) }, children: children.map(visit) }
    }
    if (content.text === '') return text('', style, children.map(visit))

    const characters: Component[] = []
    for (const character of content.text) characters.push(text(character, { color: colorOf(rgbAt(index++)) }))
    const own = text('', style, characters)
    // As in Adventure, the children of an inserted component that has text no longer inherit its style.
    return children.length === 0 ? own : text('', {}, [own, ...children.map(visit)])
  }

  const result = visit(whole)
  if (result.children.length > 0) painted.set(result, size)
  return result
}

/** A tag that gives each character inside it a colour, unless the character has one of its own. */
export function paintingTag(palette: Palette): Tag {
  return Tag.modifying((content) => paint(content, palette))
}

const f32 = Math.fround

/** Adventure's blend of two colours, in single precision. */
export function mix(amount: number, from: number, to: number): number {
  const t = Math.min(1, Math.max(0, amount))
  const [a, b] = [channelsOf(from), channelsOf(to)]
  const channel = (index: 0 | 1 | 2): number => Math.round(f32(a[index] + f32(t * (b[index] - a[index]))))
  return packChannels(channel(0), channel(1), channel(2))
}
