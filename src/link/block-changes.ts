import type { Position } from '../protocol/updates.js'
import type { Wire } from './wire.js'

export interface BlockChange extends Position {
  readonly state: number
}

type ManyChanges =
  /** From 1.16.2: a section, and the state with x, z and y in its lowest twelve bits. */
  | { chunkCoordinates: Position; records: (number | bigint)[] }
  | { chunkX: number; chunkZ: number; records: { horizontalPos: number; y: number; blockId: number }[] }

export function onBlockChanges(wire: Wire, listener: (change: BlockChange) => void): void {
  wire.on('block_change', ({ location, type }: { location: Position; type: number }) => {
    listener({ ...location, state: type })
  })
  wire.on('multi_block_change', (packet: ManyChanges) => {
    if ('chunkCoordinates' in packet) {
      const { x, y, z } = packet.chunkCoordinates
      for (const bits of packet.records.map(Number)) {
        listener({
          x: x * 16 + ((bits >> 8) & 15),
          y: y * 16 + (bits & 15),
          z: z * 16 + ((bits >> 4) & 15),
          state: bits >>> 12,
        })
      }
      return
    }
    for (const { horizontalPos, y, blockId } of packet.records) {
      listener({
        x: packet.chunkX * 16 + (horizontalPos >> 4),
        y,
        z: packet.chunkZ * 16 + (horizontalPos & 15),
        state: blockId,
      })
    }
  })
}
