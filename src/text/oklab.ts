import { mapTriple, type Triple } from './color.js'

export type Matrix = readonly [Triple, Triple, Triple]
type Rounding = (value: number) => number

const exact: Rounding = (value) => value

/** `round` is applied after each operation, to follow a library that works in single precision. */
export function multiply(matrix: Matrix, [x, y, z]: Triple, round = exact): Triple {
  const row = ([a, b, c]: Triple): number =>
    round(round(round(round(a) * x) + round(round(b) * y)) + round(round(c) * z))
  return [row(matrix[0]), row(matrix[1]), row(matrix[2])]
}

// Björn Ottosson's matrices, by way of the eye's three cone responses.
const rgbToCones: Matrix = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
]
const conesToLab: Matrix = [
  [0.2104542553, 0.793617785, -0.0040720468],
  [1.9779984951, -2.428592205, 0.4505937099],
  [0.0259040371, 0.7827717662, -0.808675766],
]
const labToCones: Matrix = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
]
const conesToRgb: Matrix = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
]

/** From linear RGB on 0 to 1. */
export function toOklab(linear: Triple, round = exact): Triple {
  const cones = mapTriple(multiply(rgbToCones, linear, round), (cone) => round(Math.cbrt(cone)))
  return multiply(conesToLab, cones, round)
}

export function fromOklab(lab: Triple, round = exact): Triple {
  const cones = mapTriple(multiply(labToCones, lab, round), (root) => round(round(root * root) * root))
  return multiply(conesToRgb, cones, round)
}
