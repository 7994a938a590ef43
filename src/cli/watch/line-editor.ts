import { createInterface, emitKeypressEvents, type Interface, type Key } from 'node:readline'
import { PassThrough } from 'node:stream'

export interface EditorHandlers {
  /** Offered each key first. True keeps it from the editor. */
  onKey(key: Key): boolean
  onChange(): void
  onLine(line: string): void
}

/** Node's own line editing and history, drawn by someone else. */
export class LineEditor {
  readonly #input: NodeJS.ReadStream
  readonly #handlers: EditorHandlers
  readonly #editor: Interface

  constructor(input: NodeJS.ReadStream, handlers: EditorHandlers) {
    this.#input = input
    this.#handlers = handlers
    this.#editor = createInterface({ input: new PassThrough(), terminal: true, historySize: 100 })
    this.#editor.on('line', (line) => handlers.onLine(line))
    emitKeypressEvents(input)
    input.setRawMode(true).on('keypress', this.#press).resume()
  }

  get state(): { text: string; cursor: number } {
    return { text: this.#editor.line, cursor: this.#editor.cursor }
  }

  close(): void {
    this.#input.off('keypress', this.#press).setRawMode(false).pause()
    this.#editor.close()
  }

  readonly #press = (text: string | undefined, key: Key): void => {
    if (!this.#handlers.onKey(key)) this.#editor.write(text, key)
    this.#handlers.onChange()
  }
}
