import type { LeakFinder } from '../../checks/replay/leak-finder.js'
import type { ProblemList } from '../../checks/replay/problem-list.js'
import { trafficHead, trafficRows, type BotTraffic } from '../../checks/replay/traffic-table.js'
import { whoReads } from '../../nick/leaks/leak.js'
import type { Playback } from '../../recording/playback.js'
import type { Table } from '../../render/report/report-types.js'
import { printable } from '../../support/printable.js'

const mostRows = 300

/** Added to a time, it gives the moment at which all of that millisecond has happened. */
export const endOfMillisecond = 0.999

function tableOf(
  head: readonly string[],
  rows: Table['rows'],
  remarks: readonly string[],
  leftOut = 0,
): Table {
  const more = Math.max(0, rows.length - mostRows) + leftOut
  const shown = rows.slice(0, mostRows).map((row) => ({ ...row, cells: row.cells.map(printable) }))
  return {
    head,
    rows: shown,
    remark: printable([...(more > 0 ? [`And ${more} more.`] : []), ...remarks].join(' ')),
  }
}

export function problemTable({ problems, leftOut }: ProblemList, { startedAt }: Playback): Table {
  const rows = problems.map(({ at, viewer, effect, rule, count, message }) => ({
    at: at - startedAt + endOfMillisecond,
    cells: [viewer, effect, rule, String(count), message],
  }))
  const head = ['Bot', 'Effect', 'Rule', 'Times', 'What a vanilla client would reject']
  return tableOf(
    head,
    rows,
    rows.length > 0 ? [] : ['A vanilla client would have taken every packet.'],
    leftOut,
  )
}

/** How nick plugins name the permission to see who is behind a nick. */
const seesThrough = /^(.*(nick|disguise|vanish|locker).*[._-](bypass|see\w*|reveal\w*|\*)([._-].*)?|\*)$/i

export function leakTable(
  finder: LeakFinder,
  { startedAt }: Playback,
  permissions: ReadonlyMap<string, readonly string[]>,
): Table {
  const rows = finder.finish().map((leak) => {
    const permission = permissions.get(leak.viewer)?.find((each) => seesThrough.test(each))
    const who = permission ? `${leak.viewer} may, with ${permission}` : whoReads(leak)
    return {
      at: leak.at - startedAt + endOfMillisecond,
      cells: [leak.player, leak.viewer, leak.surface, who, leak.evidence],
      isAllowed: permission !== undefined,
    }
  })
  rows.sort((a, b) => Number(a.isAllowed) - Number(b.isAllowed))
  const head = ['Real name', 'Reached', 'Surface', 'Who can read it', 'Evidence']
  return tableOf(head, rows, [...(rows.length > 0 ? [] : [finder.whyNone]), ...finder.remarks])
}

export function trafficTable(traffic: readonly BotTraffic[]): Table {
  const rows = traffic.flatMap((sent) =>
    trafficRows(sent).map((cells, row, { length }) => ({
      cells: [row === 0 ? sent.viewer : '', ...cells],
      isTotal: row === length - 1,
    })),
  )
  return tableOf(['Bot', ...trafficHead], rows, rows.length > 0 ? [] : ['No bot joined.'])
}
