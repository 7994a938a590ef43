import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

const executable = process.platform === 'win32' ? '.exe' : ''

const systemFolders = [
  '/usr/lib/jvm',
  '/Library/Java/JavaVirtualMachines',
  'C:\\Program Files\\Eclipse Adoptium',
  'C:\\Program Files\\Java',
  join(homedir(), '.sdkman/candidates/java'),
]

export interface Jdk {
  readonly home: string
  readonly java: string
  readonly javac: string
}

/** The first JDK of at least this major version: `JAVA_HOME`, then the system's JVM folders. */
export function findJdk(
  major = 25,
  { javaHome = process.env.JAVA_HOME ?? '', folders = systemFolders } = {},
): Jdk {
  const installed = folders
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .flatMap((home) => [home, join(home, 'Contents/Home')])
  const home = [javaHome, ...installed].find((candidate) => candidate && majorOf(candidate) >= major)
  if (home) return { home, java: tool(home, 'java'), javac: tool(home, 'javac') }
  throw new Error(
    `These tests need JDK ${major} or later. There is none in JAVA_HOME or in ${folders.join(', ')}.\n` +
      `Install one, such as Eclipse Temurin ${major}, and set JAVA_HOME to its folder.`,
  )
}

const tool = (home: string, name: string): string => join(home, 'bin', name + executable)

function majorOf(home: string): number {
  const release = join(home, 'release')
  if (!existsSync(release) || !existsSync(tool(home, 'javac'))) return 0
  return Number(/^JAVA_VERSION="(\d+)/m.exec(readFileSync(release, 'utf8'))?.[1] ?? 0)
}
