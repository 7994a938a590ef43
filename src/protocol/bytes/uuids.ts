const slots = 16_384
const recentBytes = new Uint8Array(slots * 16)
const recent = new Array<string | undefined>(slots)

/** The same few UUIDs come again and again. Giving the same string spares every map a new hash of it. */
export function uuidAt(bytes: Buffer, start: number): string {
  const slot = (bytes.readUInt16BE(start + 2) ^ bytes.readUInt16BE(start + 14)) % slots
  let known = recent[slot]
  for (let at = 0; at < 16; at++) {
    const byte = bytes[start + at] as number
    if (recentBytes[slot * 16 + at] !== byte) known = undefined
    recentBytes[slot * 16 + at] = byte
  }
  return (recent[slot] = known ?? withDashes(bytes.toString('hex', start, start + 16)))
}

/** Joining gives one flat string. Adding the parts would keep a tree of them for each player. */
function withDashes(hex: string): string {
  return [hex.slice(0, 8), hex.slice(8, 12), hex.slice(12, 16), hex.slice(16, 20), hex.slice(20)].join('-')
}
