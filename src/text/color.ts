import type { Color } from './component.js'
import { TextError } from './errors.js'

/** The sixteen named colours and their RGB values, in the order of their legacy codes `0` to `f`. */
export const namedColors = {
  black: 0x000000,
  dark_blue: 0x0000aa,
  dark_green: 0x00aa00,
  dark_aqua: 0x00aaaa,
  dark_red: 0xaa0000,
  dark_purple: 0xaa00aa,
  gold: 0xffaa00,
  gray: 0xaaaaaa,
  dark_gray: 0x555555,
  blue: 0x5555ff,
  green: 0x55ff55,
  aqua: 0x55ffff,
  red: 0xff5555,
  light_purple: 0xff55ff,
  yellow: 0xffff55,
  white: 0xffffff,
} as const

export type NamedColor = keyof typeof namedColors

/** A name's index is its legacy code. */
export const colorNames = Object.keys(namedColors) as readonly NamedColor[]

const f32 = Math.fround
const namesByRgb = new Map<number, NamedColor>(colorNames.map((name) => [namedColors[name], name]))
const hexBytes = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))

export function isNamedColor(name: string): name is NamedColor {
  // Looking a string up as a key interns it, which is slow for the endless hex colours of an animation.
  return name[0] !== '#' && Object.hasOwn(namedColors, name)
}

function isHexColor(value: string): boolean {
  return /^#[0-9a-f]{6}$/i.test(value)
}

/** A colour as `0xrrggbb`. */
export function rgbOf(color: Color): number {
  if (isNamedColor(color)) return namedColors[color]
  if (isHexColor(color)) return parseInt(color.slice(1), 16)
  throw new TextError(`${JSON.stringify(color)} is not a colour: use a name such as red, or #rrggbb`)
}

/** `0xrrggbb` as lower-case `#rrggbb`. */
export function hexOf(rgb: number): string {
  return `#${hexBytes[(rgb >> 16) & 0xff]}${hexBytes[(rgb >> 8) & 0xff]}${hexBytes[rgb & 0xff]}`
}

/** The name of `0xrrggbb` if it has one, else `#rrggbb`. */
export function colorOf(rgb: number): Color {
  return namesByRgb.get(rgb & 0xffffff) ?? hexOf(rgb)
}

/** A colour as Adventure writes it: its name if it has one, else upper-case `#RRGGBB`. */
export function spellColor(color: Color): string {
  const rgb = rgbOf(color)
  return namesByRgb.get(rgb) ?? hexOf(rgb).toUpperCase()
}

/** Whether two colours look the same: `red` and `#ff5555` do. */
export function sameColor(a: Color | undefined, b: Color | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && rgbOf(a) === rgbOf(b))
}

export type Triple = readonly [number, number, number]

export function channelsOf(rgb: number): Triple {
  return [(rgb >> 16) & 0xff, (rgb >> 8) & 0xff, rgb & 0xff]
}

/** Channels are cut to whole numbers and wrap at 256, as they do in the Java libraries. */
export function packChannels(red: number, green: number, blue: number): number {
  return ((red & 0xff) << 16) | ((green & 0xff) << 8) | (blue & 0xff)
}

/** Channels on 0 to 1, scaled in single precision. */
export function packFractions([red, green, blue]: Triple): number {
  return packChannels(f32(red * 255), f32(green * 255), f32(blue * 255))
}

export function mapTriple(triple: Triple, map: (value: number, index: 0 | 1 | 2) => number): Triple {
  return [map(triple[0], 0), map(triple[1], 1), map(triple[2], 2)]
}

/** The named colour with the least distance. The earliest wins a tie. */
export function nearestBy(distanceTo: (rgb: number) => number): NamedColor {
  const distances = colorNames.map((name) => distanceTo(namedColors[name]))
  return colorNames[distances.indexOf(Math.min(...distances))]!
}

function hsvOf(rgb: number): Triple {
  const [r, g, b] = mapTriple(channelsOf(rgb), (channel) => f32(channel / 255))
  const max = Math.max(r, g, b)
  const delta = f32(max - Math.min(r, g, b))
  if (delta === 0) return [0, 0, max]

  let sector: number
  if (r === max) sector = f32(f32(g - b) / delta)
  else if (g === max) sector = f32(2 + f32(f32(b - r) / delta))
  else sector = f32(4 + f32(f32(r - g) / delta))
  const degrees = f32(sector * 60)
  return [f32((degrees < 0 ? f32(degrees + 360) : degrees) / 360), f32(delta / max), max]
}

/** The named colour that Adventure sends in place of `color` to a client before 1.16. */
export function nearestNamedColor(color: Color): NamedColor {
  if (isNamedColor(color)) return color
  const [hue, saturation, value] = hsvOf(rgbOf(color))
  const squared = (difference: number): number => f32(f32(difference) ** 2)
  return nearestBy((rgb) => {
    const other = hsvOf(rgb)
    const hueGap = Math.abs(f32(hue - other[0]))
    const hueDistance = 3 * Math.min(hueGap, f32(1 - hueGap))
    return f32(f32(squared(hueDistance) + squared(saturation - other[1])) + squared(value - other[2]))
  })
}
