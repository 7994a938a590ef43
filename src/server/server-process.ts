import { type ChildProcessByStdio, spawn } from 'node:child_process'
import type { Readable, Writable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { toMs } from '../support/duration.js'
import { log } from '../support/log.js'
import type { LogLine, ServerOutput } from './output.js'
import type { StartServerSettings } from './settings.js'

const keeper = fileURLToPath(new URL('keeper.js', import.meta.url))
const shownLines = 20

/** How to run a server. */
export interface Launch extends Omit<StartServerSettings, 'command' | 'reuseExisting'> {
  /** Its key in the config, and what to call it, for messages. */
  readonly key: string
  readonly name: string
  /** A line for the shell, or a program and its arguments. */
  readonly command: string | readonly string[]
  readonly cwd: string
  readonly role?: LogLine['from']
  /** Whether its folder is deleted if Onlooker is killed. */
  readonly isThrowaway?: boolean
}

/** One run of a server. */
export class ServerProcess {
  readonly exited: Promise<void>
  exitCode: number | undefined
  sawReadyText = false
  readonly #keeper: ChildProcessByStdio<Writable, Readable, null>
  readonly #reader: ReturnType<ServerOutput['reader']>

  constructor(settings: Launch, output: ServerOutput) {
    const env = { ...process.env, ...settings.env }
    output.learn(env)
    this.#reader = output.reader(settings.role ?? 'server')
    const { command, stopCommand, readyText, cwd } = settings
    const stopTimeoutMs = toMs(settings.stopTimeout ?? '30s')
    const throwaway = settings.isThrowaway ? cwd : undefined
    const plan = JSON.stringify({ command, stopCommand, stopTimeoutMs, throwaway })
    this.#keeper = spawn(process.execPath, [keeper, plan], {
      cwd,
      env,
      stdio: ['pipe', 'pipe', 'ignore'],
      // Out of reach of the terminal's Ctrl-C, so that it can see the server down.
      detached: true,
      windowsHide: true,
    })
    this.#keeper.stdin.on('error', () => {})
    this.#keeper.on('error', (error) => log.error(error.message))
    let tail = ''
    this.#keeper.stdout.setEncoding('utf8').on('data', (text: string) => {
      this.#reader.read(text)
      if (readyText === undefined || this.sawReadyText) return
      this.sawReadyText = (tail + text).includes(readyText)
      tail = (tail + text).slice(-readyText.length)
    })
    this.exited = new Promise((done) => {
      this.#keeper.once('close', (code) => {
        this.#reader.flush()
        this.exitCode = code ?? 1
        done()
      })
    })
  }

  get recentLines(): readonly string[] {
    return this.#reader.recent
  }

  /** For an error message. */
  lastOutput(): string {
    this.#reader.flush()
    const lines = this.recentLines.slice(-shownLines).map((line) => `  ${line}`)
    return lines.length === 0 ? 'It printed nothing.' : `It last printed:\n${lines.join('\n')}`
  }

  type(command: string): void {
    this.#keeper.stdin.write(`${command}\n`)
  }

  stop(): Promise<void> {
    // By the zero byte the keeper tells a stop from this process being killed.
    if (this.#keeper.stdin.writable) this.#keeper.stdin.end('\0')
    return this.exited
  }
}
