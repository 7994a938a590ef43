import { colorNames, type NamedColor } from '../color.js'
import type { Decoration } from '../component.js'

/** What a character means after `§` or `&`. */
export type LegacyCode =
  | { readonly kind: 'color'; readonly color: string }
  | { readonly kind: 'decoration'; readonly decoration: Decoration }
  | { readonly kind: 'reset' }

/** In the order that Adventure writes them. */
export const decorationCodes = {
  obfuscated: 'k',
  bold: 'l',
  strikethrough: 'm',
  underlined: 'n',
  italic: 'o',
} as const satisfies Record<Decoration, string>

export function codeOfColor(color: NamedColor): string {
  return colorNames.indexOf(color).toString(16)
}

const lowerCaseCodes: [string, LegacyCode][] = [
  ...colorNames.map((color): [string, LegacyCode] => [codeOfColor(color), { kind: 'color', color }]),
  ...Object.entries(decorationCodes).map(([name, code]): [string, LegacyCode] => [
    code,
    { kind: 'decoration', decoration: name as Decoration },
  ]),
  ['r', { kind: 'reset' }],
]

/** Every code, by its character in either case. */
export const legacyCodes: ReadonlyMap<string, LegacyCode> = new Map(
  lowerCaseCodes.flatMap(([character, code]) => [
    [character, code],
    [character.toUpperCase(), code],
  ]),
)
