import type { EntityUpdate } from '../../protocol/updates.js'
import { quoted } from '../../support/quoted.js'
import { edited } from '../edit.js'
import { memoised } from '../memo.js'
import { withProblem } from '../problems.js'
import { compareStrings } from '../ranking.js'
import { keepIfSame, patched } from '../same.js'
import type { Waypoint } from '../snapshot-types.js'
import type { View } from '../state.js'

type WaypointUpdate = Extract<EntityUpdate, { kind: 'waypoint' }>

const withWaypoints = (view: View, waypoints: View['waypoints']): View =>
  waypoints === view.waypoints ? view : edited(view, { waypoints })

export function changeWaypoint(
  view: View,
  { action, id, color, position }: WaypointUpdate,
  at: number,
): View {
  const { waypoints } = view
  const old = waypoints.get(id)
  if (action === 'untrack') return withWaypoints(view, waypoints.delete(id))
  if (action === 'track') {
    const tracked = patched<Waypoint>({ id }, { color, position })
    return withWaypoints(view, waypoints.set(id, keepIfSame(old, tracked)))
  }
  if (old) return withWaypoints(view, waypoints.set(id, patched(old, { position })))
  const message = `The waypoint ${quoted(id)} was updated, but the client does not track it. A plugin that hides a waypoint must drop its updates too.`
  return withProblem(view, { rule: 'waypoint-unknown', failure: 'throw', message }, at)
}

/** The dots on the locator bar. They outlive their player's entry and entity. */
export const waypointsOf = memoised(
  (view) => [view.waypoints, view.self.uuid],
  (view): readonly Waypoint[] =>
    [...view.waypoints.values()]
      .filter(({ id }) => id !== view.self.uuid)
      .sort((a, b) => compareStrings(a.id, b.id)),
)
