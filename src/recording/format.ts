import { crc32 } from 'node:zlib'
import type { TraceEntry } from '../protocol/trace.js'
import type { Phase } from '../protocol/updates.js'

// docs/recordings.md describes the layout.

export const magic = Buffer.from('ONLOOKER')
export const formatVersion = 1
export const headerLength = magic.length + 2

/** The body's length comes before it, and its CRC-32 after it. */
export const lengthBytes = 4
export const checksumBytes = 4
/** A packet holds at most 8 MiB. */
export const maxBodyBytes = 9 * 1024 * 1024
export const maxBot = 0xffff

export const recordKinds = { packet: 1, entry: 2, note: 3, end: 4 } as const
export const phases: readonly Phase[] = ['login', 'configuration', 'play']
/** Where each field of a packet record starts. The other records have JSON after the kind. */
export const packetFields = { bot: 1, phase: 3, at: 4, bytes: 12 } as const

/** `cut`: the writer was stopped before it could finish. `full`: it reached its size limit. */
export type Ending = 'complete' | 'full' | 'cut'

/** What a recording holds, in the order it happened. The last is always `end`. */
export type Recorded =
  | { readonly kind: 'entry'; readonly bot: number; readonly entry: TraceEntry }
  | { readonly kind: 'note'; readonly at: number; readonly note: unknown }
  | { readonly kind: 'end'; readonly ending: Ending }

export function header(): Buffer {
  return Buffer.concat([magic, Buffer.of(formatVersion >> 8, formatVersion & 0xff)])
}

/** A whole record, whose body is `head` and then `tail`. */
export function frame(head: Buffer, tail: Buffer): Buffer {
  const length = head.length + tail.length
  const record = Buffer.allocUnsafe(lengthBytes + length + checksumBytes)
  record.writeUInt32BE(length)
  record.set(head, lengthBytes)
  record.set(tail, lengthBytes + head.length)
  record.writeUInt32BE(crc32(record.subarray(lengthBytes, -checksumBytes)), lengthBytes + length)
  return record
}

export function jsonRecord(kind: keyof typeof recordKinds, json: string): Buffer {
  return frame(Buffer.of(recordKinds[kind]), Buffer.from(json))
}

export function endRecord(ending: Exclude<Ending, 'cut'>): Buffer {
  return jsonRecord('end', JSON.stringify({ ending }))
}
