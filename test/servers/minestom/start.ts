import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { compileJava, mavenClassPath } from '../java/build.js'
import { findJdk } from '../java/jdk.js'

const releases = { '1.21.11': '2026.05.11-1.21.11', '26.1': '2026.07.01-26.1.2', '26.2': '2026.08.28-26.2' }

export type MinestomVersion = keyof typeof releases
export const minestomVersions = Object.keys(releases) as MinestomVersion[]

export interface MinestomOptions {
  /** Classes in `src` that implement `Feature`. Only these, and what they use, are compiled. */
  readonly features?: readonly string[]
  readonly version?: MinestomVersion
  /** Java system properties, for a feature's switches and Minestom's own flags. */
  readonly properties?: Readonly<Record<string, string | number | boolean>>
  readonly port?: number
}

export interface Minestom {
  readonly address: string
  readonly port: number
  readonly gameVersion: MinestomVersion
  /** All that the server has printed. */
  output(): string
  /** Runs a command as the console, on the server's next tick. */
  console(command: string): void
  close(): Promise<void>
}

const sourceFolder = fileURLToPath(new URL('src', import.meta.url))

export const minestomJars = (version: MinestomVersion): Promise<string> =>
  mavenClassPath([`net.minestom:minestom:${releases[version]}`, 'org.slf4j:slf4j-simple:2.0.17'])

/** Builds the server, and gives the command that runs it until its standard input closes. */
export async function minestomCommand(options: MinestomOptions = {}): Promise<[string, ...string[]]> {
  const { features = [], version = '1.21.11', properties = {}, port = 0 } = options
  const { java } = findJdk()
  const jars = await minestomJars(version)
  const classPath = await compileJava(sourceFolder, ['Main', ...features], jars)
  const quickStart = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xmx768m']
  const flags = Object.entries({ 'minestom.chunk-view-distance': 3, ...properties })
  return [
    java,
    ...quickStart,
    ...flags.map(([key, value]) => `-D${key}=${value}`),
    ...['-cp', classPath, 'Main', String(port), ...features],
  ]
}

/** Starts Minestom on loopback: offline mode, a flat stone world, players spawning at (0, 40, 0). */
export async function startMinestom(options: MinestomOptions = {}): Promise<Minestom> {
  const [java, ...args] = await minestomCommand(options)
  const child = spawn(java, args)
  const exited = once(child, 'close')
  let output = ''
  child.stderr.on('data', (bytes) => (output += bytes))
  child.stdin.on('error', () => child.kill('SIGKILL'))

  const port = await new Promise<number>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      output += `${line}\n`
      const [, digits] = /^Listening on port (\d+)$/.exec(line) ?? []
      if (digits) resolve(Number(digits))
    })
    exited.then(() => reject(new Error(`Minestom stopped before it listened:\n${output}`)), reject)
  })
  return {
    address: `127.0.0.1:${port}`,
    port,
    gameVersion: options.version ?? '1.21.11',
    output: () => output,
    console: (command) => void child.stdin.write(`${command}\n`),
    async close() {
      child.kill('SIGKILL')
      await exited
    },
  }
}
