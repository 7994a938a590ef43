import { crc32 } from 'node:zlib'
import { BoundedCache } from '../protocol/bounded-cache.js'
import { releaseOf } from '../protocol/release.js'
import { type SlimChunk, slimChunk } from '../protocol/signs/chunks.js'
import type { View } from '../view/index.js'
import { chunkKey } from '../view/world/signs.js'
import type { Frame } from './frames.js'

/** These can only take signs away. */
const removers = new Set(['block_change', 'multi_block_change', 'unload_chunk', 'map_chunk_bulk'])

/** Bots that stand together are sent the same chunks, so each is inflated once for all of them. */
const slimChunks = new BoundedCache<SlimChunk | 'no signs'>(256 * 1024)

function inflated(frame: Frame): Buffer | undefined {
  try {
    return frame.inflatedSize === 0 ? frame.data : frame.bytes()
  } catch {
    return undefined
  }
}

function slimmed(frame: Frame, { signs, client }: View): Buffer | undefined {
  const key = `${client.gameVersion} ${frame.data.length} ${crc32(frame.data)}`
  const known = slimChunks.get(key)
  if (typeof known === 'object') return known.bytes
  if (known && !mayHoldSigns(frame, signs)) return undefined
  const bytes = inflated(frame)
  const slim = bytes && slimChunk(bytes, releaseOf(client.gameVersion))
  slimChunks.set(key, slim?.hasSigns ? slim : 'no signs', slim?.hasSigns ? slim.bytes.length : 0)
  return slim && (slim.hasSigns || signs.has(chunkKey(slim.chunkX, slim.chunkZ))) ? slim.bytes : undefined
}

function mayHoldSigns(frame: Frame, signs: View['signs']): boolean {
  if (signs.size === 0) return false
  const head = frame.head()
  // A chunk's id takes one byte on every version.
  return head.length > 8 && signs.has(chunkKey(head.readInt32BE(1), head.readInt32BE(5)))
}

/**
 * The bytes of a packet for the trace. Most of what a server sends is blocks, of which only signs are drawn. So a
 * chunk is cut down to its signs, and what cannot bear on a sign is left out.
 */
export function tracedBytes(name: string | undefined, frame: Frame, view: () => View): Buffer | undefined {
  if (name === 'map_chunk') return slimmed(frame, view())
  return removers.has(name ?? '') && view().signs.size === 0 ? undefined : frame.bytes()
}
