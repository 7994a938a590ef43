import { channelsOf, colorOf, mapTriple, packFractions, type Triple } from '../color.js'
import { componentOf, text, type Component } from '../component.js'
import { checkTreeDepth } from '../errors.js'
import { rgbOfSector } from '../hsv.js'
import { toJavaInt } from '../java-numbers.js'
import { plainOf } from '../nodes/node.js'
import { fromOklab, toOklab } from '../oklab.js'

/** The `0xrrggbb` at a position, given how long the text is. */
export type Gradient = (index: number, length: number) => number

const f32 = Math.fround
const clamp = (value: number): number => Math.min(Math.max(value, 0), 1)
const fractionsOf = (rgb: number): Triple => mapTriple(channelsOf(rgb), (channel) => f32(channel / 255))

/** The original's sixths of the circle are only roughly sixths. */
function roughHsvOf(rgb: number): Triple {
  const [r, g, b] = fractionsOf(rgb)
  const max = Math.max(r, g, b)
  const delta = f32(max - Math.min(r, g, b))
  if (delta === 0) return [0, 0, max]
  const [difference, offset] = max === r ? [g - b, 1] : max === g ? [b - r, 0.333] : [r - g, 0.666]
  const hue = f32(f32(f32(0.1666) * f32(f32(difference) / delta)) + f32(offset)) % 1
  return [hue, f32(delta / max), max]
}

/** From a hue of 1 on, the sector wraps but the way through it does not. Below 0 all is black. */
function rgbOfHsv(hue: number, saturation: number, value: number): number {
  const sixths = f32(hue * 6)
  const sector = toJavaInt(sixths) % 6
  return sector < 0 ? 0 : packFractions(rgbOfSector(sector, [f32(sixths - sector), saturation, value], f32))
}

/** The stops on either side of a position, and how far along it is. The last stop is seldom reached. */
function between(stops: readonly Triple[], index: number, length: number): [Triple, Triple, number, number] {
  const last = stops.length - 1
  const size = f32(length / Math.max(last, 1))
  const segment = toJavaInt(f32(index / size))
  const steps = f32(index % size)
  return [stops[Math.min(segment, last)]!, stops[Math.min(segment + 1, last)]!, f32(steps / size), steps]
}

/** The matrices are applied straight to sRGB, with no gamma. */
export function oklabGradient(colors: readonly number[]): Gradient {
  const stops = colors.length > 0 ? colors.map((rgb) => toOklab(fractionsOf(rgb), f32)) : [[1, 1, 1] as const]
  return (index, length) => {
    const [from, to, amount] = between(stops, index, length)
    const lab = mapTriple(from, (start, axis) => f32(start + f32(amount * f32(to[axis] - start))))
    return packFractions(mapTriple(fromOklab(lab, f32), clamp))
  }
}

export function hsvGradient(colors: readonly number[]): Gradient {
  const stops = colors.length > 0 ? colors.map(roughHsvOf) : [[1, 1, 1] as const]
  return (index, length) => {
    const [from, to, amount, steps] = between(stops, index, length)
    const gap = f32(to[0] - from[0])
    const turn = Math.abs(gap) > 0.50001 ? f32(gap - Math.sign(gap)) : gap
    const hue = f32(from[0] + turn * (Math.max(stops.length - 1, 1) / length) * steps)
    const blend = (axis: 1 | 2): number =>
      clamp(f32(f32(to[axis] * amount) + f32(from[axis] * f32(1 - amount))))
    return rgbOfHsv(clamp(hue < 0 ? f32(hue + 1) : hue > 1 ? f32(hue - 1) : hue), blend(1), blend(2))
  }
}

export function hardGradient(colors: readonly number[]): Gradient {
  return (index, length) =>
    colors[Math.min(toJavaInt(f32(index / f32(length / colors.length))), colors.length - 1)]!
}

export interface Rainbow {
  readonly frequency: number
  readonly saturation: number
  readonly offset: number
  /** How many characters one turn takes, if not the whole text. */
  readonly period: number | undefined
}

export function rainbowGradient({ frequency, saturation, offset, period }: Rainbow): Gradient {
  return (index, length) => {
    const travelled = f32(f32(index * frequency) + f32(Math.max(-frequency, 0) * length))
    const hue = f32(f32(travelled / ((period ?? length) + 1)) + offset)
    return rgbOfHsv(period === undefined ? hue : hue % 1, saturation, 1)
  }
}

/** In UTF-16 units. `sizeOfOther` measures what is not text. */
function lengthOf(component: Component, sizeOfOther: (other: Component) => number, depth: number): number {
  checkTreeDepth(depth)
  const { content, children } = component
  let length = content.kind === 'text' ? content.text.length : sizeOfOther(componentOf(content))
  for (const child of children) length += lengthOf(child, sizeOfOther, depth + 1)
  return length
}

const drawnLength = (other: Component): number => plainOf(other).length

export function paint(whole: Component, gradient: Gradient): Component {
  const length = lengthOf(whole, () => 1, 0)
  let index = 0
  const nextStyle = (): { color: string } => ({ color: colorOf(gradient(index++, length)) })

  const visit = (component: Component): Component => {
    const { content, style, children } = component
    if (style.color !== undefined) {
      index += lengthOf(component, drawnLength, 0)
      return component
    }
    const parts: Component[] = []
    if (content.kind !== 'text') parts.push({ content, style: nextStyle(), children: [] })
    else if (content.text === '') index++
    else for (const character of content.text) parts.push(text(character, nextStyle()))
    for (const child of children) parts.push(visit(child))
    return text('', style, parts)
  }
  return visit(whole)
}
