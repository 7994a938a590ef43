const bits = 2 ** 18
/** Keeps wrong answers to about 3 in 100. */
const mostNoted = bits / 32

const seen = new Uint8Array(bits / 8)
let noted = 0

/** Whether these bytes have probably come before, and lately. It keeps one bit of them, so it can be wrong either way. */
export function isRepeat(bytes: Buffer, start: number, end: number): boolean {
  let hash = 0x811c9dc5 | 0
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] as number), 0x01000193)
  const bit = (hash ^ (hash >>> 15)) & (bits - 1)
  const [index, mask] = [bit >> 3, 1 << (bit & 7)]
  if ((seen[index] as number) & mask) return true
  if (++noted > mostNoted) {
    seen.fill(0)
    noted = 1
  }
  seen[index] = (seen[index] as number) | mask
  return false
}
