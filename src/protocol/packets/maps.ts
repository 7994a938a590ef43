import type { Handlers, Packet } from '../packet.js'
import type { MapUpdate, MarkerData } from '../updates.js'

const dyes =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'
const markerTypes = [
  ...'player frame red_marker blue_marker target_x target_point player_off_map player_off_limits'.split(' '),
  ...['mansion', 'monument', ...dyes.split(' ').map((dye) => `banner_${dye}`), 'red_x'],
  ...['desert', 'plains', 'savanna', 'snowy', 'taiga'].map((biome) => `village_${biome}`),
  ...['jungle_temple', 'swamp_hut', 'trial_chambers'],
]

function readMarker(packet: Packet): MarkerData {
  const id = packet.rules.namedMarkers ? packet.varint() : packet.u8() >> 4
  const marker = { type: markerTypes[id] ?? `unknown_${id}`, x: packet.i8(), z: packet.i8() }
  if (!packet.rules.namedMarkers) return marker
  packet.skip(1) // direction
  return { ...marker, name: packet.optionalComponent() }
}

/** Stops where the pixels begin. */
export function readMarkers(packet: Packet): MapUpdate {
  const { rules } = packet
  const mapId = packet.about('map', packet.varint())
  packet.skip(1 + Number(rules.mapTrackingFlag) + Number(rules.lockedMaps)) // the scale, and those flags
  const hasMarkers = !rules.optionalMarkers || packet.bool()
  return { kind: 'map', mapId, markers: hasMarkers ? packet.list(() => readMarker(packet)) : undefined }
}

export const mapHandlers: Handlers = {
  map(packet) {
    const update = readMarkers(packet)
    packet.skipRest()
    return update
  },
}
