import { constants, inflateSync } from 'node:zlib'
import { BoundedCache } from '../protocol/bounded-cache.js'
import { readVarInt } from './varint.js'

// The game's own limits.
const longestLengthField = 3
const largestInflated = 8 * 1024 * 1024

/** Enough for a packet's id and a chunk's coordinates. */
const headSize = 16
/** Enough of a deflate stream to hold its code tables and the first few bytes. */
const peekSize = 384
const worthPeeking = 4096
/** Up to here a loop is quicker than a call into Node. */
const longestLoopCopy = 192

/** Room for a registry's name. */
const keptHead = 64

/** Bots that stand together are sent the same chunks and registries. */
const heads = new BoundedCache<Buffer>(256 * 1024)

/** One packet as it was sent. It is inflated only on demand, since most large ones are never read. */
export class Frame {
  readonly #source: Buffer
  readonly #start: number
  readonly #end: number
  #bytes: Buffer | undefined
  #head: Buffer | undefined

  /** `source` may be lent from the socket's buffer. `inflatedSize` is 0 when it is not compressed. */
  constructor(
    source: Buffer,
    readonly inflatedSize: number,
    start = 0,
    end = source.length,
  ) {
    this.#source = source
    this.#start = start
    this.#end = end
  }

  static read(source: Buffer, compressed: boolean, start = 0, end = source.length): Frame {
    if (!compressed) return new Frame(source, 0, start, end)
    const size = readVarInt(source, start, end)
    if (!size) throw new Error('a packet ends before its size')
    if (size.value < 0 || size.value > largestInflated) {
      throw new Error(
        `a packet claims to inflate to ${size.value >>> 0} bytes, past the game's limit of 8 MiB`,
      )
    }
    return new Frame(source, size.value, size.end, end)
  }

  /** As sent. Making a Buffer costs more than all else that a small, unread packet needs. */
  get data(): Buffer {
    return this.#source.subarray(this.#start, this.#end)
  }

  get id(): number | undefined {
    return (
      this.inflatedSize === 0 ? readVarInt(this.#source, this.#start, this.#end) : readVarInt(this.head())
    )?.value
  }

  /** At least the packet's first `size` bytes, or all of it. */
  head(size = headSize): Buffer {
    if (this.inflatedSize === 0) return this.data
    if (this.#bytes || this.inflatedSize < worthPeeking) return this.bytes()
    this.#head ??= this.#peek()
    return this.#head.length >= size ? this.#head : this.bytes()
  }

  #peek(): Buffer {
    const start = this.data.subarray(0, peekSize)
    const key = start.toString('latin1')
    return (
      heads.get(key) ??
      heads.set(key, Buffer.from(this.#inflate(start, worthPeeking - 1).subarray(0, keptHead)))
    )
  }

  /** The whole packet, in memory that the caller may keep. */
  bytes(): Buffer {
    if (this.inflatedSize === 0) return (this.#bytes ??= this.#copy())
    this.#bytes ??= this.#inflate(this.data, this.inflatedSize + 1)
    if (this.#bytes.length === this.inflatedSize) return this.#bytes
    throw new Error(`a packet inflates to ${this.#bytes.length} bytes but claims ${this.inflatedSize}`)
  }

  #copy(): Buffer {
    const [source, start] = [this.#source, this.#start]
    const copy = Buffer.allocUnsafe(this.#end - start)
    if (copy.length > longestLoopCopy) source.copy(copy, 0, start, this.#end)
    else for (let index = 0; index < copy.length; index++) copy[index] = source[start + index] as number
    return copy
  }

  #inflate(data: Buffer, expectedSize: number): Buffer {
    try {
      return inflateSync(data, {
        finishFlush: constants.Z_SYNC_FLUSH,
        chunkSize: Math.max(constants.Z_MIN_CHUNK, expectedSize),
        maxOutputLength: this.inflatedSize,
      })
    } catch (cause) {
      throw new Error(`a packet does not inflate to the ${this.inflatedSize} bytes that it claims`, { cause })
    }
  }
}

/** Cuts a byte stream at its length prefixes. */
export class FrameSplitter {
  #length = 0
  #lengthBytes = 0
  #partial: Buffer | undefined
  #filled = 0

  get midFrame(): boolean {
    return this.#partial !== undefined || this.#lengthBytes > 0
  }

  /** Keeps no reference to `chunk`. Stops early when `onFrame` returns false. */
  push(chunk: Buffer, onFrame: (source: Buffer, start: number, end: number) => boolean): void {
    let offset = 0
    while (offset < chunk.length) {
      if (this.#partial) {
        const frame = this.#partial
        const copied = chunk.copy(frame, this.#filled, offset)
        offset += copied
        this.#filled += copied
        if (this.#filled < frame.length) return
        this.#partial = undefined
        if (!onFrame(frame, 0, frame.length)) return
        continue
      }

      const length = this.#addLengthByte(chunk[offset++] ?? 0)
      if (length === undefined) continue
      if (offset + length > chunk.length) {
        this.#partial = Buffer.allocUnsafe(length)
        this.#filled = 0
      } else if (!onFrame(chunk, offset, (offset += length))) return
    }
  }

  #addLengthByte(byte: number): number | undefined {
    const length = this.#length | ((byte & 0x7f) << (7 * this.#lengthBytes))
    if (byte >= 0x80) {
      this.#length = length
      if (++this.#lengthBytes < longestLengthField) return undefined
      throw new Error("a packet is longer than the game's limit of 2 MiB")
    }
    this.#length = this.#lengthBytes = 0
    if (length === 0) throw new Error('a packet is empty')
    return length
  }
}
