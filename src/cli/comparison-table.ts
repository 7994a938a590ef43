import { basename } from 'node:path'
import { formatOrigin, type Origin } from '../placeholders/pieces.js'
import { isFinding, type Comparison } from '../predict/compare/checks.js'
import type { ConfigWarning } from '../predict/java-yaml/tree.js'
import type { TabSurface } from '../predict/tab/surfaces.js'
import { type AnsiOptions, ansiText } from '../render/ansi-text.js'
import { oneLine, textOf, type StyledLine } from '../render/lines.js'
import { cellWidth, faint, padded, widest } from '../render/terminal/cells.js'
import { printable } from '../support/printable.js'
import type { Text } from '../text/drawn.js'

const surfaceNames: Partial<Record<TabSurface, string>> = {
  nametags: 'nametag',
  belowName: 'below name',
  bossBars: 'boss bar',
  layout: '',
  sorting: '',
}
// A longer text pushes its own neighbour along, rather than every row's.
const widestColumn = 44

const shortOrigin = ({ file, line }: Origin): string => `${basename(file)}:${line}`

/** Quotes show a leading or trailing space, which is often the whole difference. */
const shown = (text: Text | null): StyledLine =>
  text ? [...faint('"'), ...oneLine(text), ...faint('"')] : faint('nothing')

function markOf(comparison: Comparison): StyledLine {
  if (isFinding(comparison)) return [{ text: '✗', color: 'red' }]
  return comparison.status === 'ok' ? [{ text: '✓', color: 'green' }] : faint('-')
}

/** Expected beside seen, one row each, with the line of the config that it came from. */
export function printedComparisons(
  comparisons: readonly (Comparison & { surface?: TabSurface })[],
  { color }: AnsiOptions,
): string {
  const rows = comparisons.map((comparison) => {
    const { surface, subject, status, expected, seen, note, via } = comparison
    const what = `${surface ? (surfaceNames[surface] ?? surface) : ''} ${subject}`.trim()
    const texts = status === 'skipped' ? [faint('not checked'), []] : [shown(expected), shown(seen)]
    const through =
      isFinding(comparison) && via.length > 0 ? `Through ${via.map(shortOrigin).join(', ')}.` : undefined
    const remark = [note, through].filter(Boolean).join(' ')
    return {
      cells: [markOf(comparison), [{ text: what }], [{ text: shortOrigin(comparison) }], ...texts],
      remark,
    }
  })
  const heading = { cells: [' ', 'What', 'From', 'Expected', 'Seen'].map(faint), remark: '' }
  const all = [heading, ...rows]
  const widths = heading.cells.map((_, column) =>
    widest(all.map(({ cells }) => cells[column] ?? []).filter((cell) => cellWidth(cell) <= widestColumn)),
  )
  return all
    .map(({ cells, remark }) => {
      const line = cells.flatMap((cell, column) =>
        column === cells.length - 1 ? cell : [...padded(cell, widths[column] ?? 0), { text: '  ' }],
      )
      return ansiText(textOf(line), { color }).trimEnd() + (remark ? `\n     ${printable(remark)}` : '')
    })
    .join('\n')
}

export function printedWarnings(warnings: readonly ConfigWarning[]): string {
  const line = (warning: ConfigWarning): string =>
    `${formatOrigin(warning)}: warning: ${oneLineOf(warning.message)}`
  return printable(warnings.map(line).join('\n'))
}

export const oneLineOf = (text: string): string => text.replaceAll('\n', '\\n')
