import type { Viewer } from '../observe/viewer.js'
import type { Color } from '../text/component.js'
import type { Text } from '../text/drawn.js'
import { splitLines, textOfRuns } from '../text/runs.js'
import * as read from '../view/index.js'
import type { Entity, View } from '../view/index.js'

/** One drawn line. Tab rows and sidebar lines can have a score at their right. */
export interface SurfaceLine {
  readonly text: Text
  readonly score?: Text | null
}

export type SurfaceName =
  | 'tab'
  | 'header'
  | 'footer'
  | 'nametags'
  | 'nametag'
  | 'sidebar'
  | 'bossBars'
  | 'chat'
  | 'title'
  | 'subtitle'
  | 'actionBar'
  | 'menu'
  | 'book'

interface Place {
  readonly name: SurfaceName
  readonly player?: Viewer | string
}

/** Splits at line feeds. */
export function linesIn(...texts: readonly (Text | null | undefined)[]): SurfaceLine[] {
  return texts.flatMap((text) => (text ? splitLines(text).map((line) => ({ text: line })) : []))
}

const readers: Record<
  SurfaceName,
  (view: View, at: number, player?: Viewer | string) => readonly SurfaceLine[]
> = {
  tab: (view) => read.tabOf(view).rows,
  header: (view) => linesIn(read.headerOf(view)),
  footer: (view) => linesIn(read.footerOf(view)),
  nametags: (view) => read.nametagsOf(view).flatMap(({ lines }) => linesIn(...lines)),
  nametag(view, _, player = '') {
    const entity = entityOf(view, player)
    return linesIn(...((entity && read.nametagOf(view, entity.entityId)?.lines) ?? []))
  },
  sidebar(view) {
    const sidebar = read.sidebarOf(view)
    return sidebar ? [{ text: sidebar.title }, ...sidebar.lines] : []
  },
  bossBars: (view) => read.bossBarsOf(view).map(({ title }) => ({ text: title })),
  chat: (view) => linesIn(...read.chatOf(view).map(({ text }) => text)),
  title: (view, at) => linesIn(read.titlesOf(view, at).title?.text),
  subtitle: (view, at) => linesIn(read.titlesOf(view, at).subtitle?.text),
  actionBar: (view, at) => linesIn(read.titlesOf(view, at).actionBar?.text),
  menu(view) {
    const menu = read.menuOf(view)
    return menu ? linesIn(menu.title, ...menu.items.flatMap(({ name, lore }) => [name, ...lore])) : []
  },
  book: (view) => linesIn(...(read.bookOf(view)?.pages ?? [])),
}

export function linesOn({ name, player }: Place, view: View, at: number): readonly SurfaceLine[] {
  return readers[name](view, at, player)
}

/** The entity that stands for a player in someone's view. */
export function entityOf(view: View, player: Viewer | string): Entity | undefined {
  if (typeof player === 'string') {
    return read.entityByUuid(view, player) ?? view.entities.find(({ profile }) => profile?.name === player)
  }
  // A plugin can give a nicked player another UUID, but the entity id stays.
  const sameId = view.entities.get(player.view.self.entityId)
  return read.entityByUuid(view, player.uuid) ?? (sameId?.profile ? sameId : undefined)
}

/** The line as a player reads it, score and all. */
export function wholeLine({ text, score }: SurfaceLine): Text {
  return score?.plain ? textOfRuns([...text.runs, { text: ' ' }, ...score.runs]) : text
}

export function plainLine({ text, score }: SurfaceLine): string {
  return score?.plain ? `${text.plain} ${score.plain}` : text.plain
}

export function defaultColorOf(name: SurfaceName): Color {
  return name === 'book' ? 'black' : 'white'
}
