import { statSync } from 'node:fs'
import { relative } from 'node:path'
import { globSync, isDynamicPattern } from 'tinyglobby'
import { UsageError } from '../../support/errors.js'
import { realPath } from './real-path.js'

const pattern = '**/*.scenario.{ts,mts,js,mjs,yaml,yml}'
const runnable = /\.(m?[tj]s|ya?ml)$/

export const isYaml = (path: string): boolean => /\.ya?ml$/.test(path)

const below = (cwd: string): string[] =>
  globSync(pattern, { cwd, absolute: true, expandDirectories: false, ignore: ['**/node_modules/**'] })

/** Real paths. An argument is a file, a folder, a glob or, as in Vitest, part of a path. */
export function findScenarioFiles(wanted: readonly string[]): string[] {
  const found = wanted.length === 0 ? below('.') : wanted.flatMap(filesFor)
  return [...new Set(found.map((path) => realPath(path)))].sort()
}

function filesFor(argument: string): string[] {
  const stats = statSync(argument, { throwIfNoEntry: false })
  if (stats?.isDirectory()) return below(argument)
  if (stats) {
    if (runnable.test(argument)) return [argument]
    throw new UsageError(`${argument} is not a scenario. Name a *.scenario.ts or *.scenario.yaml file.`)
  }
  if (isDynamicPattern(argument))
    return globSync(argument, { expandDirectories: false }).filter((path) => runnable.test(path))
  const matching = below('.').filter((path) =>
    relative('.', path).toLowerCase().includes(argument.toLowerCase()),
  )
  if (matching.length === 0 && runnable.test(argument))
    throw new UsageError(`Cannot read ${argument}: no such file.`)
  return matching
}
