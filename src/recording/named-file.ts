import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { messageOf, UsageError } from '../support/errors.js'
import { magic } from './format.js'
import { RecordingWriter } from './writer.js'

/** Starts a recording in a file that the user has named, outside any scenario. */
export function beginRecording(path: string, dialects: readonly string[], at: number): RecordingWriter {
  requireReplaceable(path)
  const writer = new RecordingWriter(path)
  writer.note(at, { kind: 'session', dialects })
  return writer
}

/** A full disk costs the rest of the recording and not the verdict, so it is only warned of. */
export function endRecording(writer: RecordingWriter, warn: (message: string) => void): void {
  try {
    if (writer.close() === 'full') warn(`${writer.path} reached its size limit, and ends there.`)
  } catch (error) {
    warn(messageOf(error))
  }
}

/** A recording replaces only another recording: `--record` can swallow the argument after it. */
function requireReplaceable(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile() || stats.size === 0) return
  const start = Buffer.alloc(magic.length)
  const file = openSync(path, 'r')
  readSync(file, start)
  closeSync(file)
  if (!start.equals(magic))
    throw new UsageError(`The recording would overwrite ${path}, which is not a recording.`)
}
