import { type ChildProcessByStdio, spawn } from 'node:child_process'
import type { Readable, Writable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { maskSecrets } from '../protocol/login-secrets.js'
import { toMs } from '../support/duration.js'
import { log } from '../support/log.js'
import type { StartServerSettings } from './settings.js'

const keeper = fileURLToPath(new URL('keeper.js', import.meta.url))
const keptCharacters = 16_384
const shownLines = 20

/** How to run a server. */
export interface Launch extends Omit<StartServerSettings, 'command' | 'reuseExisting'> {
  /** Its key in the config, and what to call it, for messages. */
  readonly key: string
  readonly name: string
  /** A line for the shell, or a program and its arguments. */
  readonly command: string | readonly string[]
  readonly cwd: string
  /** Whether its folder is deleted if Onlooker is killed. */
  readonly isThrowaway?: boolean
}

/** One run of a server. */
export class ServerProcess {
  readonly exited: Promise<void>
  exitCode: number | undefined
  sawReadyText = false
  readonly #keeper: ChildProcessByStdio<Writable, Readable, null>
  #output = ''

  constructor(settings: Launch) {
    const { command, stopCommand, readyText, cwd } = settings
    const stopTimeoutMs = toMs(settings.stopTimeout ?? '30s')
    const throwaway = settings.isThrowaway ? cwd : undefined
    const plan = JSON.stringify({ command, stopCommand, stopTimeoutMs, throwaway })
    this.#keeper = spawn(process.execPath, [keeper, plan], {
      cwd,
      env: { ...process.env, ...settings.env },
      stdio: ['pipe', 'pipe', 'ignore'],
      // Out of reach of the terminal's Ctrl-C, so that it can see the server down.
      detached: true,
      windowsHide: true,
    })
    this.#keeper.stdin.on('error', () => {})
    this.#keeper.on('error', (error) => log.error(error.message))
    this.#keeper.stdout.setEncoding('utf8').on('data', (text: string) => {
      const output = this.#output + text
      this.sawReadyText ||= readyText !== undefined && output.includes(readyText)
      this.#output = output.slice(-keptCharacters)
    })
    this.exited = new Promise((done) => {
      this.#keeper.once('close', (code) => {
        this.exitCode = code ?? 1
        done()
      })
    })
  }

  /** For an error message. */
  lastOutput(): string {
    const lines = this.#output.trimEnd().split(/\r?\n/).slice(-shownLines)
    // A server logs the commands that players issue, logins among them.
    const masked = lines.map((line) => `  ${maskSecrets(line.replace(/(?<=command: )\/.*/, maskSecrets))}`)
    return this.#output.trim() === '' ? 'It printed nothing.' : `It last printed:\n${masked.join('\n')}`
  }

  type(command: string): void {
    this.#keeper.stdin.write(`${command}\n`)
  }

  stop(): Promise<void> {
    this.#keeper.stdin.end()
    return this.exited
  }
}
