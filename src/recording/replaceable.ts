import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { UsageError } from '../support/errors.js'
import { magic } from './format.js'

/** A recording replaces only another recording: `--record` can swallow the argument after it. */
export function requireReplaceable(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile() || stats.size === 0) return
  const start = Buffer.alloc(magic.length)
  const file = openSync(path, 'r')
  readSync(file, start)
  closeSync(file)
  if (!start.equals(magic))
    throw new UsageError(`The recording would overwrite ${path}, which is not a recording.`)
}
