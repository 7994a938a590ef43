export interface VarInt {
  readonly value: number
  /** The offset just past it. */
  readonly end: number
}

/** Undefined when the bytes end before the number does. */
export function readVarInt(bytes: Buffer, offset = 0, end = bytes.length): VarInt | undefined {
  let value = 0
  for (let index = 0; index < 5; index++) {
    if (offset + index >= end) return undefined
    const byte = bytes[offset + index] as number
    value |= (byte & 0x7f) << (7 * index)
    if (byte < 0x80) return { value, end: offset + index + 1 }
  }
  throw new Error('a number is longer than five bytes')
}

export function varInt(value: number): Buffer {
  const bytes: number[] = []
  let rest = value >>> 0
  for (; rest >= 0x80; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80)
  return Buffer.from([...bytes, rest])
}

export function withLength(bytes: Buffer): Buffer {
  return Buffer.concat([varInt(bytes.length), bytes])
}
