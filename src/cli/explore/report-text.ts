import type { ExploreFinding, ExploreReport } from '../../checks/explore/report.js'
import { counted } from '../../support/counted.js'
import { printable } from '../../support/printable.js'

const confirmations = {
  'new names': 'It showed again, also for a player whom the server had never seen.',
  'the same names': 'It showed again, with new connections under the same names.',
  nobody: 'The search was stopped before it could confirm this.',
}

function findingLines({
  rule,
  name,
  faults,
  accepted,
  confirmedWith,
  scenario,
  recording,
}: ExploreFinding): string[] {
  return [
    `${accepted ? 'Accepted' : 'Broken'} (${rule}): ${name}`,
    ...faults.map(({ aspect, evidence }) => `  ${aspect}: ${evidence}`),
    ...(accepted ? [] : [`  ${confirmations[confirmedWith]}`]),
    ...[scenario ?? [], recording ?? []].flat().map((file) => `  ${file}`),
    '',
  ]
}

export function reportText(report: ExploreReport): string {
  const { findings, failures, coverage, learned, leftBehind, seed, gameVersion, endedBy } = report
  const { steps, sequences, combinations, durationMs, moves, unconfirmed } = coverage
  const open = findings.filter(({ accepted }) => !accepted).length
  const made = Object.entries(moves).map(
    ([kind, { made, took }]) => `${kind} ${took === made ? made : `${took} of ${made}`}`,
  )
  const lines = [
    ...findings.flatMap(findingLines),
    `Played ${counted(steps, 'step')} in ${counted(sequences, 'sequence')} on ${gameVersion}, in ${Math.round(durationMs / 1000)}s with --seed ${seed}.`,
    `They held ${counted(combinations, 'different run')} of three moves. Moves that took effect: ${made.join(', ') || 'none'}.`,
    ...learned.map(
      ({ aspect, ignores, because }) =>
        `Ignored ${ignores === 'all' ? 'all' : `the ${ignores}`} of ${aspect}, because ${because}.`,
    ),
    ...(unconfirmed > 0 ? [`Dropped ${counted(unconfirmed, 'suspicion')} that did not show again.`] : []),
    ...(leftBehind.length > 0
      ? [`Warning: ${new Intl.ListFormat('en-GB').format(leftBehind)} may still be nicked or vanished.`]
      : []),
    ...(endedBy === 'interruption' ? ['The search was interrupted.'] : []),
    ...failures.map((failure) => `Could not look: ${failure}`),
    ...(open > 0 ? [`${counted(open, 'finding')}. Each scenario fails until its bug is fixed.`] : []),
    ...(report.passed ? [`Found nothing${findings.length > 0 ? ' that is not accepted' : ''}.`] : []),
  ]
  return printable(lines.join('\n'))
}
