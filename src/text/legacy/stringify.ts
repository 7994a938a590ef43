import { colorOf, isNamedColor, nearestNamedColor, rgbOf } from '../color.js'
import type { Color, Component, Decoration } from '../component.js'
import type { Run } from '../drawn.js'
import { flatten, type FlattenOptions } from '../flatten.js'
import { codeOfColor, decorationCodes } from './codes.js'

/** How legacy text is written. */
export interface LegacyStringifyOptions extends Pick<FlattenOptions, 'translate' | 'keybind'> {
  /** The character that starts a code. The default is `&`. */
  readonly character?: string
  /** `&#rrggbb` (the default), `&x&r&r&g&g&b&b`, or the nearest named colour for clients before 1.16. */
  readonly hex?: 'short' | 'repeated' | 'nearest'
}

const decorationsInOrder = Object.keys(decorationCodes) as Decoration[]

function codeFor(given: Color, character: string, hex: LegacyStringifyOptions['hex']): string {
  const color = hex === 'nearest' ? nearestNamedColor(given) : colorOf(rgbOf(given))
  if (isNamedColor(color)) return character + codeOfColor(color)
  if (hex !== 'repeated') return character + color
  return [...`x${color.slice(1)}`].map((digit) => character + digit).join('')
}

export function spellRuns(
  runs: readonly Run[],
  { character = '&', hex }: LegacyStringifyOptions = {},
): string {
  const reset = `${character}r`
  let output = ''
  let currentColor = reset
  let current: Omit<Run, 'text'> = {}
  for (const run of runs) {
    const color = run.color === undefined ? reset : codeFor(run.color, character, hex)
    // Only a colour or a reset switches a decoration off.
    if (color !== currentColor || decorationsInOrder.some((name) => current[name] && !run[name])) {
      output += color
      current = {}
    }
    for (const name of decorationsInOrder) {
      if (run[name] && !current[name]) output += character + decorationCodes[name]
    }
    output += run.text
    current = run
    currentColor = color
  }
  return output
}

export function stringifyLegacy(component: Component, options: LegacyStringifyOptions = {}): string {
  const { translate, keybind } = options
  return spellRuns(flatten(component, { translate, keybind }).runs, options)
}
