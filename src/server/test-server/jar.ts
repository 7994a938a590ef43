import { readFileSync } from 'node:fs'
import { strFromU8, unzipSync } from 'fflate'
import { UsageError } from '../../support/errors.js'

export interface JarFacts {
  readonly mainClass?: string
  /** The oldest Java that can run it. */
  readonly java: number
}

const manifestName = 'META-INF/MANIFEST.MF'
/** Where a plugin names its main class. */
const descriptors = ['plugin.yml', 'paper-plugin.yml', 'velocity-plugin.json']
/** The class files of Java 8 have version 52. */
const classVersionOffset = 44
const oldestJava = 8

export function inspectJar(path: string): JarFacts {
  const bytes = readFileSync(path)
  const read = (names: readonly string[]): Record<string, Uint8Array | undefined> => {
    try {
      return unzipSync(bytes, { filter: ({ name }) => names.includes(name) })
    } catch {
      throw new UsageError(`${path} is not a jar, or is not yet written to its end.`)
    }
  }
  const entries = read([manifestName, 'version.json', ...descriptors])
  const textOf = (name: string): string => strFromU8(entries[name] ?? new Uint8Array())
  const mainClass = /^Main-Class: *(\S+)/m.exec(textOf(manifestName).replace(/\r?\n /g, ''))?.[1]
  const pluginClass = /(?:^main|"main")\s*:\s*["']?([\w.$]+)/m.exec(descriptors.map(textOf).join('\n'))?.[1]
  const classes = read([mainClass, pluginClass].map((name) => `${name?.replaceAll('.', '/')}.class`))
  const compiledFor = Object.values(classes).map((file) => (file?.[7] ?? 0) - classVersionOffset)
  // Paper's and Mojang's jars start with a launcher that is compiled for an older Java than the game.
  const declared = Number(/"java_version"\s*:\s*(\d+)/.exec(textOf('version.json'))?.[1] ?? 0)
  return { mainClass, java: Math.max(oldestJava, declared, ...compiledFor) }
}
