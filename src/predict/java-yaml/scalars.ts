import { formatJavaDouble } from '../../text/java-numbers.js'

export type ScalarType = 'text' | 'boolean' | 'integer' | 'decimal' | 'date' | 'null'

const yes = /^(yes|Yes|YES|true|True|TRUE|on|On|ON)$/
const no = /^(no|No|NO|false|False|FALSE|off|Off|OFF)$/
const nothing = /^(~|null|Null|NULL|)$/
const integer = /^[-+]?(0b_*[01][01_]*|0_*[0-7][0-7_]*|0|[1-9][\d_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/
const decimal = /^[-+]?(\d[\d_]*\.[\d_]*([eE][-+]?\d+)?|\d[\d_]*[eE][-+]?\d+|\.[\d_]+([eE][-+]?\d+)?)$/
const baseSixty = /^[-+]?([1-9][\d_]*(:[0-5]?\d)+|\d[\d_]*(:[0-5]?\d)+\.[\d_]*)$/
const date = /^\d{4}-\d\d-\d\d$|^\d{4}-\d\d?-\d\d?([Tt]|[ \t]+)\d\d?:\d\d:\d\d/
// SnakeYAML gives up on reading a longer scalar as a number.
const longestNumber = 1024

/** What SnakeYAML makes of an unquoted scalar, and the text that Java prints for the result. */
export function resolvePlain(source: string): { readonly type: ScalarType; readonly text: string } {
  if (yes.test(source) || no.test(source)) return { type: 'boolean', text: String(yes.test(source)) }
  if (nothing.test(source)) return { type: 'null', text: 'null' }
  if (source.length > longestNumber) return { type: 'text', text: source }

  const sign = source.startsWith('-') ? -1 : 1
  const digits = source.replace(/^[-+]|_/g, '')
  if (integer.test(source)) {
    return { type: 'integer', text: String(BigInt(sign) * BigInt(digits.replace(/^0(?=\d)/, '0o'))) }
  }
  if (baseSixty.test(source)) {
    const value = sign * digits.split(':').reduce((total, part) => total * 60 + Number(part), 0)
    return source.includes('.')
      ? { type: 'decimal', text: formatJavaDouble(value) }
      : { type: 'integer', text: String(value) }
  }
  if (decimal.test(source)) return { type: 'decimal', text: formatJavaDouble(sign * Number(digits)) }
  if (/^\.(inf|Inf|INF)$/.test(digits)) return { type: 'decimal', text: formatJavaDouble(sign * Infinity) }
  if (/^\.(nan|NaN|NAN)$/.test(source)) return { type: 'decimal', text: 'NaN' }
  return { type: date.test(source) ? 'date' : 'text', text: source }
}
