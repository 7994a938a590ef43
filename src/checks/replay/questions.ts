import type { BotEvent } from '../../events/catalogue.js'
import { listenerFor, patternsNamed } from '../../events/patterns.js'
import type { FoundLeak } from '../../observe/leak-search.js'
import type { Playback, Visit } from '../../recording/playback.js'
import { pictureFormatOf, writePicture } from '../../render/picture.js'
import { surfacesNamed } from '../../render/surfaces.js'
import { UsageError } from '../../support/errors.js'
import { type Snapshot, snapshotOf } from '../../view/index.js'
import { LeakFinder } from './leak-finder.js'
import { type FoundProblem, ProblemList } from './problem-list.js'
import { type BotTraffic, TrafficByBot } from './traffic-table.js'

/** One thing to ask of a recording. */
export interface Question<Answer> {
  /** Called for each visit of the chosen viewer, or of every bot. */
  follow?(visit: Visit, playback: Playback): void
  /** Called for each visit of the other bots. */
  overhear?(visit: Visit, playback: Playback): void
  /** With no time given, it is answered at a scenario's verdict, and not at the end. */
  readonly stopsAtVerdict?: boolean
  answer(playback: Playback, visits: readonly Visit[]): Answer
}

export interface ProblemsAnswer {
  readonly problems: readonly FoundProblem[]
  readonly leftOut: number
}

export interface LeaksAnswer {
  /** Everyone whose name was searched for. */
  readonly players: readonly string[]
  readonly leaks: readonly FoundLeak[]
  readonly remarks: readonly string[]
}

export interface TrafficAnswer {
  readonly traffic: readonly BotTraffic[]
}

/** The bot that a failure names, or else the first to join; of its visits, the last that got in. */
function chosenVisit({ verdict }: Playback, visits: readonly Visit[]): Visit | undefined {
  const { name } = visits.find((visit) => visit.name === verdict?.bot) ?? visits[0] ?? {}
  const own = visits.filter((visit) => visit.name === name)
  return own.findLast(({ observer }) => observer.view.self.placed) ?? own.at(-1)
}

export function viewQuestion({ only, out }: { only?: readonly string[]; out?: string }): Question<Snapshot> {
  const sections = only && surfacesNamed(only)
  if (out !== undefined) pictureFormatOf(out)
  return {
    stopsAtVerdict: true,
    answer(playback, visits) {
      const visit = chosenVisit(playback, visits)
      if (!visit) throw new UsageError('No bot had connected by then, so there is no view.')
      const snapshot = snapshotOf(visit.observer.drawnView, visit.closedAt ?? playback.now)
      if (out !== undefined) writePicture(out, snapshot, { only: sections })
      return snapshot
    },
  }
}

/** A long recording has more events than fit in memory, so each is handed over as it comes. */
export function eventsQuestion(
  types: readonly string[] | undefined,
  hear: (event: BotEvent, playback: Playback) => void,
): Question<void> {
  const patterns = patternsNamed(types)
  return {
    follow: ({ observer }, playback) =>
      void observer.events.register(listenerFor(patterns, (event) => hear(event, playback))),
    answer() {},
  }
}

export function problemsQuestion(): Question<ProblemsAnswer> {
  const list = new ProblemList()
  return {
    follow: (visit) => list.follow(visit),
    answer: () => ({ problems: list.problems, leftOut: list.leftOut }),
  }
}

/** `true` searches for everyone who took a nick. */
export function leaksQuestion(player: string | true): Question<LeaksAnswer> {
  let finder: LeakFinder | undefined
  // A player's own bot is the surest to know when they took a nick.
  const follow = (visit: Visit, playback: Playback): void =>
    (finder ??= new LeakFinder(playback, player === true ? undefined : player)).follow(visit)
  return {
    follow,
    overhear: follow,
    answer(_, visits) {
      const leaks = finder?.finish().filter(({ viewer }) => visits.some(({ name }) => name === viewer)) ?? []
      if (!finder?.hadViewer) {
        const advice = finder?.players.size ? 'Record a second bot.' : 'Give the real name: --leaks Alice.'
        throw new UsageError(`${finder?.whyNone ?? 'No bot had connected by then.'} ${advice}`)
      }
      return { players: [...finder.players], leaks, remarks: finder.remarks }
    },
  }
}

export function trafficQuestion(): Question<TrafficAnswer> {
  const counters = new TrafficByBot()
  return {
    follow: (visit) => counters.follow(visit),
    answer: (playback) => ({ traffic: counters.of(playback) }),
  }
}
