import { BoundedCache } from '../bounded-cache.js'
import { compoundOf } from '../bytes/nbt.js'
import { Packet } from '../packet.js'
import { Malformed } from '../rejections.js'
import { perRelease, type Release } from '../release.js'
import type { ChunkSigns, SignText } from '../updates.js'
import { signIn } from './read.js'

const fixedBiomeBytes = 4096
const noNbt = 0
const noBytes = Buffer.alloc(0)
const none = Buffer.of(0)

/** The fields before a chunk's block entities. `head` is those that say where it is and what it replaces. */
interface ChunkStart extends Omit<ChunkSigns, 'kind' | 'signs'> {
  readonly head: Buffer
  readonly hasBiomes: boolean
}

function readStart(packet: Packet): ChunkStart {
  const { rules } = packet
  const place = { chunkX: packet.i32(), chunkZ: packet.i32() }
  const isWhole = !rules.partialChunks || packet.bool()
  if (rules.signPacket) packet.skip(2)
  else if (rules.partialChunks) packet.varint()
  else if (!rules.packedBlockEntities) packet.skip(packet.varint() * 8)
  const head = packet.bytes.subarray(0, packet.offset)

  if (rules.heightmapLists) packet.list(() => [packet.varint(), packet.skip(packet.varint() * 8)])
  else if (rules.heightmaps) packet.skipNbt()
  const hasBiomes = isWhole && (rules.fixedChunkBiomes || rules.listedChunkBiomes)
  if (hasBiomes && rules.fixedChunkBiomes) packet.skip(fixedBiomeBytes)
  else if (hasBiomes) packet.list(() => packet.varint())
  packet.skip(packet.varint()) // the blocks
  return { ...place, isWhole, head, hasBiomes }
}

/** The bytes of each block entity that may be a sign. Chests and the like are passed over unread. */
function signEntriesIn(packet: Packet): Buffer[] {
  if (packet.rules.signPacket) return []
  const entries = packet.list(() => {
    const start = packet.offset
    if (packet.rules.packedBlockEntities) {
      packet.skip(3) // its place
      packet.varint() // its type
    }
    packet.skipNbt()
    return packet.bytes.subarray(start, packet.offset)
  })
  return entries.filter((entry) => entry.includes(packet.rules.twoSidedSigns ? 'messages' : 'Text'))
}

function readEntry(entry: Buffer, { chunkX, chunkZ }: ChunkStart, release: Release): SignText | undefined {
  const packet = new Packet(entry, 'play', release)
  if (!release.rules.packedBlockEntities) {
    const data = compoundOf(packet.nbt())
    return signIn(data, { x: Number(data?.['x']), y: Number(data?.['y']), z: Number(data?.['z']) }, release)
  }
  const within = packet.u8()
  const position = { x: chunkX * 16 + (within >> 4), y: packet.i16(), z: chunkZ * 16 + (within & 15) }
  packet.varint()
  return signIn(packet.nbt(), position, release)
}

/** Every bot near a wall of signs is sent the same chunk, so they share one reading of it. */
const signsByBytes = perRelease(() => new BoundedCache<readonly SignText[]>(1024 * 1024))

export function readChunkSigns(packet: Packet): ChunkSigns {
  const { release } = packet
  const start = readStart(packet)
  const { chunkX, chunkZ, isWhole } = start
  const entries = signEntriesIn(packet)
  packet.skipRest()
  const key = `${chunkX} ${chunkZ} ${Buffer.concat(entries).toString('latin1')}`
  const cache = signsByBytes(release)
  const signs =
    cache.get(key) ??
    cache.set(
      key,
      entries.flatMap((entry) => readEntry(entry, start, release) ?? []),
    )
  return { kind: 'chunk-signs', chunkX, chunkZ, isWhole, signs }
}

function varintOf(value: number): Buffer {
  return value < 0x80 ? Buffer.of(value) : Buffer.concat([Buffer.of(value | 0x80), varintOf(value >>> 7)])
}

export interface SlimChunk extends Pick<ChunkSigns, 'chunkX' | 'chunkZ'> {
  readonly hasSigns: boolean
  readonly bytes: Buffer
}

/** A chunk packet with no blocks and no light, which reads as the same signs. Nothing if it is malformed. */
export function slimChunk(bytes: Buffer, release: Release): SlimChunk | undefined {
  const { rules } = release
  const packet = new Packet(bytes, 'play', release)
  try {
    packet.varint()
    const { chunkX, chunkZ, head, hasBiomes } = readStart(packet)
    const entries = signEntriesIn(packet)
    const heightmaps = rules.heightmaps ? Buffer.of(noNbt) : noBytes
    const biomes = !hasBiomes ? noBytes : rules.fixedChunkBiomes ? Buffer.alloc(fixedBiomeBytes) : none
    const slim = Buffer.concat([head, heightmaps, biomes, none, varintOf(entries.length), ...entries])
    return { chunkX, chunkZ, hasSigns: entries.length > 0, bytes: slim }
  } catch (error) {
    if (error instanceof Malformed) return undefined
    throw error
  }
}
