import { basename, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import { UsageError } from '../../support/errors.js'
import { isFile } from '../../support/files.js'
import type { TestServerSettings } from './settings.js'

/** What Gradle and Maven leave beside a plugin's jar. A glob passes over them. */
const byProduct = /(^original-.*|-(sources|javadoc|tests|plain))\.jar$/

function matching(pattern: string, folder: string): string[] {
  const path = resolve(folder, pattern)
  if (isFile(path)) return [path]
  // A glob would read the backslashes of a Windows path as escapes.
  const glob = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern
  return globSync(glob, { cwd: folder, absolute: true, expandDirectories: false })
    .filter((found) => !byProduct.test(basename(found)))
    .map((found) => resolve(found))
    .sort()
}

function required(key: string, pattern: string, folder: string): string[] {
  const found = matching(pattern, folder)
  if (found.length > 0) return found
  throw new UsageError(`${key} names ${pattern}, and there is no such file in ${folder}. Build it first.`)
}

export function findJar(key: string, pattern: string, folder: string): string {
  const [jar = '', ...others] = required(key, pattern, folder)
  if (others.length === 0) return jar
  const names = [jar, ...others].map((path) => basename(path)).join(', ')
  throw new UsageError(`${key} must match one file, and ${pattern} matches ${names}.`)
}

export function findPlugins(key: string, patterns: readonly string[], folder: string): string[] {
  const paths = [...new Set(patterns.flatMap((pattern) => required(key, pattern, folder)))]
  const names = paths.map((path) => basename(path))
  const twice = names.find((name, index) => names.indexOf(name) !== index)
  if (twice) throw new UsageError(`${key} matches two files named ${twice}.`)
  return paths
}

/**
 * The plugin jars and local server jars that a restart would load, as absolute paths. Globs are matched anew
 * at each call, and a jar that is missing in the middle of a build is left out.
 */
export function filesToWatch(config: { testServer?: TestServerSettings; folder: string }): string[] {
  const { testServer, folder } = config
  const patterns = [testServer, testServer?.proxy].flatMap((part) =>
    [part?.jar ?? [], part?.plugins ?? []].flat(),
  )
  return [...new Set(patterns.flatMap((pattern) => matching(pattern, folder)))]
}
