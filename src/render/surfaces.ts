import { didYouMean } from '../support/did-you-mean.js'
import { UsageError } from '../support/errors.js'

/** The parts of a snapshot that can be shown or left out, in the order in which a terminal prints them. */
export const surfaces = [
  'tab',
  'nametags',
  'sidebar',
  'bossBars',
  'titles',
  'menu',
  'book',
  'glows',
  'waypoints',
  'chat',
  'problems',
] as const

export type Surface = (typeof surfaces)[number]

/** Checks names that a user typed, in any letter case. */
export function surfacesNamed(names: readonly string[]): Surface[] {
  return names.map((name) => {
    const surface = surfaces.find((known) => known.toLowerCase() === name.toLowerCase())
    if (surface) return surface
    throw new UsageError(`"${name}" is not a surface. ${didYouMean(name, surfaces)}`)
  })
}
