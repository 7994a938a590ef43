import type { LeaksAnswer, ProblemsAnswer, TrafficAnswer } from '../../checks/replay/questions.js'
import { type BotTraffic, trafficHead, trafficRows } from '../../checks/replay/traffic-table.js'
import { leakLine } from '../../nick/leaks/leak.js'
import { formatMs, timeSince } from '../../support/duration.js'
import { printable } from '../../support/printable.js'

export function problemsText({ problems, leftOut }: ProblemsAnswer, startedAt: number): string {
  const lines = problems.map(({ at, viewer, effect, rule, count, message }) => {
    const times = count > 1 ? `, ${count} times` : ''
    return `${timeSince(startedAt, at).padStart(8)} ${viewer} ${effect}: ${message} (${rule}${times})`
  })
  if (leftOut > 0) lines.push(`And ${leftOut} more.`)
  return printable(lines.join('\n')) || 'No problems: a vanilla client would have taken every packet.'
}

export function leaksText({ players, leaks, remarks }: LeaksAnswer, startedAt: number): string {
  const lines = leaks.map(
    (leak) => `${timeSince(startedAt, leak.at).padStart(8)} ${leak.viewer} ${leakLine(leak)}`,
  )
  if (lines.length === 0) lines.push(`No leak of ${players.join(' or ')} was found.`)
  return printable([...lines, ...remarks].join('\n'))
}

function botTrafficText(traffic: BotTraffic): string {
  const rows = [trafficHead, ...trafficRows(traffic)]
  const widths = trafficHead.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0)))
  const aligned = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0)
  const heading = `Sent to ${printable(traffic.viewer)} in ${formatMs(traffic.durationMs)}`
  return [heading, ...rows.map((cells) => `  ${cells.map(aligned).join('  ')}`)].join('\n')
}

export const trafficText = ({ traffic }: TrafficAnswer): string =>
  traffic.map(botTrafficText).join('\n\n') || 'No bot had connected by then.'
