import minecraftData from 'minecraft-data'
import loadChunk from 'prismarine-chunk'
import nbt from 'prismarine-nbt'
import { Vec3 } from 'vec3'
import type { Peer } from './scripted-server.js'

export const stateOf = (peer: Peer, ...names: string[]) => {
  const { blocksByName } = minecraftData(peer.version)
  return names.map((name) => blocksByName[name]).find(Boolean).defaultState
}

/** Sends a chunk whose one layer of stone has its top at `floor`, or an empty one. */
export function sendChunk(peer: Peer, x: number, floor: number | null) {
  const chunk = new (loadChunk(peer.version))(peer.since('1.18') ? { minY: -64, worldHeight: 384 } : {})
  const stone = stateOf(peer, 'stone')
  for (let column = 0; floor !== null && column < 256; column++) {
    chunk.setBlockStateId(new Vec3(column & 15, floor - 1, column >> 4), stone)
  }
  const light = {
    skyLightMask: [],
    blockLightMask: [],
    emptySkyLightMask: [],
    emptyBlockLightMask: [],
    skyLight: [],
    blockLight: [],
  }
  peer.write('map_chunk', {
    ...light,
    x,
    z: 0,
    groundUp: true,
    trustEdges: true,
    bitMap: chunk.getMask(),
    biomes: Array(1024).fill(1),
    heightmaps: peer.since('1.21.5') ? [] : nbt.comp({}),
    chunkData: chunk.dump(),
    blockEntities: [],
  })
}
