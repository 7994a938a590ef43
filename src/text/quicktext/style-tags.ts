import { colorNames, colorOf, isNamedColor, namedColors } from '../color.js'
import { namespaced, type Component, type Decoration, type Style } from '../component.js'
import { parseJavaDouble, parseJavaInt } from '../java-numbers.js'
import { readComponent } from '../json/read.js'
import { plainOf, TextNode } from '../nodes/node.js'
import { isResourceId } from '../resource-id.js'
import { styleKeys, without, type StyleKey } from '../style.js'
import { transform } from '../transform.js'
import type { QuickTextArguments } from './arguments.js'
import {
  hardGradient,
  hsvGradient,
  oklabGradient,
  paint,
  rainbowGradient,
  type Gradient,
} from './gradients.js'
import { isYes, type QuickTextTag, type TagTable } from './tag.js'

type Wrap = (children: readonly TextNode[]) => TextNode

export const styling =
  (style: Style): Wrap =>
  (children) =>
    TextNode.styled(children, style)

/** A style made from an argument that may hold placeholders. */
export const stylingWith =
  (value: TextNode, styleOf: (value: Component) => Style): Wrap =>
  (children) =>
    TextNode.styled(children, ([resolved]) => styleOf(resolved!), [value])

const rewriting =
  (format: (content: Component) => Component): Wrap =>
  (children) => ({ kind: 'parent', children, values: [], format, rewrites: true })

/** As the game reads a colour: one of its own names, or hex of any length that fits. */
export function findRgb(value: string): number | undefined {
  if (isNamedColor(value)) return namedColors[value]
  const rgb = value.startsWith('#') ? parseJavaInt(value.slice(1), 16) : undefined
  return rgb !== undefined && rgb >= 0 && rgb <= 0xffffff ? rgb : undefined
}

export function colorStyle(value: string): Style {
  const rgb = findRgb(value)
  return rgb === undefined ? {} : { color: colorOf(rgb) }
}

const colorAliases: Readonly<Record<string, string>> = {
  gold: 'orange',
  gray: 'grey light_gray light_grey',
  dark_gray: 'dark_grey',
  light_purple: 'pink',
  dark_purple: 'purple',
}

const decorationTag =
  (decoration: Decoration): QuickTextTag =>
  (args) =>
    styling({ [decoration]: isYes(args.next('value') || 'true') })

function gradientTag(args: QuickTextArguments, type: string | undefined): Wrap {
  const colors = args.rest().flatMap((value) => findRgb(value) ?? [])
  if (type === 'hard' && colors.length === 0) return styling({})
  const gradient = (type === 'hard' ? hardGradient : type === 'hvs' ? hsvGradient : oklabGradient)(colors)
  return painting(gradient)
}

const painting = (gradient: Gradient): Wrap => rewriting((content) => paint(content, gradient))

function rainbowTag(args: QuickTextArguments): Wrap {
  const number = (fallback: number, ...keys: string[]): number =>
    Math.fround(parseJavaDouble(args.next(...keys) ?? '') ?? fallback)
  const frequency = number(1, 'frequency', 'freq', 'f')
  const saturation = number(1, 'saturation', 'sat', 's')
  const offset = number(0, 'offset', 'off', 'o')
  const length = parseJavaInt(args.next('length', 'len', 'l') ?? '') ?? -1
  return painting(rainbowGradient({ frequency, saturation, offset, period: length < 0 ? undefined : length }))
}

const clearing = (keys: readonly StyleKey[]): Wrap =>
  rewriting((content) =>
    transform(content, (part) => ({ ...part, style: without(part.style, keys) }), { tooltips: false }),
  )

function clearTag({ ordered }: QuickTextArguments): Wrap {
  if (ordered.length === 0 || ordered.includes('all')) return clearing(styleKeys)
  return clearing(styleKeys.filter((key) => ordered.includes(key === 'underlined' ? 'underline' : key)))
}

function fieldsOf({ keyed, groups }: QuickTextArguments): Record<string, unknown> {
  const nested = [...groups].map(([key, group]) => [key, fieldsOf(group)] as const)
  return Object.fromEntries<unknown>([...keyed, ...nested])
}

function rawStyleTag(args: QuickTextArguments): Wrap {
  const shadow = parseJavaInt(args.keyed.get('shadow_color') ?? '')
  const fields = { ...fieldsOf(args), shadow_color: shadow, text: '' }
  return styling(readComponent(fields, { onFault: () => {} }).style)
}

export const styleTags: TagTable = {
  ...Object.fromEntries(
    colorNames.map((color) => [`${color} ${colorAliases[color] ?? ''}`.trim(), () => styling({ color })]),
  ),
  // The original lists the game's reset code among the colours, where it does nothing.
  reset: () => styling({}),
  'color colour c': (args, parse) =>
    stylingWith(parse(args.next('value') ?? 'white'), (value) => colorStyle(plainOf(value))),
  'bold b': decorationTag('bold'),
  'italic i em': decorationTag('italic'),
  'underline underlined u': decorationTag('underlined'),
  'strikethrough st': decorationTag('strikethrough'),
  'obfuscated obf matrix': decorationTag('obfuscated'),
  font(args) {
    const font = args.next('value')
    return styling(font !== undefined && isResourceId(font) ? { font: namespaced(font) } : {})
  },
  'gradient gr': (args) => gradientTag(args, args.keyed.get('type')),
  'hard_gradient hgr': (args) => gradientTag(args, 'hard'),
  'rainbow rb': rainbowTag,
  clear: clearTag,
  'clear_color uncolor colorless': () => clearing(['color']),
  rawstyle: rawStyleTag,
}
