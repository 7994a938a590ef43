import { resolve } from 'node:path'
import {
  eventsQuestion,
  leaksQuestion,
  problemsQuestion,
  type Question,
  trafficQuestion,
  viewQuestion,
} from '../../checks/replay/questions.js'
import { ask, type ReplayOptions } from '../../checks/replay/replay.js'
import { dialectsOf } from '../../config/bot-options.js'
import { settingsWith } from '../../config/overlay.js'
import type { Dialects } from '../../events/dialects/dialects.js'
import { recordingsBelow } from '../../recording/find.js'
import { ansiSnapshot } from '../../render/ansi-snapshot.js'
import { surfacesNamed } from '../../render/surfaces.js'
import { UsageError } from '../../support/errors.js'
import { isFolder } from '../../support/files.js'
import { printNotice } from '../../support/notice.js'
import { eventPrinter } from '../event-lines.js'
import type { FormatFlag } from '../options.js'
import { reportPath } from '../output-paths.js'
import { print, printJson } from '../print.js'
import { Progress } from '../progress.js'
import { leaksText, problemsText, trafficText } from './answer-text.js'

export interface ReplayFlags extends ReplayOptions, FormatFlag {
  readonly report?: string | true
  readonly scenario?: string
}

function recordingsIn(path: string): string[] {
  if (!isFolder(path)) return [path]
  const paths = recordingsBelow(path)
  if (paths.length === 0) throw new UsageError(`The folder ${path} holds no .onlooker recording.`)
  return paths
}

async function report(paths: readonly string[], out: string, dialects?: Dialects): Promise<void> {
  const recordings = [...new Map(paths.flatMap(recordingsIn).map((path) => [resolve(path), path])).values()]
  const { writeReport } = await import('../report/write-report.js')
  await writeReport(recordings, out, { dialects })
  printNotice(`Wrote ${out}.`)
}

/** True when a check found something. */
async function printAnswer(path: string, flags: ReplayFlags): Promise<boolean> {
  const progress = new Progress()
  const options: ReplayOptions = {
    ...flags,
    onProgress: (share) => progress.show(`Replaying ${path}`, share),
    onRemark: (message) => (progress.clear(), printNotice(message)),
  }
  const show = async <Answer>(
    question: Question<Answer>,
    textOf?: (answer: Answer, startedAt: number) => string,
  ): Promise<Answer> => {
    const { answer, startedAt } = await ask(path, question, options).finally(() => progress.clear())
    if (textOf && flags.format === 'json') printJson(answer)
    else if (textOf) print(textOf(answer, startedAt))
    return answer
  }

  if (flags.problems) return (await show(problemsQuestion(), problemsText)).problems.length > 0
  if (flags.leaks)
    return (await show(leaksQuestion(flags.leaks), leaksText)).leaks.some(({ visible }) => visible)
  if (flags.traffic) await show(trafficQuestion(), trafficText)
  else if (flags.events) {
    let printEvent: ReturnType<typeof eventPrinter> | undefined
    await show(
      eventsQuestion(flags.type, (event, playback) => {
        progress.clear()
        printEvent ??= eventPrinter(flags, () => playback.startedAt)
        printEvent(event)
      }),
    )
  } else {
    const only = flags.only && surfacesNamed(flags.only)
    await show(viewQuestion(flags), (snapshot) => ansiSnapshot(snapshot, { only }))
  }
  return false
}

export async function replay(paths: readonly string[], flags: ReplayFlags): Promise<void> {
  const [path = '', ...others] = paths
  if (flags.report) {
    const settings = settingsWith(flags)
    return report(paths, reportPath(flags.report), settings.dialects && dialectsOf(settings))
  }
  if (others.length > 0) throw new UsageError('Give one recording. Only --report takes several.')
  if (flags.scenario !== undefined) {
    const { writeScenarioFrom } = await import('../../checks/transcript/from-recording.js')
    await writeScenarioFrom(path, flags.scenario, flags)
    return printNotice(`Wrote ${flags.scenario}.`)
  }
  if (await printAnswer(path, flags)) process.exitCode = 1
}
