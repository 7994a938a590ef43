import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { findJdk } from './jdk.js'

const run = promisify(execFile)
const cache = fileURLToPath(new URL('target', import.meta.url))

/** Makes a folder once for each key. It appears whole, so a killed build or a second one does no harm. */
async function cachedFolder(
  kind: string,
  key: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const folder = join(cache, `${kind}-${createHash('sha256').update(key).digest('hex').slice(0, 16)}`)
  if (existsSync(folder)) return folder
  mkdirSync(cache, { recursive: true })
  const draft = mkdtempSync(join(cache, 'draft-'))
  try {
    await fill(draft)
    if (!existsSync(folder)) renameSync(draft, folder)
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
  return folder
}

/** Fetches `group:artifact:version` jars and what they depend on with Maven, and gives their class path. */
export async function mavenClassPath(coordinates: readonly string[], maven = 'mvn'): Promise<string> {
  const folder = await cachedFolder('jars', coordinates.join(), async (draft) => {
    writeFileSync(join(draft, 'pom.xml'), pomFor(coordinates))
    const args = ['--batch-mode', '--quiet', 'dependency:copy-dependencies', '-DoutputDirectory=.']
    const env = { ...process.env, JAVA_HOME: findJdk().home }
    await run(maven, args, { cwd: draft, env, shell: process.platform === 'win32' }).catch((error) => {
      const missing =
        'These tests need Maven. Install it (apt install maven, brew install maven) so that `mvn` runs.'
      const failed = `Maven could not fetch ${coordinates.join(', ')}:\n${error.stdout}${error.stderr}`
      throw new Error(error.code === 'ENOENT' ? missing : failed)
    })
  })
  return join(folder, '*')
}

function pomFor(coordinates: readonly string[]): string {
  const identity = (coordinate: string): string => {
    const [group, artifact, version] = coordinate.split(':')
    return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`
  }
  const dependencies = coordinates.map((coordinate) => `<dependency>${identity(coordinate)}</dependency>`)
  return `<project><modelVersion>4.0.0</modelVersion>${identity('onlooker:tests:1')}
    <dependencies>${dependencies.join('')}</dependencies></project>`
}

/** Compiles the named classes of a folder, and those that they use. Gives the class path to run them on. */
export async function compileJava(
  sourceFolder: string,
  classes: readonly string[],
  classPath: string,
): Promise<string> {
  const sources = readdirSync(sourceFolder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.java'))
    .map((file) => readFileSync(join(sourceFolder, file), 'utf8'))
  const folder = await cachedFolder(
    'classes',
    JSON.stringify([classes, classPath, sources]),
    async (draft) => {
      const files = classes.map((name) => join(sourceFolder, `${name.replaceAll('.', '/')}.java`))
      const flags = ['-J-XX:TieredStopAtLevel=1', '-proc:none', '-encoding', 'UTF-8', '-d', draft]
      await run(findJdk().javac, [...flags, '-cp', classPath, '-sourcepath', sourceFolder, ...files])
    },
  )
  return [folder, classPath].join(delimiter)
}
