import type { Whom } from '../../surfaces/definition.js'
import { followLines, partsOf } from '../../surfaces/follow.js'
import { type SurfaceLine, wholeLine } from '../../surfaces/line.js'
import { entityOf } from '../../surfaces/nametags.js'
import { surfacesThatAre } from '../../surfaces/table.js'
import type { Text } from '../../text/drawn.js'
import { wordFinder } from '../../text/words.js'
import {
  cursorAlong,
  cursorOver,
  type Entity,
  entityCursor,
  Follower,
  keysWhere,
  nametagLinesOf,
  nothing,
  onceWhileSame,
  rowsOf,
  type TabRow,
  type View,
} from '../../view/index.js'
import { memoised } from '../../view/memo.js'

/** A player, with every name that they may be shown under. */
export interface Sitter {
  readonly player: Exclude<Whom, string>
  readonly names: readonly string[]
}

/** The parts of a view that are about one player. */
export interface Sighting {
  readonly view: View
  readonly entities: readonly Entity[]
  readonly rows: readonly TabRow[]
  readonly uuids: readonly string[]
  /** The lines that name them: on each of the `sharedSurfaces`, and then on holograms. */
  readonly named: readonly (readonly SurfaceLine[])[]
}

/** Those on which only a name ties a line to a player. */
export const sharedSurfaces = surfacesThatAre('standing').filter(
  (name) => !['tab', 'nametags', 'nametag', 'bodies'].includes(name),
)

const wordsOfRows = memoised(
  (view) => [rowsOf(view)],
  (view) => rowsOf(view).map(({ text }) => text.plain),
)

/** Takes one viewer's views. It gives the same sighting until something about the player may have changed. */
export function sightingsOf({ player, names }: Sitter): (view: View) => Sighting {
  const finders = names.map((name) => wordFinder(name, { ignoreCase: true }))
  const isNamed = (text: Text | string | undefined): boolean =>
    text !== undefined && finders.some((find) => find(text))
  const namesakes = new Follower(
    cursorOver(({ entities }) => keysWhere('profile', entities)),
    (view, entityId) => (isNamed(view.entities.get(entityId)?.profile?.name) ? [entityId] : nothing),
  )
  const namedRows = new Follower(cursorAlong(rowsOf), (view, index) => {
    const row = rowsOf(view)[index]
    return row && (isNamed(row.text) || isNamed(row.profileName)) ? [row.uuid] : nothing
  })
  /** The entities of the last sighting, and how often one of them may have been drawn anew. */
  let theirIds: readonly (number | undefined)[] = []
  let redraws = 0
  const holograms = new Follower(entityCursor(), (view, entityId) => {
    if (theirIds.includes(entityId)) redraws++
    if (view.entities.get(entityId)?.profile) return nothing
    return nametagLinesOf(view, entityId)
      .filter(isNamed)
      .map((text) => ({ text }))
  })
  const followers = [
    ...sharedSurfaces.map((name) => followLines(partsOf({ name }), (line) => isNamed(wholeLine(line)))),
    holograms,
  ]

  function sight(view: View): Sighting {
    const ids = namesakes.moveTo(view).items
    const own = entityOf(view, player)?.entityId
    const entities = [...new Set([own ?? NaN, ...ids])].flatMap((id) => {
      const entity = view.entities.get(id)
      return entity?.profile ? [entity] : []
    })
    const uuids = [
      ...new Set([
        player.uuid,
        ...entities.flatMap(({ uuid }) => uuid ?? []),
        ...namedRows.moveTo(view).items,
      ]),
    ]
    theirIds = [...entities, ...uuids.map((uuid) => entityOf(view, uuid))].map((entity) => entity?.entityId)
    const rows = rowsOf(view).filter(({ uuid }) => uuids.includes(uuid))
    return { view, entities, rows, uuids, named: followers.map(({ items }) => items) }
  }

  const newProfiles = cursorOver(({ players, entities }) => [
    ...keysWhere('profile', players),
    ...keysWhere('profile', entities),
  ])
  let profiles = 0
  // Cheap clues decide whether to look at all, and what the look finds decides whether the sighting is new.
  let latest: Sighting
  const keep = onceWhileSame<unknown[], Sighting>(() => latest)
  let seen: View
  const look = onceWhileSame<unknown[], Sighting>(() => {
    const { view, entities, rows, uuids, named } = (latest = sight(seen))
    return keep(
      redraws,
      view.self,
      rows.length > 0 && wordsOfRows(view),
      ...entities,
      ...rows,
      ...named,
      ...theirIds,
      ...uuids.flatMap((uuid) => [view.players.get(uuid)?.profile, view.waypoints.has(uuid)]),
    )
  })
  return onceWhileSame((view: View) => {
    seen = view
    const named = followers.map((follower) => follower.moveTo(view).items)
    profiles += newProfiles(view).length
    return look(redraws, profiles, view.self, rowsOf(view), view.waypoints, ...named)
  })
}
