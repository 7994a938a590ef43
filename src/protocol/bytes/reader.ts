import { quoted } from '../../support/quoted.js'
import { Malformed, type RuleId } from '../rejections.js'
import { uuidAt } from './uuids.js'

/** The most characters that a client reads in one field. `field` completes "the packet has …". */
export interface Limit {
  readonly max: number
  readonly rule: RuleId
  readonly field: string
}

export const anyString: Limit = { max: 32_767, rule: 'string-too-long', field: 'a string' }

/** The game's primitive types. Every read is checked against the end, and throws only `Malformed`. */
export class Reader {
  offset = 0

  constructor(readonly bytes: Buffer) {}

  get remaining(): number {
    return this.bytes.length - this.offset
  }

  /** Moves past `length` bytes, and returns where they start. */
  skip(length: number): number {
    const start = this.offset
    if (length < 0 || start + length > this.bytes.length) throw this.overrun(length)
    this.offset = start + length
    return start
  }

  /** Apart from `skip`, so that V8 finds that small enough to inline everywhere. */
  private overrun(length: number): Malformed {
    if (length < 0) return new Malformed('packet-malformed', `has a length of ${length}`)
    return new Malformed('packet-truncated', `ends after ${this.bytes.length} bytes, before its last field`)
  }

  skipRest(): void {
    this.offset = this.bytes.length
  }

  u8(): number {
    return this.bytes[this.skip(1)] as number
  }

  i8(): number {
    return (this.u8() << 24) >> 24
  }

  bool(): boolean {
    return this.u8() !== 0
  }

  u16(): number {
    const at = this.skip(2)
    return ((this.bytes[at] as number) << 8) | (this.bytes[at + 1] as number)
  }

  i16(): number {
    return this.bytes.readInt16BE(this.skip(2))
  }

  i32(): number {
    return this.bytes.readInt32BE(this.skip(4))
  }

  i64(): bigint {
    return this.bytes.readBigInt64BE(this.skip(8))
  }

  f32(): number {
    return this.bytes.readFloatBE(this.skip(4))
  }

  f64(): number {
    return this.bytes.readDoubleBE(this.skip(8))
  }

  varint(): number {
    let value = 0
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.u8()
      value |= (byte & 0x7f) << shift
      if (byte < 0x80) return value
    }
    throw new Malformed('packet-malformed', 'has a varint of more than five bytes')
  }

  skipVarlong(): void {
    for (let length = 0; length < 10; length++) if (this.u8() < 0x80) return
    throw new Malformed('packet-malformed', 'has a varlong of more than ten bytes')
  }

  uuid(): string {
    return uuidAt(this.bytes, this.skip(16))
  }

  /** Shares memory with the packet: copy it to keep it. */
  slice(length = this.varint()): Buffer {
    return this.bytes.subarray(this.skip(length), this.offset)
  }

  skipString(): void {
    this.skip(this.varint())
  }

  string({ max, rule, field }: Limit = anyString): string {
    const value = this.bytes.toString('utf8', this.skip(this.varint()), this.offset)
    if (value.length <= max) return value
    throw new Malformed(
      rule,
      `has ${field} of ${value.length} characters, over the limit of ${max}: ${quoted(value)}`,
    )
  }

  /** The bytes from `start` to here, as a key for a cache. */
  keySince(start: number): string {
    return this.bytes.toString('latin1', start, this.offset)
  }

  /** Checks a number of elements, each of which takes at least one byte. */
  count(count = this.varint()): number {
    this.offset = this.skip(count)
    return count
  }

  list<Element>(read: () => Element, count = this.varint()): Element[] {
    // Most lists have one element, and `push` would give it room for seventeen, which a history then keeps.
    if (this.count(count) === 1) return [read()]
    const elements: Element[] = []
    for (let left = count; left > 0; left--) elements.push(read())
    return elements
  }

  /** Reads an index into `options`. A client fails on any other number. */
  choice<Option>(options: readonly Option[], field: string): Option {
    const index = this.varint()
    const option = options[index]
    if (option !== undefined) return option
    throw new Malformed('packet-malformed', `has ${field} ${index}, outside 0 to ${options.length - 1}`)
  }
}
