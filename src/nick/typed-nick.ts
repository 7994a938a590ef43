import type { Component } from '../text/component.js'
import { formats } from '../text/formats.js'
import { plain } from '../text/plain.js'

const strippedBy =
  (parse: (input: string) => Component) =>
  (input: string): string => {
    try {
      return plain.stringify(parse(input))
    } catch {
      // What a format refuses is no markup of that format.
      return input
    }
  }

const markups = [formats['tab-minimessage'], formats.minimessage, formats.quicktext, formats.markdown].map(
  (format) => strippedBy((input) => format.parse(input)),
)
const withoutLegacyCodes = strippedBy((input) => formats.legacy.parse(input))

/** The names that plugins may draw for a typed nick, the likeliest first: `&cHeron` is `Heron`. */
export function readingsOf(typed: string): string[] {
  const readings = markups.flatMap((strip) => [strip(withoutLegacyCodes(typed)), strip(typed)])
  const read = readings.map((name) => name.trim()).filter((name) => name !== '' && name !== typed.trim())
  // `R&B` may be meant as it stands, but a nick that opens with markup is not.
  const isMarkup = read.length > 0 && /^[&§<{#]/.test(typed)
  return [...new Set([...read.sort((a, b) => a.length - b.length), ...(isMarkup ? [] : [typed.trim()])])]
}
