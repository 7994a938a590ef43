import { colorNames, colorOf, namedColors, spellColor } from '../../color.js'
import { InvalidTagError } from '../../errors.js'
import { parseJavaInt } from '../../java-numbers.js'
import { Tag, type StandardTag } from '../tag.js'

const rgbByName = new Map<string, number>([
  ...colorNames.map((name) => [name, namedColors[name]] as const),
  ['grey', namedColors.gray],
  ['dark_grey', namedColors.dark_gray],
])

/** Hex is any integer, cut to 24 bits: `#abc` is `#000abc`. */
function findRgb(value: string): number | undefined {
  if (!value.startsWith('#')) return rgbByName.get(value)
  const int = parseJavaInt(value.slice(1), 16)
  return int === undefined ? undefined : int & 0xffffff
}

export function requireRgb(value: string): number {
  const rgb = findRgb(value)
  if (rgb === undefined) throw new InvalidTagError(`${JSON.stringify(value)} is not a colour`)
  return rgb
}

const longForms = ['color', 'colour', 'c']
const tagOf = (rgb: number): Tag => Tag.styling({ color: colorOf(rgb) })
const namedTags = new Map([...rgbByName].map(([name, rgb]) => [name, tagOf(rgb)]))

/** `<red>`, `<#ff5555>` and `<color:red>`. */
export const color: StandardTag = {
  names: [...longForms, ...rgbByName.keys()],
  matches: (name) => findRgb(name) !== undefined,
  parse(args, _context, name) {
    const value = longForms.includes(name) ? args.popOr('it needs a colour').lowerValue : name
    return namedTags.get(value) ?? tagOf(requireRgb(value))
  },
  writeStyle: (style) => (style.color === undefined ? [] : [[spellColor(style.color)]]),
}
