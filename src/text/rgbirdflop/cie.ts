import { mapTriple, type Triple } from '../color.js'
import { multiply, type Matrix } from '../oklab.js'

// CIELAB and CIELUV for sRGB, whose white is D65. Each converts from or to linear RGB on 0 to 1.

const rgbToXyz: Matrix = [
  [0.4124564, 0.3575761, 0.1804375],
  [0.2126729, 0.7151522, 0.072175],
  [0.0193339, 0.119192, 0.9503041],
]
const xyzToRgb: Matrix = [
  [3.2404542, -1.5371385, -0.4985314],
  [-0.969266, 1.8760108, 0.041556],
  [0.0556434, -0.2040259, 1.0572252],
]
const white: Triple = [0.95047, 1, 1.08883]
const epsilon = 216 / 24389
const kappa = 24389 / 27

const compress = (ratio: number): number => (ratio > epsilon ? Math.cbrt(ratio) : (kappa * ratio + 16) / 116)
const expand = (root: number): number => (root ** 3 > epsilon ? root ** 3 : (116 * root - 16) / kappa)

export function toLab(linear: Triple): Triple {
  const [x, y, z] = mapTriple(multiply(rgbToXyz, linear), (value, axis) => compress(value / white[axis]))
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)]
}

export function fromLab([lightness, a, b]: Triple): Triple {
  const y = (lightness + 16) / 116
  const xyz = mapTriple([y + a / 500, y, y - b / 200], (root, axis) => expand(root) * white[axis])
  return multiply(xyzToRgb, xyz)
}

function chromaticity([x, y, z]: Triple): [number, number] {
  const total = x + 15 * y + 3 * z
  return [(4 * x) / total, (9 * y) / total]
}

const [whiteU, whiteV] = chromaticity(white)

export function toLuv(linear: Triple): Triple {
  const xyz = multiply(rgbToXyz, linear)
  if (xyz[1] === 0) return [0, 0, 0]
  const lightness = 116 * compress(xyz[1]) - 16
  const [u, v] = chromaticity(xyz)
  return [lightness, 13 * lightness * (u - whiteU), 13 * lightness * (v - whiteV)]
}

export function fromLuv([lightness, uStar, vStar]: Triple): Triple {
  if (lightness === 0) return [0, 0, 0]
  const u = uStar / (13 * lightness) + whiteU
  const v = vStar / (13 * lightness) + whiteV
  const y = expand((lightness + 16) / 116)
  return multiply(xyzToRgb, [(y * 9 * u) / (4 * v), y, (y * (12 - 3 * u - 20 * v)) / (4 * v)])
}
