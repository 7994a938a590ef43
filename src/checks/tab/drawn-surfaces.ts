import type { TabSurface } from '../../predict/tab/surfaces.js'
import type { Surface } from '../../render/surfaces.js'

const drawnWith: Readonly<Record<TabSurface, Surface>> = {
  header: 'tab',
  footer: 'tab',
  list: 'tab',
  sorting: 'tab',
  layout: 'tab',
  nametags: 'nametags',
  belowName: 'nametags',
  sidebar: 'sidebar',
  bossBars: 'bossBars',
}

/** The surfaces to draw for some parts of a TAB config. */
export const drawnSurfacesOf = (parts: readonly TabSurface[]): Surface[] => [
  ...new Set(parts.map((part) => drawnWith[part])),
]
