import { Vec3 } from 'vec3'
import type { Position } from '../protocol/updates.js'
import { indexedDataFor } from '../support/game-data/provider.js'
import { Frame } from './frames.js'
import { library } from './library.js'
import { packetTable } from './packet-table.js'
import type { WorldShape } from './world-shape.js'

export interface ChunkPlace {
  readonly x: number
  readonly z: number
}

interface ChunkPacket extends ChunkPlace {
  readonly chunkData: Buffer
  readonly bitMap?: unknown
  readonly groundUp?: boolean
}

/** Several chunks in one packet, on 1.8. */
export interface BulkPacket {
  readonly skyLightSent: boolean
  readonly meta: readonly (ChunkPlace & { readonly bitMap: number })[]
  readonly data: Buffer
}

interface Chunk {
  load(data: Buffer, bitMap: unknown, skyLight: boolean, whole: boolean): void
  getBlockStateId(position: Vec3): number
}
type ChunkClass = new (shape: { minY: number; worldHeight: number }) => Chunk

const classes = new Map<string, ChunkClass>()

/** Reads a chunk packet. The result gives the block state at a position in the world. */
export function readChunk(
  gameVersion: string,
  stored: Frame,
  place: ChunkPlace,
  shape: WorldShape,
): (at: Position) => number {
  // A frame remembers what it inflated, and the stored one must stay small.
  const bytes = new Frame(stored.data, stored.inflatedSize).bytes()
  const packet = packetTable(gameVersion, 'play').read(bytes) as ChunkPacket | BulkPacket
  const { chunkData, bitMap } = 'meta' in packet ? pickFromBulk(packet, place) : packet

  const Chunk = classes.get(gameVersion) ?? (library.chunks(gameVersion) as ChunkClass)
  classes.set(gameVersion, Chunk)
  const chunk = new Chunk({ minY: shape.minY, worldHeight: shape.height })
  chunk.load(chunkData, bitMap, shape.skyLight, true)
  return ({ x, y, z }) => chunk.getBlockStateId(new Vec3(x & 15, y, z & 15))
}

function pickFromBulk({ meta, data, skyLightSent }: BulkPacket, place: ChunkPlace): ChunkPacket {
  // Two bytes a block and half a byte for each kind of light; then a byte a column for biomes.
  const sectionSize = 4096 * (skyLightSent ? 3 : 2.5)
  let start = 0
  for (const { x, z, bitMap } of meta) {
    const end = start + bitMap.toString(2).replaceAll('0', '').length * sectionSize + 256
    if (x === place.x && z === place.z) return { x, z, bitMap, chunkData: data.subarray(start, end) }
    start = end
  }
  throw new Error('the chunk is not in its packet')
}

/** The boxes that a block state collides with, each as x, y and z from, then x, y and z to. */
export function boxesOf(gameVersion: string, state: number): readonly (readonly number[])[] {
  const { blocksByStateId, blockCollisionShapes } = indexedDataFor(gameVersion)
  const block = blocksByStateId[state]
  if (!block) return [[0, 0, 0, 1, 1, 1]]
  // A bot treads water with its head above it, or it would drown while idle.
  if (/water$|^(kelp|seagrass|tall_seagrass|bubble_column)/.test(block.name)) return [[0, 0, 0, 1, 0.5, 1]]
  const shapeIds = [blockCollisionShapes.blocks[block.name] ?? []].flat()
  const shapeId = shapeIds[state - block.minStateId] ?? shapeIds[0]
  if (shapeId === undefined) return block.boundingBox === 'block' ? [[0, 0, 0, 1, 1, 1]] : []
  return (blockCollisionShapes.shapes as unknown as Record<number, number[][]>)[shapeId] ?? []
}
