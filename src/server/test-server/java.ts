import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { delimiter, dirname, join, resolve } from 'node:path'
import { UsageError } from '../../support/errors.js'
import { isFile, isFolder } from '../../support/files.js'

export interface JavaNeed {
  readonly version: number
  /** The name of the jar that needs it. */
  readonly by: string
}

interface Java {
  readonly program: string
  readonly version: number
}

const programName = process.platform === 'win32' ? 'java.exe' : 'java'

/** Where installers, IntelliJ, Gradle and SDKMAN put each Java. */
const usualFolders = [
  '/usr/lib/jvm',
  '/Library/Java/JavaVirtualMachines',
  ...['Eclipse Adoptium', 'Java', 'Microsoft', 'Zulu'].map((maker) => `C:\\Program Files\\${maker}`),
  ...['.jdks', '.gradle/jdks', '.sdkman/candidates/java', 'Library/Java/JavaVirtualMachines'].map((folder) =>
    join(homedir(), folder),
  ),
]

function javaAt(program: string): Java[] {
  if (!isFile(program)) return []
  const release = join(dirname(realpathSync(program)), '..', 'release')
  const said = existsSync(release)
    ? readFileSync(release, 'utf8')
    : spawnSync(program, ['-version'], { encoding: 'utf8', timeout: 20_000 }).stderr
  // Java 8 calls itself 1.8.
  const version = /(?:^JAVA_VERSION=| version )"(?:1\.)?(\d+)/m.exec(said ?? '')?.[1]
  return version ? [{ program, version: Number(version) }] : []
}

const javaIn = (home: string): Java[] =>
  [home, join(home, 'Contents', 'Home')].flatMap((root) => javaAt(join(root, 'bin', programName)))

/** The user's own choice if it is new enough, and else the oldest that is, since old servers break on a new Java. */
export function findJava(need: JavaNeed, env = process.env, folders = usualFolders): string {
  const chosen = [
    ...(env.JAVA_HOME ? javaIn(env.JAVA_HOME) : []),
    ...(env.PATH ?? '')
      .split(delimiter)
      .filter(isFolder)
      .flatMap((bin) => javaAt(join(bin, programName)))
      .slice(0, 1),
  ]
  const homes = [
    // GitHub's runners name each Java that they have.
    ...Object.entries(env).flatMap(([name, home]) => (/^JAVA_HOME_\d/.test(name) && home ? home : [])),
    ...folders.filter(isFolder).flatMap((folder) => readdirSync(folder).map((name) => join(folder, name))),
  ]
  const all = [
    ...chosen,
    ...homes
      .filter(isFolder)
      .flatMap(javaIn)
      .sort((a, b) => a.version - b.version),
  ]
  const fitting = all.find(({ version }) => version >= need.version)
  if (fitting) return fitting.program
  const newest = Math.max(...all.map(({ version }) => version))
  throw new UsageError(
    `${need.by} needs Java ${need.version} or later, and ${all.length > 0 ? `the newest here is ${newest}` : 'no Java was found'}. Install it, and set JAVA_HOME or testServer.java to its folder.`,
  )
}

/** The Java that the config names. */
export function namedJava(key: string, named: string, folder: string, need: JavaNeed): string {
  const path = resolve(folder, named)
  const [java] = isFolder(path) ? javaIn(path) : javaAt(path)
  if (!java) throw new UsageError(`${key} is ${path}, and there is no Java there.`)
  if (java.version >= need.version) return java.program
  throw new UsageError(`${need.by} needs Java ${need.version} or later, and ${key} is Java ${java.version}.`)
}
