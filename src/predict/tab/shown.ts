// What a viewer has on the parts of its display, read with no scene, so that it can be asked after every packet.
import { type KnownPlayer, showsLayout } from '../../placeholders/players.js'
import {
  bossBarsOf,
  type Cursor,
  cursorOver,
  entityByUuid,
  entityCursor,
  keysWhere,
  nametagOf,
  rowsOf,
  sidebarOf,
  type TabRow,
  type View,
} from '../../view/index.js'
import { memoised } from '../../view/memo.js'
import type { PartId } from './check-view.js'
import { slotsInLayout } from './read-features.js'
import { type TabSurface, tabSurfaces } from './surfaces.js'

const orderOf = memoised(
  (view) => [rowsOf(view)],
  (view) => rowsOf(view).map(({ uuid }) => uuid),
)

/** It is the same object until the part is drawn otherwise. */
export function shownOn(view: View, surface: TabSurface, id: PartId): unknown {
  switch (surface) {
    case 'header':
    case 'footer':
      return view[surface]
    case 'sidebar':
      return sidebarOf(view)
    case 'bossBars':
      return bossBarsOf(view)
    case 'sorting':
      return orderOf(view)
    case 'layout':
      return showsLayout(view) && (typeof id === 'number' ? rowsOf(view)[id] : rowsOf(view))
    case 'list':
      return typeof id === 'string' ? rowsOf(view)[orderOf(view).indexOf(id)] : view.slots
    case 'nametags':
    case 'belowName':
      return typeof id === 'string' ? nametagOf(view, entityByUuid(view, id)?.entityId ?? NaN) : view.slots
  }
}

/** Strangers reorder the list all the time. */
const unsorted = tabSurfaces.filter((surface) => surface !== 'sorting')

/** The same for all that is not about a stranger. */
export function shownOfBots(view: View, bots: readonly KnownPlayer[]): unknown[] {
  const shown = unsorted.map((surface) => shownOn(view, surface, null))
  for (const bot of bots) {
    const { uuid } = bot.view.self
    shown.push(shownOn(view, 'list', uuid), shownOn(view, 'nametags', uuid))
  }
  return shown
}

/** Names the UUIDs of the players whose row or nametag may differ. */
export function playerCursor(): Cursor<string> {
  const redrawn = entityCursor()
  let rows: readonly TabRow[] = []
  let mayLackRows: boolean | undefined
  return cursorOver(({ before, after, players }) => {
    const [old, lacked] = [rows, mayLackRows]
    rows = rowsOf(after)
    mayLackRows = rows.length >= slotsInLayout || showsLayout(after)
    const uuids = [
      ...keysWhere('listed', players),
      ...keysWhere('profile', players),
      ...(mayLackRows === lacked ? [] : after.players.keys()),
    ]
    for (const entityId of redrawn(after)) {
      for (const view of [before, after]) {
        const entity = view.entities.get(entityId)
        if (entity?.profile && entity.uuid) uuids.push(entity.uuid)
      }
    }
    if (rows !== old) {
      for (const row of rows) if (!old.includes(row)) uuids.push(row.uuid)
      for (const row of old) if (!rows.includes(row)) uuids.push(row.uuid)
    }
    return uuids
  })
}
