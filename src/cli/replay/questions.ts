import { LeakFinder } from '../../checks/replay/leak-finder.js'
import { ProblemList } from '../../checks/replay/problem-list.js'
import { TrafficByBot, trafficHead, trafficRows, type BotTraffic } from '../../checks/replay/traffic-table.js'
import type { BotEvent } from '../../events/catalogue.js'
import { leakLine } from '../../nick/leaks/leak.js'
import type { Playback, Visit } from '../../recording/playback.js'
import { ansiSnapshot } from '../../render/ansi-snapshot.js'
import { pictureFormatOf, writePicture } from '../../render/picture.js'
import { surfacesNamed } from '../../render/surfaces.js'
import { formatMs } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'
import { snapshotOf } from '../../view/index.js'
import type { FormatFlag } from '../options.js'
import { print, printJson } from '../print.js'
import { eventPrinter, listenerFor, patternsNamed, timeSince } from '../watch/event-lines.js'

/** One thing to ask of a recording. */
export interface Question {
  /** Called for each visit of the chosen viewer, or of every bot. */
  follow?(visit: Visit, playback: Playback): void
  /** Called for each visit of the other bots. */
  overhear?(visit: Visit, playback: Playback): void
  /** Prints the answer. True when a check found something. */
  answer(playback: Playback, visits: readonly Visit[]): boolean | void
}

/** The bot that a failure names, or else the first to join; of its visits, the last that got in. */
function chosenVisit({ verdict }: Playback, visits: readonly Visit[]): Visit | undefined {
  const { name } = visits.find((visit) => visit.name === verdict?.bot) ?? visits[0] ?? {}
  const own = visits.filter((visit) => visit.name === name)
  return own.findLast(({ observer }) => observer.view.self.placed) ?? own.at(-1)
}

export function viewQuestion(flags: FormatFlag & { only?: readonly string[]; out?: string }): Question {
  const only = flags.only && surfacesNamed(flags.only)
  if (flags.out !== undefined) pictureFormatOf(flags.out)
  return {
    answer(playback, visits) {
      const visit = chosenVisit(playback, visits)
      if (!visit) throw new UsageError('No bot had connected by then, so there is no view.')
      const snapshot = snapshotOf(visit.observer.drawnView, visit.closedAt ?? playback.now)
      if (flags.format === 'json') printJson(snapshot)
      else print(ansiSnapshot(snapshot, { only }))
      if (flags.out !== undefined) writePicture(flags.out, snapshot, { only })
    },
  }
}

export function eventsQuestion(
  flags: FormatFlag & { type?: readonly string[] },
  beforePrint: () => void,
): Question {
  const patterns = patternsNamed(flags.type)
  return {
    follow({ observer }, playback) {
      const printEvent = eventPrinter(flags, () => playback.startedAt)
      const hear = (event: BotEvent): void => {
        beforePrint()
        printEvent(event)
      }
      observer.events.register(listenerFor(patterns, hear))
    },
    answer() {},
  }
}

export function problemsQuestion({ format }: FormatFlag): Question {
  const list = new ProblemList()
  return {
    follow: (visit) => list.follow(visit),
    answer({ startedAt }) {
      const { problems, leftOut } = list
      const lines = problems.map(({ at, viewer, effect, rule, count, message }) => {
        const times = count > 1 ? `, ${count} times` : ''
        return `${timeSince(startedAt, at).padStart(8)} ${viewer} ${effect}: ${message} (${rule}${times})`
      })
      if (leftOut > 0) lines.push(`And ${leftOut} more.`)
      if (format === 'json') printJson({ problems, leftOut })
      else
        print(printable(lines.join('\n')) || 'No problems: a vanilla client would have taken every packet.')
      return problems.length > 0
    },
  }
}

export function leaksQuestion({ format }: FormatFlag, player: string | undefined): Question {
  let finder: LeakFinder | undefined
  // A player's own bot is the surest to know when they took a nick.
  const follow = (visit: Visit, playback: Playback): void =>
    (finder ??= new LeakFinder(playback, player)).follow(visit)
  return {
    follow,
    overhear: follow,
    answer({ startedAt }, visits) {
      const leaks = finder?.finish().filter(({ viewer }) => visits.some(({ name }) => name === viewer)) ?? []
      if (!finder?.hadViewer) {
        const advice = finder?.players.size ? 'Record a second bot.' : 'Give the real name: --leaks Alice.'
        throw new UsageError(`${finder?.whyNone ?? 'No bot had connected by then.'} ${advice}`)
      }
      const lines = leaks.map(
        (leak) => `${timeSince(startedAt, leak.at).padStart(8)} ${leak.viewer} ${leakLine(leak)}`,
      )
      if (format === 'json') printJson({ players: [...finder.players], leaks, remarks: finder.remarks })
      else print(printable([...(lines.length > 0 ? lines : [finder.whyNone]), ...finder.remarks].join('\n')))
      return leaks.some(({ visible }) => visible)
    },
  }
}

function trafficText(traffic: BotTraffic): string {
  const rows = [trafficHead, ...trafficRows(traffic)]
  const widths = trafficHead.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0)))
  const aligned = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0)
  const heading = `Sent to ${printable(traffic.viewer)} in ${formatMs(traffic.durationMs)}`
  return [heading, ...rows.map((cells) => `  ${cells.map(aligned).join('  ')}`)].join('\n')
}

export function trafficQuestion({ format }: FormatFlag): Question {
  const counters = new TrafficByBot()
  return {
    follow: (visit) => counters.follow(visit),
    answer(playback) {
      const traffic = counters.of(playback)
      if (format === 'json') printJson({ traffic })
      else print(traffic.map(trafficText).join('\n\n') || 'No bot had connected by then.')
    },
  }
}
