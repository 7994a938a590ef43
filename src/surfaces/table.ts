import type { View } from '../view/index.js'
import { abilities, bodies } from './bodies.js'
import { book } from './book.js'
import { bossBars } from './boss-bars.js'
import { chat } from './chat.js'
import type { SurfaceDefinition, Whom } from './definition.js'
import { dialog } from './dialog.js'
import { footer, header } from './header.js'
import { hotbar, inventory } from './inventory.js'
import type { SurfaceLine } from './line.js'
import { mapMarkers } from './map-markers.js'
import { menu } from './menu.js'
import { nametag, nametags } from './nametags.js'
import { sidebar } from './sidebar.js'
import { signs } from './signs.js'
import { sounds } from './sounds.js'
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
  /** The open dialog's title, body, inputs and buttons. */
  dialog,
  /** The names and lore of the items in the hotbar. */
  hotbar,
  /** The names and lore of all the bot's items. */
  inventory,
  /** The written lines of every sign within 64 blocks. */
  signs,
  /** The name of each marker on a map, or else its type. */
  mapMarkers,
  /** The names of the sounds that were heard, such as `minecraft:block.note_block.bell`. */
  sounds,
  /** A line for each fact about another player's body, such as `Alice head iron_helmet`. */
  bodies,
  /** The bot's game mode, and then `may fly` and `flying` where they hold. */
  abilities,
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

/** A surface, or the part of it that is about one player or has its `ownLines`. */
export interface Looked {
  readonly name: SurfaceName
  readonly player?: Whom
  ownLines?(view: View): readonly SurfaceLine[]
}

export function linesOn(surface: Looked, view: View, at: number): readonly SurfaceLine[] {
  return surface.ownLines?.(view) ?? surfaceTable[surface.name].lines(view, at, surface.player)
}

/** Why nothing can be said of a surface in this view, if that is so. */
export function whyUnseen(name: SurfaceName, view: View): string | undefined {
  const row = surfaceTable[name]
  if (view.client.edition >= (row.edition ?? 1)) return row.blindSpot?.(view)
  return `This recording was made before Onlooker kept the ${row.spoken ?? name}. Record it again.`
}
