import { from, tagged } from './wire.js'

export function signData(version, lines, more = {}) {
  const written = lines.map((text) => (from('1.21.5', version) ? { text } : JSON.stringify({ text })))
  const rows = Object.fromEntries(written.map((line, row) => [`Text${row + 1}`, line]))
  return tagged({ ...more, ...(from('1.20', version) ? { front_text: { messages: written } } : rows) })
}

/** The fields of any version's chunk, with a chest and, if there are lines, a sign. Its blocks are not readable. */
export function chunkWith(version, { x, y, z }, lines, blockBytes = 10_000) {
  const data = [tagged({ Lock: 'key' }), ...(lines ? [signData(version, lines, { x, y, z })] : [])]
  const packed = data.map((nbtData) => ({ x: x & 15, z: z & 15, y, type: 7, nbtData }))
  const masks = [
    'skyLightMask',
    'blockLightMask',
    'emptySkyLightMask',
    'emptyBlockLightMask',
    'skyLight',
    'blockLight',
  ]
  return {
    ...Object.fromEntries(masks.map((name) => [name, []])),
    x: x >> 4,
    z: z >> 4,
    groundUp: true,
    bitMap: from('1.17', version) ? [[0, 1]] : 1,
    heightmaps: from('1.21.5', version)
      ? [{ type: from('1.21.6', version) ? 'world_surface' : 1, data: [[0, 1]] }]
      : tagged({ a: 1 }),
    biomes: Array(1024).fill(1),
    chunkData: Buffer.alloc(blockBytes),
    blockEntities: from('1.18', version) ? packed : data,
  }
}

export const soundFields = (version, soundName) => ({
  soundName,
  sound: { data: { soundName } },
  soundCategory: from('1.19.3', version) ? 'player' : 7,
  x: 8,
  y: 512,
  z: 0,
  volume: 1,
  pitch: 1,
  seed: [0, 0],
})
