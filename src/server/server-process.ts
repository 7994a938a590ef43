import { type ChildProcessByStdio, spawn } from 'node:child_process'
import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Readable, Writable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { maskSecrets } from '../protocol/login-secrets.js'
import { toMs } from '../support/duration.js'
import { UsageError } from '../support/errors.js'
import { log } from '../support/log.js'
import type { StartServerSettings } from './settings.js'

const keeper = fileURLToPath(new URL('keeper.js', import.meta.url))
const keptCharacters = 16_384
const shownLines = 20

/** One run of the user's server command. */
export class ServerProcess {
  readonly exited: Promise<void>
  exitCode: number | undefined
  sawReadyText = false
  readonly #keeper: ChildProcessByStdio<Writable, Readable, null>
  #output = ''

  constructor(settings: StartServerSettings, folder: string) {
    const { command, stopCommand, readyText } = settings
    const cwd = resolve(folder, settings.cwd ?? '.')
    if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
      throw new UsageError(`startServer.cwd is ${cwd}, which is not a folder.`)
    }
    const plan = JSON.stringify({ command, stopCommand, stopTimeoutMs: toMs(settings.stopTimeout ?? '30s') })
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
