import { closeSync, lstatSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { releaseOf, type Release } from '../protocol/release.js'
import { Secrets } from '../protocol/secrets.js'
import type { PacketEntry, TraceEntry } from '../protocol/trace.js'
import { UsageError } from '../support/errors.js'
import { fileCauseOf } from '../support/files.js'
import {
  endRecord,
  frame,
  header,
  jsonRecord,
  maxBodyBytes,
  maxBot,
  packetFields,
  phases,
  recordKinds,
} from './format.js'
import { keptBytes } from './kept-bytes.js'

export interface RecordingOptions {
  /** Passwords to mask, besides those that the bots' login commands give away. */
  readonly secrets?: readonly string[]
  /** The recording stops here, and says so. Default: 1 GiB. */
  readonly maxBytes?: number
}

const flushBytes = 64 * 1024
const unfinished = new Set<RecordingWriter>()

function finishAll(): void {
  for (const writer of unfinished) writer.stop('complete')
}

/**
 * Streams the traces of several bots to one file. What it is given reaches the file by the next turn
 * of the event loop, so a kill loses next to nothing.
 */
export class RecordingWriter {
  readonly secrets = new Secrets()
  private readonly file: number
  private readonly maxBytes: number
  private readonly releases = new Map<number, Release>()
  private pending: Buffer[] = []
  private pendingBytes = 0
  private totalBytes = 0
  private failure: unknown
  private ending: 'complete' | 'full' | undefined

  /** Makes the folder and replaces any file. Throws a `UsageError` if it cannot. */
  constructor(
    readonly path: string,
    { secrets = [], maxBytes = 1024 ** 3 }: RecordingOptions = {},
  ) {
    this.maxBytes = maxBytes
    for (const secret of secrets) this.secrets.add(secret)
    try {
      mkdirSync(dirname(path), { recursive: true })
      this.file = openSync(path, 'w')
    } catch (error) {
      throw this.cannotWrite(error)
    }
    this.pending.push(header())
    this.flush()
    if (this.failure) {
      this.discard()
      throw this.cannotWrite(this.failure)
    }
    if (unfinished.size === 0) process.once('exit', finishAll)
    unfinished.add(this)
  }

  /** `bot` is any number from 0 to 65,535 that tells the bots apart. Its first entry must be `open`. */
  entry(bot: number, entry: TraceEntry): void {
    if (!Number.isInteger(bot) || bot < 0 || bot > maxBot)
      throw new RangeError(`${bot} is not a bot's number.`)
    if (entry.kind === 'open') this.releases.set(bot, releaseOf(entry.gameVersion))
    const release = this.releases.get(bot)
    if (!release) throw new Error('A trace must begin with its open entry.')

    if (entry.kind === 'packet') return this.packet(bot, entry, release)
    const json =
      entry.kind === 'status'
        ? JSON.stringify({ bot, entry: { ...entry, status: this.masked(entry.status) } })
        : JSON.stringify({ bot, entry: this.secrets.mask(entry) })
    this.append(jsonRecord('entry', json))
  }

  /** Adds any JSON value, such as a scenario's step or verdict. Secrets in its strings are masked. */
  note(at: number, note: unknown): void {
    this.append(jsonRecord('note', JSON.stringify({ at, note: this.masked(note) })))
  }

  /** Finishes the file, and tells how it ends. Throws a `UsageError` if any write failed. */
  close(): 'complete' | 'full' {
    const ending = this.stop('complete')
    if (this.failure) throw this.cannotWrite(this.failure)
    return ending
  }

  /** Stops, and deletes the file. A device or a link, such as /dev/stdout, stays. */
  discard(): void {
    this.stop('complete')
    if (lstatSync(this.path, { throwIfNoEntry: false })?.isFile()) rmSync(this.path)
  }

  /** Like `close`, but it never throws. Anything that is added later is ignored. */
  stop(ending: 'complete' | 'full'): 'complete' | 'full' {
    if (this.ending) return this.ending
    this.pending.push(endRecord(ending))
    this.flush()
    closeSync(this.file)
    unfinished.delete(this)
    if (unfinished.size === 0) process.off('exit', finishAll)
    return (this.ending = ending)
  }

  private packet(bot: number, entry: PacketEntry, release: Release): void {
    const bytes = keptBytes(entry, release, this.secrets)
    if (!bytes) return
    const head = Buffer.allocUnsafe(packetFields.bytes)
    head.writeUInt8(recordKinds.packet)
    head.writeUInt16BE(bot, packetFields.bot)
    head.writeUInt8(phases.indexOf(entry.phase), packetFields.phase)
    head.writeDoubleBE(entry.at, packetFields.at)
    this.append(frame(head, bytes))
  }

  private masked(value: unknown): unknown {
    const maskString = (_key: string, part: unknown): unknown =>
      typeof part === 'string' ? this.secrets.maskCommand(part) : part
    try {
      return JSON.parse(JSON.stringify(value ?? null, maskString))
    } catch (error) {
      // A server's status can be nested too deep to write.
      if (error instanceof RangeError) return null
      throw error
    }
  }

  private append(record: Buffer): void {
    if (this.ending) return
    this.totalBytes += record.length
    if (record.length > maxBodyBytes || this.totalBytes > this.maxBytes) return void this.stop('full')
    if (this.pending.length === 0) setImmediate(() => this.flush())
    this.pending.push(record)
    this.pendingBytes += record.length
    if (this.pendingBytes >= flushBytes) this.flush()
  }

  /** A full disk must not take the bots down, so a failure waits for `close`. */
  private flush(): void {
    const records = this.pending
    this.pending = []
    this.pendingBytes = 0
    if (records.length === 0 || this.failure) return
    try {
      writeFileSync(this.file, Buffer.concat(records))
    } catch (error) {
      this.failure = error
    }
  }

  private cannotWrite(error: unknown): UsageError {
    return new UsageError(`Cannot write the recording ${this.path}: ${fileCauseOf(error)}.`)
  }
}
