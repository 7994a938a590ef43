import { deflateSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Frame, FrameSplitter } from '../../src/link/frames.js'
import { varInt, withLength } from '../../src/link/varint.js'

const packet = fc.uint8Array({ minLength: 1, maxLength: 300, size: 'max' }).map((bytes) => Buffer.from(bytes))

test('packets come out whole, however the stream is cut and its buffer reused', () => {
  const property = fc.property(fc.array(packet), fc.integer({ min: 1, max: 400 }), (packets, readSize) => {
    const stream = Buffer.concat(packets.map(withLength))
    const splitter = new FrameSplitter()
    const lent = Buffer.alloc(readSize)
    const seen: Buffer[] = []
    for (let at = 0; at < stream.length; at += readSize) {
      splitter.push(
        lent.subarray(0, stream.copy(lent, 0, at)),
        (source, start, end) => seen.push(Frame.read(source, false, start, end).bytes()) > 0,
      )
    }
    expect(Buffer.concat(seen.map(withLength)).equals(stream)).toBe(true)
    expect(splitter.midFrame).toBe(false)
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})

test('the head of a compressed packet is its start', () => {
  const property = fc.property(packet, fc.integer({ min: 1, max: 60_000 }), (pattern, size) => {
    const bytes = Buffer.alloc(size, pattern)
    const frame = Frame.read(Buffer.concat([varInt(size), deflateSync(bytes)]), true)
    expect(frame.head().subarray(0, 16)).toEqual(bytes.subarray(0, 16))
    expect(frame.bytes().equals(bytes)).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})
