import { Malformed } from '../rejections.js'
import type { Reader } from './reader.js'
import { shortWord } from './short-words.js'

/** NBT without its tags. A long that a number cannot hold is its decimal string. */
export type Nbt = string | number | Nbt[] | NbtCompound
export interface NbtCompound {
  [key: string]: Nbt | undefined
}

export const tags = {
  end: 0,
  byte: 1,
  short: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
  byteArray: 7,
  string: 8,
  list: 9,
  compound: 10,
  intArray: 11,
  longArray: 12,
} as const

const numberSizes = [0, 1, 2, 4, 8, 4, 8]
const arrayElements: Readonly<Record<number, number>> = {
  [tags.byteArray]: tags.byte,
  [tags.intArray]: tags.int,
  [tags.longArray]: tags.long,
}

/** The client's own limit. */
export const maxDepth = 512

/**
 * Reads one value, or nothing for an end tag. prismarine-nbt is not used: it reads strings as plain
 * UTF-8, which breaks every emoji, and it recurses without a limit.
 */
export function readNbt(reader: Reader, nameless: boolean): Nbt | undefined {
  const tag = rootTag(reader, nameless)
  return tag === tags.end ? undefined : readValue(reader, tag, 0)
}

/** Finds the end of a value without building it. */
export function skipNbt(reader: Reader, nameless: boolean): void {
  const tag = rootTag(reader, nameless)
  if (tag !== tags.end) skipValue(reader, tag, 0)
}

export function compoundOf(value: unknown): NbtCompound | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as NbtCompound)
    : undefined
}

export function listOf(value: Nbt | undefined): Nbt[] {
  return Array.isArray(value) ? value : []
}

export function stringOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

function rootTag(reader: Reader, nameless: boolean): number {
  const tag = reader.u8()
  if (tag !== tags.end && !nameless) reader.skip(reader.u16())
  return tag
}

function readValue(reader: Reader, tag: number, depth: number): Nbt {
  switch (tag) {
    case tags.byte:
      return reader.i8()
    case tags.short:
      return reader.i16()
    case tags.int:
      return reader.i32()
    case tags.long: {
      const long = reader.i64()
      return Number.isSafeInteger(Number(long)) ? Number(long) : String(long)
    }
    case tags.float:
      return Number(reader.f32().toPrecision(7))
    case tags.double:
      return reader.f64()
    case tags.string:
      return readModifiedUtf8(reader)
    case tags.compound:
      return readCompound(reader, deeper(depth))
    default: {
      const element = elementTag(reader, tag)
      const inner = deeper(depth)
      return reader.list(() => unwrapped(readValue(reader, element, inner)), reader.i32())
    }
  }
}

function readCompound(reader: Reader, depth: number): NbtCompound {
  const compound: NbtCompound = {}
  for (let tag = reader.u8(); tag !== tags.end; tag = reader.u8()) {
    const key = readModifiedUtf8(reader)
    const value = readValue(reader, tag, depth)
    if (key !== '__proto__') compound[key] = value
  }
  return compound
}

/** A list of mixed types wraps its elements in compounds whose only key is empty. */
function unwrapped(element: Nbt): Nbt {
  const inner = compoundOf(element)?.['']
  return inner !== undefined && Object.keys(element).length === 1 ? inner : element
}

function skipValue(reader: Reader, tag: number, depth: number): void {
  const size = numberSizes[tag]
  if (size) {
    reader.skip(size)
  } else if (tag === tags.string) {
    reader.skip(reader.u16())
  } else if (tag === tags.compound) {
    const inner = deeper(depth)
    for (let field = reader.u8(); field !== tags.end; field = reader.u8()) {
      reader.skip(reader.u16())
      skipValue(reader, field, inner)
    }
  } else {
    const element = elementTag(reader, tag)
    const inner = deeper(depth)
    for (let left = reader.count(reader.i32()); left > 0; left--) skipValue(reader, element, inner)
  }
}

function elementTag(reader: Reader, tag: number): number {
  const element = tag === tags.list ? reader.u8() : arrayElements[tag]
  if (element === undefined) throw new Malformed('packet-malformed', `has NBT with the unknown tag ${tag}`)
  return element
}

function deeper(depth: number): number {
  if (depth > maxDepth) throw new Malformed('component-too-deep', `has NBT nested more than ${maxDepth} deep`)
  return depth + 1
}

/** Java's form: each half of a surrogate pair takes three bytes, and NUL takes two. */
export function readModifiedUtf8(reader: Reader): string {
  const start = reader.skip(reader.u16())
  const { bytes, offset: end } = reader
  const word = shortWord(bytes, start, end)
  if (word !== undefined) return word
  const plain = bytes.toString('utf8', start, end)
  // Only those two cases are invalid as plain UTF-8. Four-byte sequences, which Java refuses, are let through.
  if (!plain.includes('\ufffd')) return plain

  const units: number[] = []
  for (let at = start; at < end;) {
    const lead = bytes[at++] as number
    const following = lead < 0x80 ? 0 : lead >> 5 === 0b110 ? 1 : lead >> 4 === 0b1110 ? 2 : -1
    if (following < 0 || at + following > end) return plain
    let unit = following === 0 ? lead : lead & (0x3f >> following)
    for (let left = following; left > 0; left--) unit = (unit << 6) | ((bytes[at++] as number) & 0x3f)
    units.push(unit)
  }
  return Buffer.from(Uint16Array.from(units).buffer).toString('utf16le')
}
