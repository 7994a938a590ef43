import type { EntityUpdate } from '../../protocol/updates.js'
import { memoised } from '../memo.js'
import { compareStrings } from '../ranking.js'
import { keepIfSame, patched } from '../same.js'
import type { Waypoint } from '../snapshot-types.js'
import type { View } from '../state.js'

type WaypointUpdate = Extract<EntityUpdate, { kind: 'waypoint' }>

export function changeWaypoint(view: View, { action, id, color, position }: WaypointUpdate): View {
  const old = view.waypoints.get(id)
  let { waypoints } = view
  if (action === 'untrack') waypoints = waypoints.delete(id)
  else if (action === 'track')
    waypoints = waypoints.set(id, keepIfSame(old, patched<Waypoint>({ id }, { color, position })))
  else if (old) waypoints = waypoints.set(id, patched(old, { position }))
  return waypoints === view.waypoints ? view : { ...view, waypoints }
}

/** The dots on the locator bar. They outlive their player's entry and entity. */
export const waypointsOf = memoised(
  (view) => [view.waypoints, view.self.uuid],
  (view): readonly Waypoint[] =>
    [...view.waypoints.values()]
      .filter(({ id }) => id !== view.self.uuid)
      .sort((a, b) => compareStrings(a.id, b.id)),
)
