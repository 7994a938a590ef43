import { decorations, type Component } from '../component.js'
import { codeOfColor, decorationCodes } from '../legacy/codes.js'
import { nearestTabColor, toSectionCodes } from './colors.js'
import { parseTabText, type TabTextOptions } from './parse.js'

function codesOf({ style }: Component): string {
  const color = style.color && nearestTabColor(style.color)
  const colorCode = color === 'white' ? 'r' : color && codeOfColor(color)
  const codes = [colorCode, ...decorations.map((name) => style[name] && decorationCodes[name])]
  return codes.map((code) => (code ? `§${code}` : '')).join('')
}

/** The string of `§` codes that TAB writes for an old client. Every code in it counts towards a length limit. */
export function asLegacyString(source: string, options?: TabTextOptions): string {
  const input = toSectionCodes(source)
  if (!/[#<]|§x/.test(input)) return input
  let previous = ''
  const spell = (component: Component): string => {
    const codes = codesOf(component)
    const own =
      (codes === previous ? '' : codes) + (component.content.kind === 'text' ? component.content.text : '')
    previous = codes
    return own + component.children.map(spell).join('')
  }
  return spell(parseTabText(input, options))
}

/** The start of a string of codes, never ending in half a code. */
export const cutTo = (legacy: string, limit: number): string =>
  legacy.length > limit ? legacy.slice(0, limit).replace(/§$/, '') : legacy

/** The last colour of a string of codes, and the decorations that follow it. */
export function lastCodesOf(legacy: string): string {
  const codes = legacy.match(/§[0-9a-fk-or]/g) ?? []
  return codes
    .slice(
      Math.max(
        0,
        codes.findLastIndex((code) => !/[k-o]/.test(code)),
      ),
    )
    .join('')
}
