import { dialectsOf } from '../../config/bot-options.js'
import { type ConfigOptions, settingsWith } from '../../config/overlay.js'
import type { BotEvent } from '../../events/catalogue.js'
import { endingRemarks, Playback, type Visit } from '../../recording/playback.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { type Duration, timeSince, toMs } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import type { Snapshot } from '../../view/index.js'
import {
  eventsQuestion,
  type LeaksAnswer,
  leaksQuestion,
  type ProblemsAnswer,
  problemsQuestion,
  type Question,
  type TrafficAnswer,
  trafficQuestion,
  viewQuestion,
} from './questions.js'

export interface ReplayOptions extends Pick<ConfigOptions, 'config' | 'dialect'> {
  /** Stops this long after the start. Default: a scenario's verdict for the view, and else the end. */
  readonly at?: Duration
  /** The bot whose side to give. */
  readonly viewer?: string
  /** Also writes the view as a picture, of these surfaces only. */
  readonly out?: string
  readonly only?: readonly string[]
  /** Each of these asks for something else than the view. `type` asks for those events. */
  readonly events?: boolean
  readonly type?: readonly string[]
  readonly problems?: boolean
  readonly leaks?: string | boolean
  readonly traffic?: boolean
  /** Told how much of the file has been read, from 0 to 1. */
  readonly onProgress?: (share: number) => void
  /** Told when the recording is cut short, or ends before `at`. */
  readonly onRemark?: (remark: string) => void
}

export type ReplayAnswer = Snapshot | BotEvent[] | ProblemsAnswer | LeaksAnswer | TrafficAnswer

/** Plays a recording for one question. Times in the answer count from 1970, and the recording's start is `startedAt`. */
export async function ask<Answer>(
  path: string,
  question: Question<Answer>,
  options: ReplayOptions,
): Promise<{ readonly answer: Answer; readonly startedAt: number }> {
  const { viewer, at, onProgress, onRemark } = options
  const settings = settingsWith({ config: options.config, dialect: options.dialect })
  const atMs = at === undefined ? undefined : toMs(at)
  const isChosen = ({ name }: Visit): boolean => (viewer ?? name).toLowerCase() === name.toLowerCase()
  const playback: Playback = new Playback({
    dialects: settings.dialects && dialectsOf(settings),
    until: atMs ?? (question.stopsAtVerdict ? 'verdict' : undefined),
    onVisit: (visit) => question[isChosen(visit) ? 'follow' : 'overhear']?.(visit, playback),
    onProgress,
  })
  const { visits, ending, startedAt, now } = await playback.play(path)

  const chosen = visits.filter(isChosen)
  if (visits.length === 0 && ending)
    throw new UsageError(`No bot connected in ${path}, so it has nothing to show.`)
  if (viewer !== undefined && chosen.length === 0) {
    const names = [...new Set(visits.map(({ name }) => name))]
    const when = ending || atMs === undefined ? '' : ` by ${at}`
    throw new UsageError(`No bot named "${viewer}" joined in ${path}${when}. ${didYouMean(viewer, names)}`)
  }
  if (ending && endingRemarks[ending]) onRemark?.(endingRemarks[ending])
  if (atMs !== undefined && startedAt + atMs > now)
    onRemark?.(`The recording ends at ${timeSince(startedAt, now)}.`)
  return { answer: question.answer(playback, chosen), startedAt }
}

export async function replay(path: string, options: ReplayOptions = {}): Promise<ReplayAnswer> {
  const { type, events = type !== undefined, problems, leaks, traffic } = options
  if (typeof path !== 'string')
    throw new UsageError("replay takes a recording's path first, and then the options.")
  if ([events, problems, leaks, traffic, options.out].filter(Boolean).length > 1)
    throw new UsageError('Give only one of events, problems, leaks, traffic and out.')
  const answerTo = async <Answer>(question: Question<Answer>): Promise<Answer> =>
    (await ask(path, question, options)).answer
  if (problems) return answerTo(problemsQuestion())
  if (leaks) return answerTo(leaksQuestion(leaks))
  if (traffic) return answerTo(trafficQuestion())
  if (!events) return answerTo(viewQuestion(options))
  const heard: BotEvent[] = []
  await answerTo(eventsQuestion(type, (event) => heard.push(event)))
  return heard
}
