import type { TabCheckReport } from '../../checks/tab/inspection.js'
import { formatOrigin } from '../../placeholders/pieces.js'
import { isFinding } from '../../predict/compare/checks.js'
import type { TabPreview } from '../../predict/tab/preview.js'
import { examplesPerCause, type TabComparison } from '../../predict/tab/report.js'
import { ansiSnapshot } from '../../render/ansi-snapshot.js'
import type { Surface } from '../../render/surfaces.js'
import { counted } from '../../support/counted.js'
import { printable } from '../../support/printable.js'
import { oneLineOf, printedComparisons, printedWarnings } from '../comparison-table.js'

export interface PrintOptions {
  readonly color: boolean
  readonly findingsOnly?: boolean
  readonly only?: readonly Surface[]
}

export function printedReport(report: TabCheckReport, options: PrintOptions): string {
  const { comparisons, causes, unchecked, warnings } = report
  const examples = new Set(causes.flatMap(({ findings }) => findings.slice(0, examplesPerCause)))
  const printed = comparisons.filter((row, index) =>
    isFinding(row) ? examples.has(index) : !(options.findingsOnly || isQuietSlot(row)),
  )
  const sections = report.viewers.map(({ name, gameVersion, group, world, permissions }) => {
    const title = `${name} on ${gameVersion}: group ${group ?? 'unknown'}, world ${world ?? 'unknown'}, ${permissions.join(', ') || 'no permissions'}`
    const rows = withSkipsJoined(printed.filter(({ viewer }) => viewer === name))
    return rows.length > 0 ? `${printable(title)}\n${printedComparisons(rows, options)}` : ''
  })
  const unknown = unchecked.filter((name) => /^[%<]/.test(name))
  const uncompared = unchecked.filter((name) => !unknown.includes(name))
  return [
    printable(`${report.folder}, a config of TAB ${report.tabVersion}`),
    ...sections,
    printedWarnings(warnings),
    unknown.length > 0 ? printable(`Unchecked, since no client can know them: ${unknown.join(', ')}`) : '',
    uncompared.length > 0
      ? printable(`Unchecked, since Onlooker does not compare them: ${uncompared.join('; ')}`)
      : '',
    printable(verdictOf(report)),
  ]
    .filter(Boolean)
    .join('\n\n')
}

function verdictOf({ ok, comparisons, causes, warnings, problems, unseen }: TabCheckReport): string {
  const failures = comparisons.filter(isFinding).length
  const matches = comparisons.filter(({ status }) => status === 'ok').length
  if (ok)
    return `${counted(matches, 'expectation')} matched${warnings.length > 0 ? `, with ${counted(warnings.length, 'warning')}` : ''}.`
  const places = causes.map(
    (cause) =>
      `  ${formatOrigin(cause)}\n    ${cause.explanation} (${counted(cause.findings.length, 'expectation')})`,
  )
  const lines = [
    ...(failures > 0
      ? [`${failures} of ${counted(failures + matches, 'expectation')} failed. Look at:`, ...places]
      : []),
    ...problems.map(
      ({ viewer, rule, message }) =>
        `A real client would have disconnected ${viewer} (${rule}): ${oneLineOf(message)}`,
    ),
    ...unseen.map(
      (part) =>
        `No bot could look at ${part}. ${comparisons.find(({ surface, note }) => surface === part && note)?.note ?? ''}`,
    ),
  ]
  if (lines.length > 0) return lines.join('\n')
  const [skip] = comparisons
  return `Nothing could be compared: ${skip?.note ?? 'the config switches on none of these parts.'}`
}

/** A full lobby has hundreds of players who are out of sight. */
function withSkipsJoined(rows: readonly TabComparison[]): TabComparison[] {
  const reasonOf = ({ status, surface, note }: TabComparison): string =>
    status === 'skipped' ? `${surface} ${note}` : ''
  const counts = new Map<string, number>()
  for (const reason of rows.map(reasonOf)) counts.set(reason, (counts.get(reason) ?? 0) + 1)
  const joined = new Set<string>()
  return rows.flatMap((row) => {
    const reason = reasonOf(row)
    const count = counts.get(reason) ?? 0
    if (reason === '' || count <= examplesPerCause) return row
    if (joined.has(reason)) return []
    joined.add(reason)
    return { ...row, subject: `of ${count} players` }
  })
}

/** A layout's blank slots and pings would bury its texts. */
const isQuietSlot = ({ surface, subject, expected }: TabComparison): boolean =>
  surface === 'layout' && (subject.endsWith(' ping') || expected?.plain === '')

export function printedPreview(
  { folder, tabVersion, snapshots, unchecked, warnings }: TabPreview,
  { color, only, findingsOnly }: PrintOptions,
): string {
  return [
    printable(`${folder}, a config of TAB ${tabVersion}`),
    ...(findingsOnly ? [] : snapshots.map((snapshot) => ansiSnapshot(snapshot, { color, only }))),
    unchecked.length > 0
      ? printable(`Made up or left as written (give values with --set): ${unchecked.join(', ')}`)
      : '',
    printedWarnings(warnings),
    warnings.length > 0 ? `${counted(warnings.length, 'warning')}.` : 'No warnings.',
  ]
    .filter(Boolean)
    .join('\n\n')
}
