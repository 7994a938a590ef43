import { Frame } from './frames.js'

/** A chunk packet, still compressed. `frame` is gone once the store has needed the room. */
export interface StoredChunk {
  frame: Frame | undefined
}

const budgetBytes = 8 * 1024 * 1024

// A teleport within view distance brings no new chunk, so the ground there must have been kept. All bots
// share one small store for that, and bots that stand together share its entries. Oldest first.
const stored = new Map<string, StoredChunk>()
let storedBytes = 0

export function storeChunk(place: string, { data, inflatedSize }: Frame): StoredChunk {
  const key = `${place} ${data.length} ${data.toString('latin1', data.length - 4)}`
  const known = stored.get(key)
  if (known?.frame?.data.equals(data)) return known
  if (known) evict(key, known)

  const copy = Buffer.allocUnsafeSlow(data.length)
  data.copy(copy)
  const chunk = { frame: new Frame(copy, inflatedSize) }
  stored.set(key, chunk)
  storedBytes += costOf(chunk)
  for (const [oldKey, old] of stored) {
    if (storedBytes <= budgetBytes) break
    evict(oldKey, old)
  }
  return chunk
}

function evict(key: string, chunk: StoredChunk): void {
  storedBytes -= costOf(chunk)
  chunk.frame = undefined
  stored.delete(key)
}

const overheadBytes = 500
const costOf = ({ frame }: StoredChunk): number => (frame?.data.length ?? 0) + overheadBytes
