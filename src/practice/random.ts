import { createHash } from 'node:crypto'

/** Numbers from 0 up to 1. The same seed gives the same run of them. */
export function seededRandom(seed: number): () => number {
  let draws = 0
  return () => createHash('sha256').update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32
}
