import type { BotEvent } from '../../events/catalogue.js'
import { summaryOf } from '../../render/event-summary.js'
import { htmlOf } from '../../render/report/html-text.js'
import type { LogRow, RunTime } from '../../render/report/report-types.js'
import { cutTo } from '../../render/terminal/cells.js'
import { printable } from '../../support/printable.js'

const mostRows = { step: 2000, event: 2000, display: 1000, log: 2000, problem: 200, verdict: 10 }
const plurals = {
  step: 'steps',
  event: 'events',
  display: 'display changes',
  log: 'lines of the log',
  problem: 'problems',
  verdict: 'verdicts',
}
const longestRow = 600

/** Rows are made only for what is still kept at the end. */
interface Kept {
  readonly order: number
  readonly row: () => LogRow
}

/** The steps and events of one run. Of each kind it keeps the latest, which lead up to a failure. */
export class RunLog {
  readonly #kinds = new Map<LogRow['kind'], { kept: Kept[]; count: number }>()
  #order = 0

  addText(
    kind: LogRow['kind'],
    at: RunTime,
    text: string,
    { bot, label }: Pick<LogRow, 'bot' | 'label'>,
  ): void {
    this.#add(kind, () => ({
      at,
      kind,
      bot: bot && printable(bot),
      label,
      html: htmlOf(cutTo([{ text }], longestRow)),
    }))
  }

  addEvent(at: RunTime, event: BotEvent): void {
    const { type, viewer, evidence } = event
    const kind = type.startsWith('display.') ? 'display' : 'event'
    this.#add(kind, () => {
      const html = htmlOf(cutTo(summaryOf(event), longestRow))
      return {
        at,
        kind,
        bot: printable(viewer),
        label: type,
        html,
        evidence: printable(evidence.slice(0, longestRow)),
      }
    })
  }

  get rows(): LogRow[] {
    const kept = [...this.#kinds].flatMap(([kind, { kept }]) => kept.slice(-mostRows[kind]))
    kept.sort((a, b) => a.order - b.order)
    return kept.map(({ row }) => row()).sort((a, b) => a.at - b.at)
  }

  get remarks(): string[] {
    const over = [...this.#kinds].filter(([kind, { count }]) => count > mostRows[kind])
    return over.map(
      ([kind, { count }]) => `Of ${count} ${plurals[kind]}, the last ${mostRows[kind]} are listed.`,
    )
  }

  #add(kind: LogRow['kind'], row: () => LogRow): void {
    const rows = this.#kinds.get(kind) ?? { kept: [], count: 0 }
    this.#kinds.set(kind, rows)
    rows.count++
    if (rows.kept.push({ order: this.#order++, row }) > 2 * mostRows[kind])
      rows.kept.splice(0, mostRows[kind])
  }
}
