import { ansiText } from '../../render/ansi-text.js'
import { textOf } from '../../render/lines.js'
import type { LiveScreen } from '../../render/terminal/live-screen.js'

// Wrapping is off, so that a character that is wider than we reckon cannot push the rows down.
const enter = '\x1b[?1049h\x1b[?7l'
const leave = '\x1b[?7h\x1b[?25h\x1b[?1049l'
const hideCursor = '\x1b[?25l'
const showCursor = '\x1b[?25h'
const eraseRow = '\x1b[2K'
const goTo = (row: number, column: number): string => `\x1b[${row + 1};${column + 1}H`

/** The terminal's second screen. Only the rows that changed are written. */
export class Terminal {
  readonly #output: NodeJS.WriteStream
  readonly #color: boolean
  #rows: readonly string[] = []

  constructor(output: NodeJS.WriteStream, color: boolean) {
    this.#output = output
    this.#color = color
    output.write(enter)
    output.on('resize', this.#forget)
    // A crash must give the terminal back too.
    process.on('exit', this.close)
  }

  draw({ lines, cursorColumn }: LiveScreen): void {
    const rows = lines.map((line) => ansiText(textOf(line), { color: this.#color }))
    const changes = rows.map((row, index) =>
      row === this.#rows[index] ? '' : goTo(index, 0) + eraseRow + row,
    )
    this.#rows = rows
    this.#output.write(hideCursor + changes.join('') + goTo(rows.length - 1, cursorColumn) + showCursor)
  }

  readonly close = (): void => {
    process.off('exit', this.close)
    this.#output.off('resize', this.#forget)
    this.#output.write(leave)
  }

  readonly #forget = (): void => {
    this.#rows = []
  }
}
