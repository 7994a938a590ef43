import { element, outcomeOf } from './dom.js'
import { createFailure, createTable } from './findings.js'
import { createLog } from './log.js'
import { createScreen } from './screens.js'
import { createTimeline } from './timeline.js'

/** The page of one run: its parts, and the timeline that drives them. */
export function createRun(report, run) {
  const outcome = outcomeOf(run).name
  const failure = outcome === 'failed' ? run.verdict : undefined
  const screens = run.tracks.map((track) => createScreen(report, track, track.bot === failure?.bot))
  const timeline = createTimeline(run, (at) => [...screens, log].forEach((part) => part.show(at)))
  const log = createLog(run, timeline.seek)

  const root = element(
    'article',
    { className: outcome },
    element(
      'header',
      {},
      element('span', { className: `badge ${outcome}` }, outcome),
      element('h2', {}, run.name),
      element('span', { className: 'faint' }, [run.gameVersion, run.file].filter(Boolean).join(' · ')),
    ),
    run.remarks.map((remark) => element('p', { className: 'remark' }, remark)),
    failure && createFailure(failure, timeline.seek),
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
  )
  return { root, timeline }
}
