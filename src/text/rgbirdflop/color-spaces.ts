import { mapTriple, type Triple } from '../color.js'
import { rgbOfSector } from '../hsv.js'
import { fromOklab, toOklab } from '../oklab.js'
import { fromLab, fromLuv, toLab, toLuv } from './cie.js'

/** Coordinates in which two colours are blended. RGB is on 0 to 255, and may be out of range coming back. */
interface ColorSpace {
  fromRgb(rgb: Triple): Triple
  toRgb(coordinates: Triple): Triple
  /** Whether the first coordinate is a hue in degrees. */
  readonly hasHue: boolean
}

const toFractions = (rgb: Triple): Triple => mapTriple(rgb, (channel) => channel / 255)
const toBytes = (fractions: Triple): Triple => mapTriple(fractions, (channel) => channel * 255)

function hueAndRange(rgb: Triple): { hue: number; max: number; min: number } {
  const [r, g, b] = toFractions(rgb)
  const [max, min] = [Math.max(r, g, b), Math.min(r, g, b)]
  if (max === min) return { hue: 0, max, min }
  const [difference, sector] = max === r ? [g - b, g < b ? 6 : 0] : max === g ? [b - r, 2] : [r - g, 4]
  return { hue: ((difference / (max - min) + sector) / 6) * 360, max, min }
}

// Channels often land on a half. RGBirdflop works in degrees and percent, and any other scale rounds some
// of those halves the other way.
const hsl: ColorSpace = {
  hasHue: true,
  fromRgb(rgb) {
    const { hue, max, min } = hueAndRange(rgb)
    const lightness = (max + min) / 2
    const saturation = max === min ? 0 : (max - min) / (lightness > 0.5 ? 2 - max - min : max + min)
    return [hue, saturation * 100, lightness * 100]
  },
  toRgb([degrees, saturationPercent, lightnessPercent]) {
    const [hue, saturation, lightness] = [degrees / 360, saturationPercent / 100, lightnessPercent / 100]
    if (saturation === 0) return toBytes([lightness, lightness, lightness])
    const high =
      lightness < 0.5 ? lightness * (1 + saturation) : lightness + saturation - lightness * saturation
    const low = 2 * lightness - high
    const channel = (shifted: number): number => {
      const turn = shifted < 0 ? shifted + 1 : shifted > 1 ? shifted - 1 : shifted
      if (turn < 1 / 6) return low + (high - low) * 6 * turn
      if (turn < 1 / 2) return high
      return turn < 2 / 3 ? low + (high - low) * (2 / 3 - turn) * 6 : low
    }
    return toBytes(mapTriple([hue + 1 / 3, hue, hue - 1 / 3], channel))
  },
}

const hsv: ColorSpace = {
  hasHue: true,
  fromRgb(rgb) {
    const { hue, max, min } = hueAndRange(rgb)
    return [hue, max === 0 ? 0 : (max - min) / max, max]
  },
  toRgb([degrees, saturation, value]) {
    const sector = Math.floor(degrees / 60)
    return toBytes(rgbOfSector(sector, [degrees / 60 - sector, saturation, value]))
  },
}

const removeGamma = (value: number): number =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
const applyGamma = (value: number): number =>
  value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055

function perceptual(fromLinear: (linear: Triple) => Triple, toLinear: (point: Triple) => Triple): ColorSpace {
  return {
    hasHue: false,
    fromRgb: (rgb) => fromLinear(mapTriple(toFractions(rgb), removeGamma)),
    toRgb: (point) => toBytes(mapTriple(toLinear(point), applyGamma)),
  }
}

/** The same space as hue, chroma and lightness. */
function polar(space: ColorSpace): ColorSpace {
  return {
    hasHue: true,
    fromRgb(rgb) {
      const [lightness, a, b] = space.fromRgb(rgb)
      const degrees = Math.atan2(b, a) * (180 / Math.PI)
      return [degrees < 0 ? degrees + 360 : degrees, Math.hypot(a, b), lightness]
    },
    toRgb([degrees, chroma, lightness]) {
      const radians = degrees * (Math.PI / 180)
      return space.toRgb([lightness, chroma * Math.cos(radians), chroma * Math.sin(radians)])
    },
  }
}

const oklab = perceptual(toOklab, fromOklab)

export const colorSpaces = {
  rgb: { hasHue: false, fromRgb: (rgb) => rgb, toRgb: (rgb) => rgb },
  hsl,
  hsv,
  oklab,
  oklch: polar(oklab),
  cielab: perceptual(toLab, fromLab),
  luvLch: polar(perceptual(toLuv, fromLuv)),
} satisfies Record<string, ColorSpace>

/** The space in which a gradient is blended. `hsv` is a true HSV blend; RGBirdflop itself gives `rgb` for it. */
export type GradientType = keyof typeof colorSpaces

/** Blends two colours. A hue goes the shorter way round. */
export function blender(type: GradientType, fromRgb: Triple, toRgb: Triple): (amount: number) => Triple {
  const space: ColorSpace = colorSpaces[type]
  const [from, to] = [space.fromRgb(fromRgb), space.fromRgb(toRgb)]
  return (amount) => {
    const point = mapTriple(from, (start, axis) => {
      const gap = to[axis] - start
      if (axis > 0 || !space.hasHue) return start + gap * amount
      const hue = start + (Math.abs(gap) > 180 ? gap - Math.sign(gap) * 360 : gap) * amount
      const positive = hue < 0 ? hue + 360 : hue
      return positive >= 360 ? positive - 360 : positive
    })
    return mapTriple(space.toRgb(point), (channel) => Math.round(Math.min(Math.max(channel, 0), 255)))
  }
}
