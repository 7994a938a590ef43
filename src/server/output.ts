import { stripVTControlCharacters } from 'node:util'
import { Secrets } from '../protocol/secrets.js'
import { printable } from '../support/printable.js'
import { withoutCodes } from '../text/words.js'

/** One line of a server's output: plain text, with its secrets masked. */
export interface LogLine {
  readonly text: string
  readonly from: 'server' | 'proxy'
}

const longestLine = 2000
const keptLines = 500
const secretName = /pass(word|wd)|token|secret/i
/** As in `password=…` and `"token": "…"`. */
const credential = /((?:password|passwd|token|secret)\w*(?:=|":\s?))(?:"[^"]*"|'[^']*'|\S+)/gi
const passwordInUrl = /(:\/\/[^\s:/@]*:)\S+(?=@)/g

export const withoutCredentials = (text: string): string =>
  text.replace(credential, '$1***').replace(passwordInUrl, '$1***')

/** All that a server and its proxy print, across restarts. Nothing leaves here unmasked. */
export class ServerOutput {
  readonly #secrets = new Secrets()
  readonly #listeners = new Set<(line: LogLine) => void>()

  /** Masks the values of the variables that are named like secrets. */
  learn(env: Readonly<Record<string, string | undefined>>): void {
    for (const [name, value = ''] of Object.entries(env)) {
      // A switch such as USE_TOKEN=true is no secret.
      const isOwn = /^ONLOOKER_(RCON_)?PASSWORD/.test(name)
      if (isOwn || (secretName.test(name) && value.length >= 8)) this.#secrets.add(value)
    }
  }

  /** Returns the undo. */
  onLine(listener: (line: LogLine) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** For one run of one program. `recent` holds its latest lines. */
  reader(from: LogLine['from']): { read(text: string): void; flush(): void; readonly recent: string[] } {
    const recent: string[] = []
    let unfinished = ''
    const take = (raw: string): void => {
      const text = this.#clean(raw)
      if (text.trim() === '') return
      if (recent.push(text) > keptLines) recent.shift()
      for (const listener of this.#listeners) listener({ text, from })
    }
    return {
      recent,
      read(text) {
        const lines = (unfinished + text).split(/[\r\n]/).map((line) => line.slice(0, 4 * longestLine))
        unfinished = lines.pop() ?? ''
        lines.forEach(take)
      },
      flush() {
        take(unfinished)
        unfinished = ''
      },
    }
  }

  #clean(raw: string): string {
    // A console draws its prompt before each line.
    const plain = withoutCodes(stripVTControlCharacters(raw)).replace(/^(> ?)+/, '')
    // A server logs the commands that players issue, logins among them.
    const command = /command:? (\/.*)/i.exec(plain)?.[1]
    if (command) this.#secrets.maskCommand(command)
    const masked = withoutCredentials(this.#secrets.maskText(plain))
    return printable(masked.length > longestLine ? `${masked.slice(0, longestLine)}…` : masked)
  }
}
