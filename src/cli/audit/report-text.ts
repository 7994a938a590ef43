import type { AuditReport, ReportedLeak } from '../../checks/audit/report.js'
import { formatMs } from '../../support/duration.js'
import { printable } from '../../support/printable.js'

const section = (heading: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [[heading, ...lines].join('\n')] : []

const surfacesOf = (leaks: readonly ReportedLeak[]): string[] => [
  ...new Set(leaks.map(({ surface }) => surface)),
]

function leakLines(leaks: readonly ReportedLeak[]): string[] {
  return surfacesOf(leaks).flatMap((surface) => {
    const own = leaks.filter((leak) => leak.surface === surface)
    const [{ who, fix, accepted, lastedMs }] = own as [ReportedLeak]
    const lasted = lastedMs === undefined ? '' : ` for ${lastedMs === 0 ? 'an instant' : formatMs(lastedMs)}`
    return [
      `  ${surface}${accepted ? ' (accepted)' : ''}, open${lasted} to ${who}`,
      ...own.map(({ evidence }) => `    - ${evidence}`),
      `    Fix: ${fix}`,
    ]
  })
}

export function reportText(report: AuditReport): string {
  const { player, viewer, nick, gameVersion, failure, passed, leaks, probes, problems } = report
  const notes = report.notes.map((note) => `Note: ${note}`)
  const problemLines = section(
    'Packets that a vanilla client would reject',
    problems.map(({ viewer, effect, message, rule }) => `  ${viewer} ${effect}: ${message} (${rule})`),
  )
  if (failure !== undefined) {
    const heading = `The ${nick === null ? 'vanish' : 'nick'} never took effect, so nothing was audited.`
    return printable([heading, failure, ...problemLines, ...notes].join('\n'))
  }
  const [visible, hidden] = [leaks.filter((leak) => leak.visible), leaks.filter((leak) => !leak.visible)]
  const tried = probes.filter(({ skipped }) => !skipped).map(({ name }) => name)
  const skipped = probes.flatMap(({ name, skipped }) => (skipped ? `Not checked: ${name}: ${skipped}` : []))
  const missing = probes.filter(({ required }) => required).map(({ name }) => name)
  const tally = [
    leaks.length === 0
      ? 'no leak found'
      : `surfaces with a leak: ${surfacesOf(visible).length} visible, ${surfacesOf(hidden).length} hidden`,
    problems.some(({ effect }) => effect === 'disconnect') && 'a vanilla client would have been disconnected',
    missing.length > 0 && `could not try: ${missing.join(', ')} (--skip leaves a step out)`,
  ].filter(Boolean)
  return printable(
    [
      `${player} ${nick === null ? 'vanished' : `nicked as ${nick}`}, as ${viewer} sees it on ${gameVersion}`,
      ...section('Visible in an unmodified client', leakLines(visible)),
      ...section('Hidden: only a modified client can read these', leakLines(hidden)),
      ...problemLines,
      [`Tried: ${tried.join(', ')}.`, ...skipped, ...notes].join('\n'),
      `${passed ? 'Passed' : 'Failed'}: ${tally.join('; ')}.`,
    ].join('\n\n'),
  )
}
