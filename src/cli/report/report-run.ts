import { basename } from 'node:path'
import { LeakFinder } from '../../checks/replay/leak-finder.js'
import { ProblemList } from '../../checks/replay/problem-list.js'
import { TrafficByBot } from '../../checks/replay/traffic-table.js'
import type { Note, NoteOf } from '../../recording/notes.js'
import { endingRemarks, Playback, type PlaybackOptions, type Visit } from '../../recording/playback.js'
import type { DrawingStore } from '../../render/report/drawings.js'
import type { ScreenTrack, RunTime, Outcome, ReportRun, Verdict } from '../../render/report/report-types.js'
import { Sampler, type Sample } from '../../render/report/sampler.js'
import { screenTrackOf } from '../../render/report/screen-track.js'
import { lastTryPath } from '../../scenario/recording/files.js'
import { formatMs } from '../../support/duration.js'
import { printable } from '../../support/printable.js'
import { snapshotOf, type Snapshot, type View } from '../../view/index.js'
import { endOfMillisecond, leakTable, problemTable, trafficTable } from './report-tables.js'
import { RunLog } from './run-log.js'

const mostScreens = 24

function verdictOf({ passed, message, bot, expected, seen }: NoteOf<'verdict'>, at: RunTime): Verdict {
  const [safeMessage, safeBot, safeExpected] = [message, bot, expected].map((text) => text && printable(text))
  return {
    at,
    passed,
    message: safeMessage,
    bot: safeBot,
    expected: safeExpected,
    seen: seen?.map(printable),
  }
}

function outcomeOf(verdict: Verdict | undefined, path: string): Outcome {
  if (!verdict) return 'recorded'
  if (verdict.passed) return 'passed'
  return lastTryPath(path) === path ? 'failed' : 'retried'
}

/** Gathers what the report shows of one recording, while it plays. */
class RunCollector {
  readonly playback: Playback
  readonly #log = new RunLog()
  readonly #problems = new ProblemList()
  readonly #leaks: LeakFinder
  readonly #traffic = new TrafficByBot()
  readonly #screens = new Map<string, { sampler: Sampler<View>; visit: Visit }>()
  readonly #permissions = new Map<string, readonly string[]>()
  #scenario: NoteOf<'scenario'> | undefined
  #verdict: Verdict | undefined
  #turn = 0
  #turnAt = 0

  constructor(options: PlaybackOptions) {
    this.playback = new Playback({
      ...options,
      until: 'verdict',
      onVisit: (visit) => this.#follow(visit),
      onNote: (note, at) => this.#note(note, at),
    })
    this.#leaks = new LeakFinder(this.playback)
  }

  finish(path: string, store: DrawingStore): ReportRun {
    const { playback } = this
    const tracks = this.#tracks(store)
    const thinnedToMs = Math.max(0, ...tracks.map((track) => track.thinnedToMs))
    const remarks = [
      playback.ending && endingRemarks[playback.ending],
      this.#scenario && !this.#verdict && 'The scenario was stopped before its verdict.',
      this.#screens.size > tracks.length && `Of ${this.#screens.size} bots, ${tracks.length} are shown.`,
      thinnedToMs > 0 &&
        `Screens are sampled every ${formatMs(thinnedToMs)}, and are exact at the steps and at the end. "onlooker replay --at" shows any moment.`,
      ...this.#log.remarks,
    ]
    return {
      name: printable(this.#scenario?.name ?? basename(path)),
      file: printable(this.#scenario?.file ?? ''),
      gameVersion: printable(playback.visits[0]?.gameVersion ?? this.#scenario?.gameVersion ?? ''),
      durationMs: playback.now - playback.startedAt,
      startedAt: playback.startedAt,
      outcome: outcomeOf(this.#verdict, path),
      failures: this.#verdict?.passed === false ? [this.#verdict] : [],
      warnings: [],
      verdict: this.#verdict,
      remarks: remarks.filter((remark) => typeof remark === 'string'),
      tracks,
      log: this.#log.rows,
      problems: problemTable(this.#problems, playback),
      leaks: leakTable(this.#leaks, playback, this.#permissions),
      traffic: trafficTable(this.#traffic.of(playback)),
    }
  }

  /** Things of the present millisecond get rising fractions, so that a flicker within one can be stepped through. */
  #momentOf(at: number): RunTime {
    const { now, startedAt } = this.playback
    if (at !== now) return Math.min(at, now) - startedAt + endOfMillisecond
    this.#turn = now === this.#turnAt ? this.#turn + 1 : 0
    this.#turnAt = now
    return at - startedAt + Math.min(this.#turn, 9000) / 10_000
  }

  #follow(visit: Visit): void {
    const { name, observer } = visit
    const screen = this.#screens.get(name) ?? { sampler: new Sampler<View>(), visit }
    screen.visit = visit
    this.#screens.set(name, screen)
    observer.onFrame((view, { at }) => {
      // A second login under one name takes over the screen.
      if (screen.visit === visit) screen.sampler.add(this.#momentOf(at), view)
    })
    observer.onEvent((event) => this.#log.addEvent(this.#momentOf(event.at), event))
    this.#traffic.follow(visit)
    this.#leaks.follow(visit)
    this.#problems.follow(visit, ({ at, message, effect }) => {
      screen.sampler.pin()
      this.#log.addText('problem', this.#momentOf(at), message, { bot: name, label: effect })
    })
  }

  #note(note: Note, time: number): void {
    switch (note.kind) {
      case 'scenario':
        this.#scenario = note
        return
      case 'step':
        return this.#log.addText('step', this.#pin(time), note.text, { bot: note.bot, label: 'expect' })
      case 'effect':
        if (note.player) this.#permissions.set(note.player.name, note.player.permissions)
        return this.#log.addText('step', this.#pin(time), note.text, { label: 'do' })
      case 'log':
        return this.#log.addText('log', this.#momentOf(time), note.text, { label: `${note.from} log` })
      case 'verdict': {
        this.#verdict = verdictOf(note, this.#pin(time))
        const [headline = ''] = note.message?.split('\n') ?? []
        const label = note.passed ? 'passed' : 'failed'
        return this.#log.addText('verdict', this.#verdict.at, headline, { bot: note.bot, label })
      }
    }
  }

  /** Keeps every screen as it is now, and gives the moment. */
  #pin(time: number): RunTime {
    for (const { sampler } of this.#screens.values()) sampler.pin()
    return this.#momentOf(time)
  }

  #tracks(store: DrawingStore): ScreenTrack[] {
    const { startedAt, verdict, visits } = this.playback
    function* snapshotsOf(sampler: Sampler<View>): Generator<Sample<Snapshot>> {
      for (const { at, state } of sampler.samples)
        yield { at, state: snapshotOf(state, startedAt + Math.floor(at)) }
    }
    const shown = [...this.#screens].filter(([name], index) => index < mostScreens || name === verdict?.bot)
    return shown.map(([name, { sampler }]) => ({
      ...screenTrackOf(printable(name), snapshotsOf(sampler), sampler.stretchMs, store),
      stays: visits
        .filter((visit) => visit.name === name)
        .map(({ openedAt, closedAt }) => ({
          from: openedAt - startedAt,
          to: closedAt && closedAt - startedAt,
        })),
    }))
  }
}

export async function reportRunOf(
  path: string,
  store: DrawingStore,
  options: Pick<PlaybackOptions, 'dialects' | 'onProgress'>,
): Promise<ReportRun> {
  const collector = new RunCollector(options)
  await collector.playback.play(path)
  return collector.finish(path, store)
}
