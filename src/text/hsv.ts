import type { Triple } from './color.js'

/**
 * Red, green and blue on 0 to 1, from the sixth of the hue circle and the way through it.
 * `round` is applied after each operation, to follow a library that works in single precision.
 */
export function rgbOfSector(
  sector: number,
  [fraction, saturation, value]: Triple,
  round = (exact: number): number => exact,
): Triple {
  const dimmed = (amount: number): number => round(value * round(1 - round(amount * saturation)))
  const [low, falling, rising] = [dimmed(1), dimmed(fraction), dimmed(round(1 - fraction))]
  if (sector === 0) return [value, rising, low]
  if (sector === 1) return [falling, value, low]
  if (sector === 2) return [low, value, rising]
  if (sector === 3) return [low, falling, value]
  return sector === 4 ? [rising, low, value] : [value, low, falling]
}
