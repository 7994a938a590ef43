// A flag whose value is optional swallows the argument after it, which may be a scenario or a recording.
import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { magic } from '../recording/format.js'
import { UsageError } from '../support/errors.js'

export function reportPath(flag: string | true): string {
  if (flag === true) return join('.onlooker', 'report.html')
  if (/\.html?$/i.test(flag)) return flag
  throw new UsageError(
    `--report takes the name of an .html file to write, not "${flag}". For the default name, put --report last.`,
  )
}

/** A recording replaces only another recording. */
export function requireReplaceable(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isFile() || stats.size === 0) return
  const start = Buffer.alloc(magic.length)
  const file = openSync(path, 'r')
  readSync(file, start)
  closeSync(file)
  if (!start.equals(magic))
    throw new UsageError(`--record would overwrite ${path}, which is not a recording.`)
}
