import { Reader } from '../protocol/bytes/reader.js'
import { chatTypeRegistry } from '../protocol/chat/types.js'
import { packetTablesOf } from '../protocol/packet-tables.js'
import { Packet } from '../protocol/packet.js'
import { dialogRegistry } from '../protocol/packets/dialogs.js'
import { readMarkers } from '../protocol/packets/maps.js'
import { readBulkPlaces } from '../protocol/packets/signs.js'
import { slimChunk } from '../protocol/signs/chunks.js'
import { isReadChannel } from '../protocol/packets/plugin-messages.js'
import { Malformed } from '../protocol/rejections.js'
import type { Release } from '../protocol/release.js'
import type { Secrets } from '../protocol/secrets.js'
import type { PacketEntry } from '../protocol/trace.js'

/** These echo nothing, and masking a password such as `minecraft` in them would spoil the replay. */
const gameWordsOnly = new Set(['login', 'respawn', 'registry_data', 'declare_commands'])
/** That these came is all that counts. One holds a token, and the other can be large. */
const idOnly = new Set(['encryption_begin', 'statistics'])

/** Blocks, light and a map's pixels are large, and never read. */
const cutters: Readonly<
  Record<string, ((bytes: Buffer, release: Release) => Buffer | undefined) | undefined>
> = {
  map_chunk: (bytes, release) => slimChunk(bytes, release)?.bytes,
  map_chunk_bulk: (bytes, release) => partRead(bytes, release, readBulkPlaces),
  map: (bytes, release) => partRead(bytes, release, readMarkers),
}

function partRead(bytes: Buffer, release: Release, read: (packet: Packet) => unknown): Buffer {
  const packet = new Packet(bytes, 'play', release)
  try {
    packet.varint()
    read(packet)
    return bytes.subarray(0, packet.offset)
  } catch (error) {
    if (error instanceof Malformed) return bytes
    throw error
  }
}

/**
 * The part of a packet that a replay needs, if any. Cookies, login plugin requests and plugins' own
 * channels are never read, and the verify token is cut off, so no token gets into a file.
 */
export function keptBytes(
  { phase, bytes }: PacketEntry,
  release: Release,
  secrets: Secrets,
): Buffer | undefined {
  const reader = new Reader(bytes)
  try {
    const known = packetTablesOf(release)[phase][reader.varint()]
    if (!known || idOnly.has(known.name)) return bytes.subarray(0, reader.offset)
    if (known.name === 'custom_payload') return isReadChannel(reader.string()) ? bytes : undefined
    if (known.name === 'registry_data' && release.rules.registryPerPacket) {
      return [chatTypeRegistry, dialogRegistry].includes(reader.string()) ? bytes : undefined
    }
    const cut = cutters[known.name]
    if (cut) {
      const kept = cut(bytes, release)
      return kept && secrets.maskBytes(kept)
    }
    return known.handler && (gameWordsOnly.has(known.name) ? bytes : secrets.maskBytes(bytes))
  } catch (error) {
    // The decoder fails within the same bytes.
    if (error instanceof Malformed) return bytes.subarray(0, reader.offset)
    throw error
  }
}
