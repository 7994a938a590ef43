import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { UsageError } from '../../support/errors.js'
import { printNotice } from '../../support/notice.js'
import type { Launch } from '../server-process.js'
import { host, ServerFolder } from './folder.js'
import { inspectJar } from './jar.js'
import { findJava, namedJava } from './java.js'
import { findPlugins } from './local-files.js'
import { type Platform, platformOf } from './platforms.js'
import type { ProgramSettings } from './settings.js'

/** No window, plain output, and UTF-8 whatever the system's locale is. */
const javaFlags = [
  '-Djava.awt.headless=true',
  '-Dterminal.jline=false',
  // Or else an exception that is thrown often loses its trace.
  '-XX:-OmitStackTraceInFastThrow',
  ...['file', 'stdout', 'stderr'].map((stream) => `-D${stream}.encoding=UTF-8`),
]

export interface ProgramOptions {
  /** Where it is in the config, for messages. */
  readonly key: string
  readonly settings: ProgramSettings
  readonly configFolder: string
  /** Asked at every start, since a new build can have a new name. */
  readonly jar: () => string
  readonly keep?: boolean
}

/** A server or proxy with a throwaway folder and a port of its own. */
export class Program {
  readonly folder: ServerFolder
  readonly platform: Platform

  constructor(
    private readonly options: ProgramOptions,
    readonly port: number,
  ) {
    const jar = options.jar()
    const { mainClass } = inspectJar(jar)
    if (mainClass === undefined)
      throw new UsageError(`${jar} has no Main-Class, so it is not a server. A plugin goes in "plugins".`)
    this.platform = platformOf(mainClass)
    this.folder = new ServerFolder(mkdtempSync(join(tmpdir(), 'onlooker-server-')))
  }

  get address(): string {
    return `${host}:${this.port}`
  }

  /** Copies the plugins in, and says how to run the jar. */
  prepare(): Launch {
    const { key, settings, configFolder, keep } = this.options
    const jar = this.options.jar()
    const plugins = findPlugins(`${key}.plugins`, settings.plugins ?? [], configFolder)
    const need = [jar, ...plugins]
      .map((path) => ({ version: inspectJar(path).java, by: basename(path) }))
      .reduce((most, next) => (next.version > most.version ? next : most))
    const java = settings.java ? namedJava(`${key}.java`, settings.java, configFolder, need) : findJava(need)
    this.folder.installPlugins(plugins)
    const fill = (text: string): string =>
      text.replaceAll('{host}', host).replaceAll('{port}', `${this.port}`)
    const env = Object.entries({ SERVER_HOST: '{host}', SERVER_PORT: '{port}', ...settings.env })
    return {
      key,
      name: basename(jar),
      role: this.platform.isVelocity ? 'proxy' : 'server',
      command: [
        java,
        ...javaFlags,
        ...(settings.javaArgs ?? []).map(fill),
        '-jar',
        jar,
        ...(settings.args ?? []).map(fill),
      ],
      cwd: this.folder.path,
      env: Object.fromEntries(env.map(([name, value]) => [name, fill(value)])),
      timeout: settings.timeout ?? '5m',
      readyText: settings.readyText ?? this.platform.readyText,
      stopCommand: this.platform.stopCommand,
      isThrowaway: !keep,
    }
  }

  /** On Linux, a program that listens on every address holds its port on the rest of loopback too. */
  async requireLoopbackOnly(): Promise<void> {
    if (process.platform !== 'linux') return
    const listener = createServer().listen(this.port, '127.0.0.2')
    const fault = await once(listener, 'listening').then(
      () => void listener.close(),
      ({ code }: NodeJS.ErrnoException) => code,
    )
    if (fault !== 'EADDRINUSE') return
    throw new UsageError(
      `The jar of ${this.options.key} listens on every address, where anyone could join as an operator. Have it listen on SERVER_HOST, or pass it {host} in "args".`,
    )
  }

  discard(): void {
    if (this.options.keep) printNotice(`The server's folder is kept in ${this.folder.path}`)
    else rmSync(this.folder.path, { recursive: true, force: true, maxRetries: 5 })
  }
}
