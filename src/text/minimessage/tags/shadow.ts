import { hexOf } from '../../color.js'
import { InvalidTagError } from '../../errors.js'
import { parseJavaInt, toJavaInt } from '../../java-numbers.js'
import { Tag, type StandardTag } from '../tag.js'
import { requireRgb } from './color.js'

const defaultAlpha = 0.25

function argbOfHex(rgba: string): number {
  const bytes = [1, 3, 5, 7].map((start) => parseJavaInt(rgba.slice(start, start + 2), 16))
  if (bytes.includes(undefined)) throw new InvalidTagError(`${JSON.stringify(rgba)} is not #RRGGBBAA`)
  const [red, green, blue, alpha] = bytes as [number, number, number, number]
  return (alpha << 24) | (red << 16) | (green << 8) | blue
}

/** `<shadow:#RRGGBBAA>` or `<shadow:colour[:alpha]>`, and `<!shadow>` for none. */
export const shadow: StandardTag = {
  names: ['shadow', '!shadow'],
  parse(args, _context, name) {
    if (name === '!shadow') {
      args.expectEnd()
      return Tag.styling({ shadow: 0 })
    }
    const value = args.popOr('it needs a colour').lowerValue
    if (value.startsWith('#') && value.length === 9) return Tag.styling({ shadow: argbOfHex(value) })
    const rgb = requireRgb(value)
    const alpha = args.hasNext() ? args.pop().asDouble() : defaultAlpha
    if (alpha === undefined) throw new InvalidTagError('the alpha must be a number from 0 to 1')
    return Tag.styling({ shadow: (toJavaInt(Math.fround(Math.fround(alpha) * 255)) << 24) | rgb })
  },
  writeStyle({ shadow: argb }) {
    if (argb === undefined) return []
    if (argb === 0) return [['!shadow']]
    return [['shadow', (hexOf(argb) + (argb >>> 24).toString(16).padStart(2, '0')).toUpperCase()]]
  },
}
