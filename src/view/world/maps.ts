import type { MapUpdate } from '../../protocol/updates.js'
import { edited } from '../edit.js'
import { memoised } from '../memo.js'
import { same } from '../same.js'
import type { MapMarker } from '../snapshot-types.js'
import type { View } from '../state.js'
import { drawOnce } from '../text/draw.js'

export function setMarkers(view: View, { mapId, markers }: MapUpdate): View {
  if (!markers || same(view.maps.get(mapId) ?? [], markers)) return view
  return edited(view, { maps: markers.length > 0 ? view.maps.set(mapId, markers) : view.maps.delete(mapId) })
}

/** The markers of every map that the client has been sent in this world, by rising map id. */
export const mapMarkersOf = memoised(
  (view) => [view.maps],
  ({ client, maps }): readonly MapMarker[] =>
    [...maps]
      .sort(([a], [b]) => a - b)
      .flatMap(([mapId, markers]) =>
        markers.map(({ type, x, z, name }) => ({
          mapId,
          type,
          x,
          z,
          name: name ? drawOnce(client, name) : null,
        })),
      ),
)
