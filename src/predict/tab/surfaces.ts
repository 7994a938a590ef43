import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'

export const tabSurfaces = [
  'header',
  'footer',
  'list',
  'sorting',
  'layout',
  'nametags',
  'belowName',
  'sidebar',
  'bossBars',
] as const

/** A part of the display that a TAB config decides. */
export type TabSurface = (typeof tabSurfaces)[number]

export function tabSurfacesNamed(names: readonly string[]): TabSurface[] {
  if (names.length === 0) throw new UsageError(`Name at least one of: ${tabSurfaces.join(', ')}.`)
  return names.map((name) => {
    const surface = tabSurfaces.find((known) => known.toLowerCase() === name.toLowerCase())
    if (surface) return surface
    throw new UsageError(`"${name}" is not a part of a TAB config. ${didYouMean(name, tabSurfaces)}`)
  })
}
