import { channelsOf, hexOf, nearestBy, packChannels, rgbOf, type NamedColor } from '../color.js'
import type { Color } from '../component.js'

/** Turns `&` into `§` before a code, and lowers the code. */
export function toSectionCodes(input: string): string {
  return input.replace(/&([0-9a-fk-orx#])/gi, (_, code: string) => `§${code.toLowerCase()}`)
}

/** The named colour that TAB gives a client before 1.16. It is not always the one that Adventure would. */
export function nearestTabColor(color: Color): NamedColor {
  const channels = channelsOf(rgbOf(color))
  return nearestBy((rgb) =>
    Math.max(...channelsOf(rgb).map((value, index) => Math.abs(value - channels[index]!))),
  )
}

/** What gradients and hex colours are rewritten to. Colours are six hex digits. */
export interface Spelling {
  gradient(from: string, content: string, to: string): string
  color(digits: string): string
}

const hex = '([0-9a-fA-F]{6})'

const gradientForms = [
  new RegExp(`\\{#${hex}>\\}([^{]*)\\{#${hex}<\\}`, 'g'),
  new RegExp(`<#${hex}>((?:(?!<#[0-9a-fA-F]{6}>).)*?)</#${hex}>`, 'g'),
  new RegExp(`<\\$#${hex}>(.*?)<\\$#${hex}>`, 'g'),
  // An opener with no closer takes its line along, so that the openers after it do not each search again.
  new RegExp(`<gradient:#${hex}>(.*?)(?:</gradient:#${hex}>|$)`, 'gm'),
]
const colorForms = [`\\{#${hex}\\}`, `§#${hex}`, `#<${hex}>`].map((form) => new RegExp(form, 'g'))
const gradientJoint = new RegExp(`\\{#${hex}<>\\}`, 'g')

/** Rewrites each of TAB's ways to spell a gradient or a hex colour, in TAB's order. */
export function respellColors(input: string, spelling: Spelling): string {
  let output = input.replace(gradientJoint, '{#$1<}{#$1>}')
  for (const form of gradientForms) {
    output = output.replace(form, (whole, from: string, content: string, to: string | undefined) =>
      to === undefined ? whole : spelling.gradient(from, content, to),
    )
  }
  output = output.replace(/§x[§0-9a-fA-F]{12}/g, (code) =>
    spelling.color([3, 5, 7, 9, 11, 13].map((index) => code[index]).join('')),
  )
  for (const form of colorForms) output = output.replace(form, (_, digits: string) => spelling.color(digits))
  return output
}

const f32 = Math.fround

function expandGradient(from: string, content: string, to: string): string {
  if (content.length === 1) return `#${from}${content}`
  // TAB works in UTF-16 units, and takes a colour code for two characters.
  const units: string[] = []
  let decorations = ''
  for (const [unit, code] of content.matchAll(/§([k-or])|[^]/g)) {
    if (code === undefined) units.push(decorations + unit)
    else if (code === 'r') decorations = ''
    else if (!decorations.includes(code)) decorations += unit
  }
  const [start, end] = [channelsOf(parseInt(from, 16)), channelsOf(parseInt(to, 16))]
  const colored = units.map((unit, index) => {
    // A lone character after a code divides by zero, and turns black.
    const channel = (which: 0 | 1 | 2): number =>
      f32(start[which] + f32(f32((end[which] - start[which]) / (units.length - 1)) * index))
    return hexOf(packChannels(channel(0), channel(1), channel(2))) + unit
  })
  return colored.join('')
}

/** TAB's own spelling: a bare `#rrggbb`, and one of those for each character of a gradient. */
export const bareHex: Spelling = { gradient: expandGradient, color: (digits) => `#${digits}` }
