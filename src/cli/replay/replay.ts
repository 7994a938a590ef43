import { readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { dialectsOf } from '../../config/bot-options.js'
import type { Dialects } from '../../events/dialects/dialects.js'
import { endingRemarks, Playback, type Visit } from '../../recording/playback.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { toMs } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import { type ConfigFlags, type FormatFlag, settingsFrom } from '../options.js'
import { reportPath } from '../output-paths.js'
import { timeSince } from '../watch/event-lines.js'
import { Progress } from './progress.js'
import {
  eventsQuestion,
  leaksQuestion,
  problemsQuestion,
  trafficQuestion,
  viewQuestion,
  type Question,
} from './questions.js'

export interface ReplayFlags extends ConfigFlags, FormatFlag {
  readonly at?: string
  readonly viewer?: string
  readonly only?: readonly string[]
  readonly out?: string
  readonly events?: boolean
  readonly type?: readonly string[]
  readonly problems?: boolean
  readonly leaks?: string | true
  readonly traffic?: boolean
  readonly report?: string | true
}

const remark = (message: string): void => void process.stderr.write(`${printable(message)}\n`)

function recordingsIn(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path]
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.onlooker'),
  )
  if (names.length === 0) throw new UsageError(`The folder ${path} holds no .onlooker recording.`)
  return names.sort().map((name) => join(path, name))
}

async function report(paths: readonly string[], out: string, dialects?: Dialects): Promise<void> {
  const recordings = [...new Map(paths.flatMap(recordingsIn).map((path) => [resolve(path), path])).values()]
  const { writeReport } = await import('./write-report.js')
  await writeReport(recordings, out, { dialects })
  remark(`Wrote ${out}.`)
}

function questionOf(flags: ReplayFlags, progress: Progress): Question | undefined {
  if (flags.events) return eventsQuestion(flags, () => progress.clear())
  if (flags.problems) return problemsQuestion(flags)
  if (flags.leaks) return leaksQuestion(flags, flags.leaks === true ? undefined : flags.leaks)
  if (flags.traffic) return trafficQuestion(flags)
  return undefined
}

async function ask(path: string, flags: ReplayFlags, dialects?: Dialects): Promise<void> {
  const progress = new Progress()
  const asked = questionOf(flags, progress)
  const question = asked ?? viewQuestion(flags)
  const atMs = flags.at === undefined ? undefined : toMs(flags.at)
  const isChosen = ({ name }: Visit): boolean => (flags.viewer ?? name).toLowerCase() === name.toLowerCase()
  const playback: Playback = new Playback({
    dialects,
    until: atMs ?? (asked ? undefined : 'verdict'),
    onVisit: (visit) => question[isChosen(visit) ? 'follow' : 'overhear']?.(visit, playback),
    onProgress: (share) => progress.show(`Replaying ${path}`, share),
  })
  await playback.play(path).finally(() => progress.clear())

  const { visits, ending, startedAt, now } = playback
  const chosen = visits.filter(isChosen)
  if (visits.length === 0 && ending)
    throw new UsageError(`No bot connected in ${path}, so it has nothing to show.`)
  if (flags.viewer !== undefined && chosen.length === 0) {
    const names = [...new Set(visits.map(({ name }) => name))]
    const when = ending || atMs === undefined ? '' : ` by ${flags.at}`
    throw new UsageError(
      `No bot named "${flags.viewer}" joined in ${path}${when}. ${didYouMean(flags.viewer, names)}`,
    )
  }
  if (ending && endingRemarks[ending]) remark(endingRemarks[ending])
  if (atMs !== undefined && startedAt + atMs > now)
    remark(`The recording ends at ${timeSince(startedAt, now)}.`)
  if (question.answer(playback, chosen)) process.exitCode = 1
}

export async function replay(paths: readonly string[], flags: ReplayFlags): Promise<void> {
  const settings = await settingsFrom(flags, undefined)
  const dialects = settings.dialects && dialectsOf(settings)
  const [path = '', ...others] = paths
  if (flags.report) return report(paths, reportPath(flags.report), dialects)
  if (others.length > 0) throw new UsageError('Give one recording. Only --report takes several.')
  return ask(path, flags, dialects)
}
