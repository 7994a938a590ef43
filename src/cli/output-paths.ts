import { accessSync, constants, existsSync, lstatSync, rmSync, statSync, truncateSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { UsageError } from '../support/errors.js'
import { fileCauseOf } from '../support/files.js'

/** A flag whose value is optional swallows the argument after it, which may be a scenario or a recording. */
export function reportPath(flag: string | true): string {
  if (flag === true) return join('.onlooker', 'report.html')
  if (/\.html?$/i.test(flag)) return flag
  throw new UsageError(
    `--report takes the name of an .html file to write, not "${flag}". For the default name, put --report last.`,
  )
}

/** What keeps files from being made in a folder, which need not exist yet. */
export function whyUnwritable(folder: string): string | undefined {
  let nearest = resolve(folder)
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest)
  try {
    if (!statSync(nearest).isDirectory()) return `${nearest} is a file`
    accessSync(nearest, constants.W_OK)
    return undefined
  } catch (error) {
    return fileCauseOf(error)
  }
}

/** Deletes an earlier run's report, which would pass for this run's if this one ended before writing its own. */
export function clearOutput(path: string): void {
  const stats = existsSync(path) ? lstatSync(path) : undefined
  // Such as /dev/stdout, which is a link to whatever the output goes to.
  if (stats && (resolve(path).startsWith('/dev/') || stats.isFIFO())) return
  try {
    if (stats) return truncateOrRemove(path)
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${fileCauseOf(error)}.`)
  }
  const obstacle = whyUnwritable(dirname(path))
  if (obstacle) throw new UsageError(`Cannot write ${path}: ${obstacle}.`)
}

function truncateOrRemove(path: string): void {
  try {
    if (lstatSync(path).isFile()) return rmSync(path)
  } catch {
    // A file that is mounted by itself cannot be deleted.
  }
  truncateSync(path)
}
