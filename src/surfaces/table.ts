import type { View } from '../view/index.js'
import { book } from './book.js'
import { bossBars } from './boss-bars.js'
import { chat } from './chat.js'
import type { SurfaceDefinition, Whom } from './definition.js'
import { footer, header } from './header.js'
import type { SurfaceLine } from './line.js'
import { menu } from './menu.js'
import { nametag, nametags } from './nametags.js'
import { sidebar } from './sidebar.js'
import { tab } from './tab.js'
import { actionBar, subtitle, title } from './titles.js'

/** Every surface. A row's key is the member of a bot and the key in YAML, and its comment is that member's. */
export const surfaceTable = {
  /** The rows of the tab list. */
  tab,
  /** Every nametag and hologram in sight. */
  nametags,
  /** The lines over one player, which a bot gives through `nametagOf`. */
  nametag,
  /** The sidebar's title and lines. */
  sidebar,
  header,
  footer,
  bossBars,
  title,
  subtitle,
  actionBar,
  chat,
  menu,
  book,
}

export type SurfaceName = keyof typeof surfaceTable
type Row = (typeof surfaceTable)[SurfaceName]
export type DrawnLeakName = NonNullable<Row['leak']>['name']
export type TrafficName = Row['traffic']['name']
export type SectionName = Row['section']['name']

export const surfaceNames = Object.keys(surfaceTable) as SurfaceName[]

export const surfaceRows: readonly (Row & { readonly name: SurfaceName })[] = surfaceNames.map((name) => ({
  ...surfaceTable[name],
  name,
}))

export const surfacesThatAre = (...lives: readonly SurfaceDefinition['life'][]): SurfaceName[] =>
  surfaceNames.filter((name) => lives.includes(surfaceTable[name].life))

/** Those that are judged by what arrives, and not by what is there. */
export const messageSurfaces = surfacesThatAre('timed', 'logged')

export function linesOn(
  { name, player }: { readonly name: SurfaceName; readonly player?: Whom },
  view: View,
  at: number,
): readonly SurfaceLine[] {
  return surfaceTable[name].lines(view, at, player)
}
