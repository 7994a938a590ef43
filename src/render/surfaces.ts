import { didYouMean } from '../support/did-you-mean.js'
import { UsageError } from '../support/errors.js'
import { type SectionName, surfaceRows } from '../surfaces/table.js'
import type { Text } from '../text/drawn.js'
import type { Snapshot } from '../view/snapshot-types.js'

/** What a snapshot holds besides text on a surface. */
type Extra = 'glows' | 'waypoints' | 'problems'

export type Surface = SectionName | Extra

/** The table's sections, each once. */
export const tableSections = new Map(surfaceRows.map(({ section }) => [section.name as Surface, section]))

/** The parts of a snapshot that can be shown or left out, in the order in which a terminal prints them. */
export const surfaces: readonly Surface[] = [
  ...[...tableSections.keys()].filter((name) => name !== 'chat'),
  'glows',
  'waypoints',
  'chat',
  'problems',
]

/** Every player has a game mode, so it is printed only when asked for. */
export const usualSurfaces = surfaces.filter((name) => name !== 'abilities')

/** What the table's rows give a section to draw as plain rows. */
export const plainTextsOf = (surface: Surface, snapshot: Snapshot): Text[] =>
  surfaceRows.flatMap(({ section }) => (section.name === surface && section.texts?.(snapshot)) || [])

/** Checks names that a user typed, in any letter case. */
export function surfacesNamed(names: readonly string[]): Surface[] {
  return names.map((name) => {
    const surface = surfaces.find((known) => known.toLowerCase() === name.toLowerCase())
    if (surface) return surface
    throw new UsageError(`"${name}" is not a surface. ${didYouMean(name, surfaces)}`)
  })
}
