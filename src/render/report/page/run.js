import { dateOf, element } from './dom.js'
import { createFailure, createTable } from './findings.js'
import { createLog } from './log.js'
import { createScreen } from './screens.js'
import { createTimeline } from './timeline.js'

/** The page of one run: its parts, and the timeline that drives them. */
export function createRun(report, run, onMove) {
  const { outcome } = run
  const isBlamed = (track) => run.failures.some(({ bot }) => bot === track.bot)
  const screens = run.tracks.map((track) => createScreen(report, track, isBlamed(track)))
  const timeline = createTimeline(run, (at) => {
    for (const part of [...screens, log]) part.show(at)
    onMove(at)
  })
  const log = createLog(run, timeline.seek)
  const facts = [run.gameVersion, run.file, run.startedAt && dateOf(run.startedAt)]

  const root = element(
    'article',
    { className: run.verdict?.passed === false ? 'failed' : outcome },
    element(
      'header',
      {},
      element('span', { className: `badge ${outcome}` }, outcome),
      element('h2', {}, run.name),
      element('span', { className: 'faint' }, facts.filter(Boolean).join(' · ')),
    ),
    run.remarks.map((remark) => element('p', { className: 'remark' }, remark)),
    run.warnings.map((warning) => element('p', { className: 'remark' }, `Warning: ${warning}`)),
    run.failures.map((failure) => createFailure(failure, timeline.seek)),
    run.traffic && [
      timeline.root,
      element(
        'div',
        { className: 'screens' },
        screens.map((screen) => screen.root),
      ),
      log.root,
      createTable('Problems', run.problems, timeline.seek),
      createTable('Leaks', run.leaks, timeline.seek),
      createTable('Traffic', run.traffic, timeline.seek, { isCounted: false }),
    ],
  )
  return { root, timeline }
}
