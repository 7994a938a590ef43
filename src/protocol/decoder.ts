import { messageOf } from '../support/errors.js'
import { printable } from '../support/printable.js'
import { DecoderMemory } from './decoder-memory.js'
import { Packet } from './packet.js'
import { type PacketTable, packetTablesOf } from './packet-tables.js'
import { Malformed } from './rejections.js'
import { releaseOf } from './release.js'
import type { Phase, Update } from './updates.js'

/** Turns the packets of one connection into updates. */
export interface Decoder {
  /** The supported version that is read: `1.8.8` when `1.8.9` was asked for. */
  readonly gameVersion: string
  /** False for a packet that can be dropped unread. An id that the version lacks is wanted, since a client rejects it. */
  wants(phase: Phase, packetId: number): boolean
  /** Takes packets in the order they came. Bad bytes yield a `rejected` update, never an exception. */
  decode(packet: { readonly phase: Phase; readonly bytes: Buffer }): readonly Update[]
}

const nothing: readonly Update[] = Object.freeze([])

/** Throws a `UsageError` for a version that is not supported. */
export function createDecoder(gameVersion: string): Decoder {
  const release = releaseOf(gameVersion)
  const tables = packetTablesOf(release)
  const memory = new DecoderMemory()
  return {
    gameVersion: release.gameVersion,
    wants(phase, packetId) {
      const known = tables[phase][packetId]
      return known === undefined || known.handler !== undefined
    },
    decode({ phase, bytes }) {
      const packet = new Packet(bytes, phase, release)
      try {
        return read(packet, tables[phase], memory)
      } catch (error) {
        if (packet.excuses(error)) return nothing
        if (error instanceof Malformed) return [packet.rejection(error.rule, 'decode', error.message)]
        return [
          packet.rejection('packet-malformed', 'decode', `cannot be read: ${printable(messageOf(error))}`),
        ]
      }
    },
  }
}

function read(packet: Packet, table: PacketTable, memory: DecoderMemory): readonly Update[] {
  const id = packet.varint()
  const known = table[id]
  if (!known) {
    const finding = `has the id 0x${(id >>> 0).toString(16)}, which ${packet.release.gameVersion} does not know`
    throw new Malformed('packet-unknown-id', finding)
  }
  if (!known.handler) return nothing

  packet.name = known.name
  const result = known.handler(packet, memory) ?? []
  if (packet.remaining > 0 && !packet.unsure) {
    const bytes = packet.remaining === 1 ? '1 byte' : `${packet.remaining} bytes`
    throw new Malformed('packet-leftover-bytes', `has ${bytes} after its last field`)
  }
  const updates = Array.isArray(result) ? result : [result]
  return packet.rejections ? [...updates, ...packet.rejections] : updates
}
