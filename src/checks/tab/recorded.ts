import { knownPlayerOf } from '../../assert/known-players.js'
import { endingRemarks, Playback, type Visit } from '../../recording/playback.js'
import { UsageError } from '../../support/errors.js'
import { arrivalMs, isInGame, type Inspection, type Roster, type TabCheckReport } from './inspection.js'
import type { CheckTabOptions } from './options.js'

/** A recording may end halfway through an update, so its last moments always count. */
const lastMomentsMs = 100

/** A time during which the same viewers were all in the game. */
interface Stay {
  readonly viewers: readonly string[]
  readonly from: number
  until: number
  /** Those that can still count, oldest first. */
  moments: Roster[]
}

/** Judges the end of the last stay with the most viewers, with the allowance for lag that a live check has. */
export async function checkRecording(
  inspection: Inspection,
  path: string,
  options: CheckTabOptions,
): Promise<TabCheckReport> {
  const { allowanceMs } = inspection
  let judged: Stay | undefined
  let current: Stay | undefined
  const isOn = ({ closedAt, observer }: Visit): boolean =>
    closedAt === undefined && observer.opened && isInGame(observer.drawnView)
  const now = (): Roster => ({
    at: playback.now,
    bots: playback.visits
      .filter(isOn)
      .map(({ name, observer: { drawnView, nicks } }) =>
        knownPlayerOf({ name, view: drawnView, nicks, permissions: [] }),
      ),
  })
  const viewersIn = ({ bots }: Roster): string[] =>
    bots.map(({ name }) => name).filter((name) => inspection.isViewer(name))
  const keep = (moment: Roster): void => {
    const viewers = viewersIn(moment)
    if (current?.viewers.join() !== viewers.join())
      current = { viewers, from: moment.at, until: moment.at, moments: [] }
    if (viewers.length >= (judged?.viewers.length ?? 1)) judged = current
    current.moments.push(moment)
    if (moment.at - current.moments[0]!.at > 2 * allowanceMs)
      current.moments = since(current.moments, moment.at - allowanceMs)
  }
  const playback: Playback = new Playback({
    onVisit: ({ name, observer }) =>
      observer.onFrame((view) => {
        inspection.see(name, view, now)
        keep(now())
      }),
  })
  playback.onTime((at) => {
    options.signal?.throwIfAborted()
    if (current?.viewers.join() === viewersIn(now()).join()) current.until = at
  })
  await playback.play(path)

  const wanted = new Set(options.name?.map((name) => name.toLowerCase()))
  if (!judged || judged.viewers.length < wanted.size) {
    const names = [...new Set(playback.visits.map(({ name }) => name))].join(', ') || 'none'
    const who = options.name ? `${options.name.join(' and ')} in the game together` : 'a bot in the game'
    throw new UsageError(`${path} has no moment with ${who}. Its bots are: ${names}.`)
  }
  const { from, until, moments } = judged
  const counting = since(
    moments,
    Math.min(until - lastMomentsMs, Math.max(from + arrivalMs, until - allowanceMs)),
  )
  const moment = counting.findLast((one) => inspection.holds(one)) ?? counting.at(-1)!
  const remark = endingRemarks[playback.ending ?? 'complete']
  return inspection.report(moment, remark === undefined ? [] : [remark])
}

/** The moment that was in force at a time, and all that follow it. */
const since = (moments: readonly Roster[], time: number): Roster[] =>
  moments.slice(
    Math.max(
      0,
      moments.findLastIndex(({ at }) => at <= time),
    ),
  )
