import { Reader } from '../protocol/bytes/reader.js'
import { chatTypeRegistry } from '../protocol/chat/types.js'
import { packetTablesOf } from '../protocol/packet-tables.js'
import { isReadChannel } from '../protocol/packets/plugin-messages.js'
import { Malformed } from '../protocol/rejections.js'
import type { Release } from '../protocol/release.js'
import type { Secrets } from '../protocol/secrets.js'
import type { PacketEntry } from '../protocol/trace.js'

/** These echo nothing, and masking a password such as `minecraft` in them would spoil the replay. */
const gameWordsOnly = new Set(['login', 'respawn', 'registry_data', 'declare_commands'])
/** That these came is all that counts. One holds a token, and the other can be large. */
const idOnly = new Set(['encryption_begin', 'statistics'])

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
      return reader.string() === chatTypeRegistry ? bytes : undefined
    }
    return known.handler && (gameWordsOnly.has(known.name) ? bytes : secrets.maskBytes(bytes))
  } catch (error) {
    // The decoder fails within the same bytes.
    if (error instanceof Malformed) return bytes.subarray(0, reader.offset)
    throw error
  }
}
