import type { Group, Moment } from '../observe/group.js'
import { formatMs } from '../support/duration.js'
import { onceFor } from '../support/once-for.js'
import type { LogLine } from './output.js'
import { continuesTrace, isFrame, startsTrace, tracesIn } from './stack-traces.js'

export type LoggedLine = LogLine & Moment

const keptLines = 20_000
const shownLines = 12
const mostWarnings = 5
/** A trace comes line by line, and is whole by then. */
const traceMs = 50

export const lineText = ({ from, text }: LogLine): string => (from === 'proxy' ? `[proxy] ${text}` : text)

/** What the server has printed while a group played. */
class GroupLog {
  readonly lines: LoggedLine[] = []
  /** Each says of a trace whether it is meant. */
  readonly allowed: ((trace: string) => boolean)[] = []
  /** The order of the latest line that there was no room to keep. */
  droppedUpTo = -1
  readonly #listeners = new Set<(line: LoggedLine) => void>()
  readonly #warnedOf = new Set<string>()
  /** The lines around a trace that is still arriving. */
  #suspect: LogLine[] | undefined

  constructor(private readonly group: Group) {}

  add(given: LogLine): void {
    const { group, lines } = this
    const line = { ...given, ...group.now() }
    const before = (): string => lines.slice(-50).findLast(({ from }) => from === line.from)?.text ?? ''
    // On a busy machine, the end of a trace can come after its start has been judged.
    if (!this.#suspect && startsTrace(line.text) && !continuesTrace(before(), line.text)) {
      const above = lines.slice(-2)
      this.#suspect = above.slice(above.findLastIndex(({ text }) => isFrame(text)) + 1)
      group.clock.schedule(line.at + traceMs, () => this.#warnOfTraces())
    }
    this.#suspect?.push(line)
    if (lines.push(line) > 2 * keptLines) this.droppedUpTo = lines.splice(0, keptLines).at(-1)?.order ?? -1
    for (const listener of this.#listeners) listener(line)
  }

  /** Returns the undo. */
  onLine(listener: (line: LoggedLine) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** For a failure: the lines since an action, or nothing if there are none. */
  paragraph(since: Moment): string {
    const recent = this.lines.filter(({ order }) => order > since.order)
    if (recent.length === 0) return ''
    // The start of a trace says more than its end.
    const firstTrace = recent.findIndex(({ text }) => startsTrace(text))
    const latest = Math.max(0, recent.length - shownLines)
    const start = firstTrace < 0 ? latest : Math.min(latest, Math.max(0, firstTrace - 2))
    const rows = recent.slice(start, start + shownLines).map((line) => {
      const offset = `+${formatMs(Math.max(0, line.at - (since.at || (recent[0]?.at ?? 0))))}`
      return `  ${offset.padEnd(8)}${lineText(line).replaceAll('\t', '  ').slice(0, 400)}`
    })
    const part = rows.length < recent.length ? ` (${rows.length} of ${recent.length} lines)` : ''
    return `The server logged${part}:\n${rows.join('\n')}`
  }

  #warnOfTraces(): void {
    const suspect = this.#suspect ?? []
    this.#suspect = undefined
    for (const from of ['server', 'proxy']) {
      for (const trace of tracesIn(suspect.flatMap((line) => (line.from === from ? line.text : [])))) {
        // A task that fails on every tick differs only in its time.
        const kind = trace.replace(/\d+/g, '')
        if (this.allowed.some((allows) => allows(trace)) || this.#warnedOf.has(kind)) continue
        if (this.#warnedOf.add(kind).size > mostWarnings) return
        const message = `The ${from} logged an exception:\n${trace}`
        if (this.group.signal.aborted) this.group.remark(message)
        else this.group.warn(message)
      }
    }
  }
}

export const logOf = onceFor((group: Group) => new GroupLog(group))
