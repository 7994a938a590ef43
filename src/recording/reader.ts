import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { crc32 } from 'node:zlib'
import { UsageError } from '../support/errors.js'
import { fileCauseOf } from '../support/files.js'
import { endBody, entryBody, noteBody } from './entry-schema.js'
import {
  checksumBytes,
  endRecord,
  formatVersion,
  headerLength,
  lengthBytes,
  magic,
  maxBodyBytes,
  packetFields,
  phases,
  recordKinds,
  type Recorded,
} from './format.js'

const chunkBytes = 256 * 1024

/** Called once for each chunk. */
export type Progress = (readBytes: number, totalBytes: number) => void

/**
 * Streams a recording from first to last, holding one chunk at a time. The last item is always `end`.
 * Throws a `UsageError` on reaching anything corrupt, and at once for a foreign or newer file.
 */
export function* readRecording(path: string, onProgress?: Progress): Generator<Recorded, void, undefined> {
  const input = new Input(path, onProgress)
  try {
    checkHeader(input)
    yield* recordsIn(input)
  } finally {
    input.close()
  }
}

function checkHeader(input: Input): void {
  const header = input.take(headerLength)
  if (!header?.subarray(0, magic.length).equals(magic)) {
    throw new UsageError(`${input.path} is not an Onlooker recording. Make one with --record.`)
  }
  const version = header.readUInt16BE(magic.length)
  if (version > formatVersion) {
    throw new UsageError(
      `${input.path} is a recording of format ${version}, and this Onlooker reads up to format ${formatVersion}. Update Onlooker to open it.`,
    )
  }
  if (version === 0) throw corrupt(input.path, magic.length, 'its format is 0')
}

function* recordsIn(input: Input): Generator<Recorded, void, undefined> {
  const opened = new Set<number>()
  for (;;) {
    const start = input.position
    const fail = (why: string): UsageError => corrupt(input.path, start, why)
    const length = input.take(lengthBytes)?.readUInt32BE()
    if (length === 0 || (length ?? 0) > maxBodyBytes) throw fail(`a record claims ${length} bytes`)
    const rest = length === undefined ? undefined : input.take(length + checksumBytes)
    if (!rest) {
      // A finished file was not cut, so the length that led past its end is wrong.
      if (input.endsWith(endRecord('complete')) || input.endsWith(endRecord('full'))) {
        throw fail('a record runs past the end')
      }
      return yield { kind: 'end', ending: 'cut' }
    }

    const body = rest.subarray(0, length)
    if (crc32(body) !== rest.readUInt32BE(length)) throw fail('a record fails its checksum')
    const recorded = parse(body)
    if (!recorded) throw fail('a record is not of any known form')
    if (recorded.kind === 'entry') {
      if (recorded.entry.kind === 'open') opened.add(recorded.bot)
      if (!opened.has(recorded.bot)) throw fail(`bot ${recorded.bot} has an entry before it has connected`)
    }
    if (recorded.kind !== 'end') yield recorded
    else if (input.take(1)) throw fail('there is more after the end')
    else return yield recorded
  }
}

function parse(body: Buffer): Recorded | undefined {
  const json = (): unknown => JSON.parse(body.toString('utf8', 1))
  try {
    switch (body[0]) {
      case recordKinds.packet:
        return parsePacket(body)
      case recordKinds.entry:
        return { kind: 'entry', ...entryBody.parse(json()) }
      case recordKinds.note:
        return { kind: 'note', ...noteBody.parse(json()) }
      case recordKinds.end:
        return { kind: 'end', ...endBody.parse(json()) }
      default:
        return undefined
    }
  } catch {
    return undefined
  }
}

function parsePacket(body: Buffer): Recorded | undefined {
  const phase = phases[body.readUInt8(packetFields.phase)]
  const at = body.readDoubleBE(packetFields.at)
  if (!phase || !Number.isFinite(at)) return undefined
  const entry = { kind: 'packet', at, phase, bytes: body.subarray(packetFields.bytes) } as const
  return { kind: 'entry', bot: body.readUInt16BE(packetFields.bot), entry }
}

function corrupt(path: string, position: number, why: string): UsageError {
  return new UsageError(`The recording ${path} is corrupt at byte ${position}: ${why}. Record it again.`)
}

/** A file, taken a few bytes at a time. No chunk is reused, so what was taken stays valid. */
class Input {
  position = 0
  private chunk = Buffer.alloc(0)
  private readonly file: number

  constructor(
    readonly path: string,
    private readonly onProgress?: Progress,
  ) {
    this.file = this.attempt(() => openSync(path, 'r'))
  }

  /** Gives nothing if the file ends first. */
  take(length: number): Buffer | undefined {
    if (this.chunk.length < length) this.refill(length)
    if (this.chunk.length < length) return undefined
    const taken = this.chunk.subarray(0, length)
    this.chunk = this.chunk.subarray(length)
    this.position += length
    return taken
  }

  /** For after `take` has failed, when the chunk holds all that is left. */
  endsWith(bytes: Buffer): boolean {
    return this.chunk.subarray(-bytes.length).equals(bytes)
  }

  close(): void {
    closeSync(this.file)
  }

  private refill(length: number): void {
    const next = Buffer.allocUnsafe(Math.max(length, chunkBytes))
    let filled = this.chunk.copy(next)
    while (filled < length) {
      const read = this.attempt(() => readSync(this.file, next, filled, next.length - filled, null))
      if (read === 0) break
      filled += read
    }
    this.chunk = next.subarray(0, filled)
    if (filled > 0) this.onProgress?.(this.position + filled, fstatSync(this.file).size)
  }

  private attempt(access: () => number): number {
    try {
      return access()
    } catch (error) {
      throw new UsageError(`Cannot read the recording ${this.path}: ${fileCauseOf(error)}.`)
    }
  }
}
