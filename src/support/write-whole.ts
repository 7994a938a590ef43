import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { UsageError } from './errors.js'
import { fileCauseOf } from './files.js'

/** Writes a file whole or not at all, and makes its folder. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const draft = `${path}.${process.pid}.tmp`
  let drafted = false
  try {
    mkdirSync(dirname(path), { recursive: true })
    drafted = true
    writeFileSync(draft, content)
    renameSync(draft, path)
  } catch (error) {
    if (drafted) rmSync(draft, { force: true })
    throw new UsageError(`Cannot write ${path}: ${fileCauseOf(error)}.`)
  }
}
