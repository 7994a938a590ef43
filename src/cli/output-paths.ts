// A flag whose value is optional swallows the argument after it, which may be a scenario or a recording.
import { join } from 'node:path'
import { UsageError } from '../support/errors.js'

export function reportPath(flag: string | true): string {
  if (flag === true) return join('.onlooker', 'report.html')
  if (/\.html?$/i.test(flag)) return flag
  throw new UsageError(
    `--report takes the name of an .html file to write, not "${flag}". For the default name, put --report last.`,
  )
}
