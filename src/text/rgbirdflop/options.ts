import { TextError } from '../errors.js'
import { colorSpaces, type GradientType } from './color-spaces.js'

/** A colour, and where it sits from 0 to 100. */
export interface ColorStop {
  readonly hex: string
  readonly pos: number
}

/** How a gradient is spelled. */
export interface GradientFormat {
  /** `MiniMessage`, `JSON`, or a template: `$1` to `$6` are hex digits, `$f` decoration codes, `$c` the text. */
  readonly color: string
  /** What starts each decoration code. */
  readonly char?: string
  /** This and the next four wrap the whole output, which takes the place of `$t`. */
  readonly bold?: string
  readonly italic?: string
  readonly underline?: string
  readonly strikethrough?: string
  readonly obfuscate?: string
}

/** The options of RGBirdflop's `generateOutput`, under its names. */
export interface GradientOptions {
  readonly text: string
  readonly colors: readonly ColorStop[]
  /** Only MiniMessage and JSON can hold these. */
  readonly shadowcolors: readonly ColorStop[] | null
  readonly format: GradientFormat
  readonly gradientType: GradientType
  /** How many characters share each colour. */
  readonly colorlength: number
  /** Leave whitespace unstyled. It still takes its step of the gradient. */
  readonly trimspaces: boolean
  /** Text around the output, which takes the place of each `$t`. */
  readonly prefixsuffix: string
  /** Write a template's markup in lower case. */
  readonly lowercase: boolean
  readonly bold: boolean
  readonly italic: boolean
  readonly underline: boolean
  readonly strikethrough: boolean
  readonly obfuscate: boolean
}

/** RGBirdflop's output formats, in its order. */
export const formats = [
  {
    color: 'MiniMessage',
    bold: '<b>$t</b>',
    italic: '<i>$t</i>',
    underline: '<u>$t</u>',
    strikethrough: '<st>$t</st>',
    obfuscate: '<obf>$t</obf>',
  },
  { color: '&#$1$2$3$4$5$6$f$c', char: '&' },
  { color: 'JSON' },
  { color: '§x§$1§$2§$3§$4§$5§$6$f$c', char: '§' },
  { color: '&x&$1&$2&$3&$4&$5&$6$f$c', char: '&' },
  { color: '<#$1$2$3$4$5$6>$f$c', char: '&' },
  {
    color: '[COLOR=#$1$2$3$4$5$6]$c[/COLOR]',
    bold: '[BOLD]$t[/BOLD]',
    italic: '[ITALIC]$t[/ITALIC]',
    underline: '[UNDERLINE]$t[/UNDERLINE]',
    strikethrough: '[STRIKETHROUGH]$t[/STRIKETHROUGH]',
  },
] as const satisfies readonly GradientFormat[]

/** What `generateOutput` takes for an option that is left out. */
export const rgbDefaults: GradientOptions = {
  text: '',
  colors: [
    { hex: '#ffffff', pos: 0 },
    { hex: '#000000', pos: 100 },
  ],
  shadowcolors: null,
  format: formats[1],
  gradientType: 'rgb',
  colorlength: 1,
  trimspaces: true,
  prefixsuffix: '',
  lowercase: false,
  bold: false,
  italic: false,
  underline: false,
  strikethrough: false,
  obfuscate: false,
}

function checkedStops(stops: readonly ColorStop[]): ColorStop[] {
  const checked = stops.map(({ hex, pos }) => {
    const digits = /^#?([0-9a-f]{6}|[0-9a-f]{3})$/i.exec(hex)?.[1]
    if (digits === undefined) throw new TextError(`${JSON.stringify(hex)} is not a colour: use #rrggbb`)
    if (!(pos >= 0 && pos <= 100)) throw new TextError(`The pos of ${hex} must be from 0 to 100, not ${pos}`)
    return { hex: `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`, pos }
  })
  return checked.sort((a, b) => a.pos - b.pos)
}

/** With the defaults filled in, and the stops in order. */
export function checkedOptions(given: Partial<GradientOptions>): GradientOptions {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined)
  const options = { ...rgbDefaults, ...Object.fromEntries(stated) }
  const { colors, shadowcolors, colorlength, gradientType } = options
  if (colors.length === 0) throw new TextError('A gradient needs at least one colour')
  if (!Number.isInteger(colorlength) || colorlength < 1) {
    throw new TextError(`colorlength must be a whole number from 1, not ${colorlength}`)
  }
  if (!Object.hasOwn(colorSpaces, gradientType)) {
    throw new TextError(
      `gradientType must be one of ${Object.keys(colorSpaces).join(', ')}, not ${gradientType}`,
    )
  }
  return {
    ...options,
    colors: checkedStops(colors),
    shadowcolors: shadowcolors?.length ? checkedStops(shadowcolors) : null,
  }
}
