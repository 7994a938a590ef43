// The game's own limit: a length has at most three bytes.
const longestLengthBytes = 3

export function framed(packet: Buffer): Buffer {
  const length: number[] = []
  let rest = packet.length
  for (; rest > 0x7f; rest >>>= 7) length.push((rest & 0x7f) | 0x80)
  return Buffer.concat([Buffer.from([...length, rest]), packet])
}

/** The first packet of a stream and what follows it, or nothing while it is incomplete. */
export function firstFrame(stream: Buffer): { packet: Buffer; rest: Buffer } | undefined {
  let length = 0
  for (let index = 0; index < longestLengthBytes; index++) {
    const byte = stream[index]
    if (byte === undefined) return undefined
    length |= (byte & 0x7f) << (7 * index)
    if (byte & 0x80) continue
    const end = index + 1 + length
    if (stream.length < end) return undefined
    return { packet: stream.subarray(index + 1, end), rest: stream.subarray(end) }
  }
  throw new Error('A packet is longer than 2 MB.')
}
