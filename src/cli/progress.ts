import { printable } from '../support/printable.js'

interface Output {
  readonly isTTY?: boolean
  readonly columns?: number
  write(text: string): unknown
}

const eraseRow = '\r\x1b[2K'
const quietMs = 1000

/** Says how far a long job is: on one changing row of a terminal, or in a line every five seconds in a log. */
export class Progress {
  readonly #output: Output
  readonly #now: () => number
  #dueAt: number
  #isShowing = false

  constructor(output: Output = process.stderr, now = (): number => performance.now()) {
    this.#output = output
    this.#now = now
    this.#dueAt = now() + quietMs
  }

  /** `share` is from 0 to 1. */
  show(what: string, share: number): void {
    if (this.#now() < this.#dueAt) return
    const { isTTY = false, columns = 80 } = this.#output
    const line = `${Math.floor(share * 100)}% ${printable(what).replaceAll('\n', ' ')}`
    this.#output.write(isTTY ? eraseRow + line.slice(0, columns - 1) : `${line}\n`)
    this.#isShowing = isTTY
    this.#dueAt = this.#now() + (isTTY ? 100 : 5000)
  }

  /** Call before anything else is printed. */
  clear(): void {
    if (this.#isShowing) this.#output.write(eraseRow)
    this.#isShowing = false
  }
}
