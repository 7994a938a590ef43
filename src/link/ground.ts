import type { Position } from '../protocol/updates.js'
import { messageOf } from '../support/errors.js'
import { log } from '../support/log.js'
import { type BlockChange, onBlockChanges } from './block-changes.js'
import { boxesOf, type BulkPacket, type ChunkPlace, readChunk } from './chunk-reader.js'
import { type StoredChunk, storeChunk } from './chunk-store.js'
import type { ClientConnection } from './client-connection.js'
import type { Frame } from './frames.js'
import { followWorld, type WorldShape } from './world-shape.js'

interface Pillar {
  readonly x: number
  readonly z: number
  /** Block states, from the bottom of the world up. */
  readonly states: Int32Array
}

const halfWidth = 0.3
const mostChunks = 1024
const mostChanges = 2048
/** What a teleport's rounding may leave between feet and floor. */
const slack = 1e-4

const keyOf = (x: number, z: number): number => x * 2 ** 22 + z
const chunkKeyAt = (x: number, z: number): number => keyOf(x >> 4, z >> 4)

/** The ground under one bot: up to four pillars of blocks, read from their chunk when the bot gets there. */
export class Ground {
  readonly #gameVersion: string
  readonly #shape: () => WorldShape
  readonly #chunks = new Map<number, StoredChunk>()
  /** Since each block's chunk was sent. */
  #changes: BlockChange[] = []
  #pillars: Pillar[] = []

  /** `onChange` is told the chunk in which something changed. */
  constructor(connection: ClientConnection, onChange: (chunkX: number, chunkZ: number) => void) {
    const { wire, rules } = connection
    this.#gameVersion = wire.version
    this.#shape = followWorld(connection, () => {
      this.#chunks.clear()
      this.#changes = []
      this.#pillars = []
    })
    const keep = ({ x, z }: ChunkPlace, chunk: StoredChunk): void => {
      this.#forget(keyOf(x, z))
      this.#chunks.set(keyOf(x, z), chunk)
      if (this.#chunks.size > mostChunks) this.#forget(this.#chunks.keys().next().value ?? 0)
      onChange(x, z)
    }

    wire.watch('map_chunk', (frame: Frame, start) => {
      const head = frame.head()
      if (head.length <= start + 8) return
      const place = { x: head.readInt32BE(start), z: head.readInt32BE(start + 4) }
      if (rules.partialChunks && head[start + 8] === 0) this.#forget(keyOf(place.x, place.z))
      else keep(place, storeChunk(`${place.x} ${place.z}`, frame))
    })
    let bulk: Frame | undefined
    wire.watch('map_chunk_bulk', (frame) => (bulk = frame))
    wire.on('map_chunk_bulk', ({ meta }: BulkPacket) => {
      const chunk = bulk && storeChunk('bulk', bulk)
      bulk = undefined
      if (chunk) for (const place of meta) keep(place, chunk)
    })
    wire.on('unload_chunk', ({ chunkX, chunkZ }: { chunkX: number; chunkZ: number }) => {
      this.#forget(keyOf(chunkX, chunkZ))
    })
    onBlockChanges(wire, (change) => {
      if (this.#record(change)) onChange(change.x >> 4, change.z >> 4)
    })
  }

  knows({ x, z }: Position): boolean {
    return this.#chunks.get(chunkKeyAt(Math.floor(x), Math.floor(z)))?.frame !== undefined
  }

  /** The height at which a fall from here ends: -Infinity over the void, and undefined without the chunk. */
  floorUnder(feet: Position): number | undefined {
    try {
      const pillars = this.#pillarsUnder(feet)
      return pillars && Math.max(...pillars.map((pillar) => this.#topOf(pillar, feet)))
    } catch (error) {
      log.debug(`The ground under a bot cannot be read: ${messageOf(error)}`)
      this.#forget(chunkKeyAt(Math.floor(feet.x), Math.floor(feet.z)))
      return undefined
    }
  }

  #pillarsUnder(feet: Position): Pillar[] | undefined {
    const span = (middle: number): Set<number> =>
      new Set([Math.floor(middle - halfWidth + slack), Math.floor(middle + halfWidth - slack)])
    const read = new Map<number, (at: Position) => number>()
    const pillars: Pillar[] = []
    for (const x of span(feet.x)) {
      for (const z of span(feet.z)) {
        const pillar =
          this.#pillars.find((known) => known.x === x && known.z === z) ?? this.#readPillar(x, z, read)
        if (!pillar) return undefined
        pillars.push(pillar)
      }
    }
    return (this.#pillars = pillars)
  }

  #readPillar(x: number, z: number, read: Map<number, (at: Position) => number>): Pillar | undefined {
    const key = chunkKeyAt(x, z)
    const frame = this.#chunks.get(key)?.frame
    if (!frame) return undefined
    const shape = this.#shape()
    const stateAt = read.get(key) ?? readChunk(this.#gameVersion, frame, { x: x >> 4, z: z >> 4 }, shape)
    read.set(key, stateAt)
    const states = Int32Array.from({ length: shape.height }, (_, index) =>
      stateAt({ x, y: shape.minY + index, z }),
    )
    for (const change of this.#changes)
      if (change.x === x && change.z === z) states[change.y - shape.minY] = change.state
    return { x, z, states }
  }

  #topOf({ x, z, states }: Pillar, feet: Position): number {
    const { minY } = this.#shape()
    const overlaps = (from: number, to: number, middle: number): boolean =>
      from < middle + halfWidth - slack && to > middle - halfWidth + slack
    for (let y = Math.min(Math.floor(feet.y), minY + states.length - 1); y >= minY; y--) {
      const tops = boxesOf(this.#gameVersion, states[y - minY] ?? 0)
        .filter(
          ([x0 = 0, , z0 = 0, x1 = 1, , z1 = 1]) =>
            overlaps(x + x0, x + x1, feet.x) && overlaps(z + z0, z + z1, feet.z),
        )
        .map(([, , , , top = 1]) => y + top)
      if (tops.length > 0) return Math.max(...tops)
    }
    return -Infinity
  }

  /** True when the block is under the bot. */
  #record(change: BlockChange): boolean {
    const { x, y, z, state } = change
    if (this.#chunks.has(chunkKeyAt(x, z))) this.#changes.push(change)
    if (this.#changes.length > mostChanges) this.#dropChunk(chunkKeyAt(x, z))
    const pillar = this.#pillars.find((known) => known.x === x && known.z === z)
    if (pillar) pillar.states[y - this.#shape().minY] = state
    return pillar !== undefined
  }

  #forget(key: number): void {
    this.#dropChunk(key)
    if (this.#pillars.length > 0) this.#pillars = this.#pillars.filter(({ x, z }) => chunkKeyAt(x, z) !== key)
  }

  #dropChunk(key: number): void {
    if (this.#chunks.delete(key)) this.#changes = this.#changes.filter(({ x, z }) => chunkKeyAt(x, z) !== key)
  }
}
