import { rmSync } from 'node:fs'
import { dialectsOf } from '../../config/bot-options.js'
import { ServerStalledError } from '../../observe/progress.js'
import { recordingEnding } from '../../recording/find.js'
import { toMs } from '../../support/duration.js'
import { JoinError } from '../../support/errors.js'
import type { Session } from '../session.js'
import { freeStem, writerFor } from '../writer/write.js'
import type { Breach, Fault } from './breach.js'
import { Cause } from './causes.js'
import { type Commands, commandsOf } from './commands.js'
import { Coverage } from './coverage.js'
import { draftOf } from './draft.js'
import { Learned } from './learned.js'
import { look, type Move, Planner } from './moves.js'
import { learnPlainStay } from './noise.js'
import type { ExploreOptions, ExploreProgress, Plan } from './options.js'
import type { ExploreFinding, ExploreReport } from './report.js'
import { type Reproduction, summaryOf, titleOf } from './reproduction.js'
import { breachesAfter } from './rules.js'
import { Runner, type RunOptions } from './runner.js'
import { shrink } from './shrink.js'

const leastPatienceMs = 1500
const endings = { scenario: '.scenario.yaml', recording: recordingEnding }

const moveOf = (kind: Move['kind'], value?: string): Move => ({ kind, player: 0, value })

/** One search from start to end: it learns the server, tries sequences, and makes a finding of each new breach. */
export class Search {
  readonly #runner: Runner
  readonly #commands: Commands
  readonly #learned = new Learned()
  readonly #coverage = new Coverage()
  readonly #findings: ExploreFinding[] = []
  #startedAt = performance.now()
  readonly #budgetMs: number
  /** As long as the scenario's own assertion will wait. */
  readonly #fullPatienceMs: number
  #gameVersion: string | undefined

  constructor(
    private readonly session: Session,
    private readonly plan: Plan,
    private readonly options: Pick<ExploreOptions, 'signal' | 'onProgress'>,
  ) {
    const { settings } = session
    const patienceMs = Math.max(leastPatienceMs, toMs(dialectsOf(settings).nicks.profileWithin ?? 0) / 2)
    this.#runner = new Runner({ session, plan, learned: this.#learned, patienceMs })
    this.#commands = commandsOf({ session, plan })
    this.#budgetMs = plan.for === undefined && plan.steps !== undefined ? Infinity : toMs(plan.for ?? '60s')
    this.#fullPatienceMs = toMs(settings.timeouts?.expect ?? '5s')
  }

  async run(): Promise<ExploreReport> {
    let failure: string | undefined
    try {
      failure = await this.#search()
    } catch (error) {
      if (
        this.#gameVersion === undefined ||
        !(error instanceof JoinError || error instanceof ServerStalledError)
      )
        throw error
      failure = error.message
    }
    const needed = ['nick', 'unnick', ...(this.plan.vanish ? ['vanish'] : [])]
    const failures = failure === undefined ? this.#coverage.gaps(needed) : [failure]
    return {
      passed: failures.length === 0 && this.#findings.every(({ accepted }) => accepted),
      server: this.session.target.address,
      gameVersion: this.#gameVersion,
      seed: this.plan.seed,
      endedBy: failure !== undefined ? 'failure' : this.#isStopped() ? 'interruption' : 'budget',
      failures,
      findings: this.#findings,
      coverage: this.#coverage.report(Math.round(performance.now() - this.#startedAt)),
      learned: this.#learned.ignoredAspects,
      leftBehind: [...this.#runner.leftBehind],
    }
  }

  readonly #isStopped = (): boolean => this.options.signal?.aborted === true
  readonly #isOutOfTime = (): boolean =>
    this.#isStopped() || performance.now() - this.#startedAt >= this.#budgetMs
  readonly #isOver = (): boolean =>
    this.#isOutOfTime() || this.#coverage.steps >= (this.plan.steps ?? Infinity)

  #tell(doing: ExploreProgress['doing']): void {
    const { steps } = this.#coverage
    const share = Math.max(
      (performance.now() - this.#startedAt) / this.#budgetMs,
      steps / (this.plan.steps ?? Infinity),
    )
    this.options.onProgress?.({ doing, share: Math.min(share, 1), steps, findings: this.#findings.length })
  }

  /** Gives the reason if it cannot go on. */
  async #search(): Promise<string | undefined> {
    const { plan } = this
    this.#tell('learning')
    const isSeen = await this.#runner.withTrial((trial) => {
      this.#gameVersion = trial.viewer.gameVersion
      // The first join loads the game's data, which is no part of the search.
      this.#startedAt = performance.now()
      return learnPlainStay(trial)
    })
    if (!isSeen && (!plan.vanish || this.#runner.leftBehind.size > 0))
      return `${plan.viewer} cannot see ${plan.player[0]}. They must be in one world, and neither may be vanished.`
    await this.#findPlainLeaks()
    if (!this.#coverage.took('nick') && !this.#isOver()) {
      if (this.#coverage.falselyConfirmed.has('nick')) {
        const reproduction = await this.#runner.run([moveOf('join'), moveOf('nick', plan.nick[0])], {
          isOver: this.#isStopped,
        })
        if (reproduction) await this.#pursue(reproduction)
      }
      return this.#coverage.gaps(['nick'])[0]
    }

    const planner = new Planner(plan)
    const [first = '', second = ''] = plan.nick
    const further = plan.also.map((command) => moveOf('also', command))
    // The commonest things come first, whatever the seed. Further commands go round twice, as one may undo another.
    const openings = [
      [moveOf('nick', first), look, moveOf('nick', second), look, moveOf('unnick'), look],
      ...(plan.vanish ? [[moveOf('vanish'), look, moveOf('complete'), moveOf('vanish'), look]] : []),
      ...(plan.vanish
        ? [[moveOf('nick', first), moveOf('vanish'), moveOf('nick', second), moveOf('vanish'), look]]
        : []),
      [
        moveOf('nick', first),
        moveOf('nick', second),
        moveOf('quit'),
        moveOf('join'),
        look,
        moveOf('unnick'),
        look,
      ],
      ...(further.length > 0 ? [[...further, ...further, look]] : []),
    ].map((moves) => [moveOf('join'), ...moves])
    while (!this.#isOver()) {
      this.#coverage.sequences++
      const reproduction = await this.#runner.run(openings.shift() ?? planner.next(), {
        isOver: this.#isOver,
        onOutcome: (outcome, { moves }) => {
          this.#coverage.note(outcome, moves)
          this.#tell('searching')
        },
      })
      if (reproduction) await this.#pursue(reproduction)
    }
    return undefined
  }

  /** All that one nick gives away, with nothing unusual done, is one finding. */
  async #findPlainLeaks(): Promise<void> {
    const needed = [moveOf('join'), moveOf('nick', this.plan.nick[0])]
    const tour = [
      ...needed,
      ...(['chat', 'whisper', 'complete', 'quit'] as const).map((kind) => moveOf(kind)),
    ]
    const faults = new Map<string, Fault>()
    this.#coverage.sequences++
    const like = await this.#runner.withTrial(async (trial) => {
      let found: Breach | undefined
      for (const move of tour) {
        if (this.#isOver()) break
        const outcome = await trial.play(move)
        this.#coverage.note(outcome, trial.moves)
        this.#tell('learning')
        const leaks = (): Breach | undefined =>
          breachesAfter(trial, outcome).find(({ rule }) => rule === 'hidden')
        const news = (): Fault[] => leaks()?.faults.filter(({ aspect }) => !faults.has(aspect)) ?? []
        if (await trial.bots.waitFor(() => news().length === 0)) continue
        if (!needed.includes(move)) needed.push(move)
        found = leaks()
        for (const fault of news()) faults.set(fault.aspect, fault)
      }
      return found && { ...found, faults: [...faults.values()] }
    })
    if (!like || this.#isStopped()) return
    const options = { like, atEnd: true, patienceMs: 0 }
    const reproduction = await this.#runner.run(needed, { ...options, isOver: this.#isStopped })
    if (reproduction) await this.#conclude(reproduction, 'the same names', options, true)
  }

  async #pursue(found: Reproduction): Promise<void> {
    const { settings } = this.session
    const like = found.breach
    const attempt = (moves: readonly Move[], hasNewNames = false): Promise<Reproduction | undefined> => {
      this.#tell('shrinking')
      // A short wait will do here, since the last run gives the plugin all its time.
      return this.#runner.run(moves, {
        like,
        hasNewNames,
        patienceMs: leastPatienceMs / 3,
        isOver: this.#isStopped,
      })
    }
    if (this.#isAccepted(found)) return this.#conclude(found, 'nobody', { like })
    let shortest = await shrink(found, attempt, this.#isOutOfTime)
    if (this.#runner.causes.some((cause) => cause.absorbs(shortest.moves, shortest.whole))) return

    let isConfirmedByStrangers = false
    const mayJoinStrangers = this.plan.newNames && !settings.login && !settings.accounts
    if (mayJoinStrangers) {
      const asStrangers = (moves: readonly Move[]): Promise<Reproduction | undefined> =>
        attempt(moves, true).catch((error: unknown) => {
          if (error instanceof JoinError) return undefined
          throw error
        })
      isConfirmedByStrangers = !!(await asStrangers(shortest.moves))
      // The plugin may remember something of the usual players that made the short way work for them alone.
      const whole = !isConfirmedByStrangers && shortest !== found && (await asStrangers(found.moves))
      if (whole) {
        const { moves } = await shrink(whole, asStrangers, this.#isOutOfTime)
        shortest = { ...found, moves }
        isConfirmedByStrangers = true
      }
    }
    await this.#conclude(shortest, isConfirmedByStrangers ? 'new names' : 'the same names', { like })
  }

  #isAccepted({ breach: { rule, faults } }: Reproduction): boolean {
    const { accept } = this.plan
    return accept.includes(rule) || faults.every(({ aspect }) => accept.includes(`${rule}:${aspect}`))
  }

  /** Plays it a last time, on record, and writes its scenario if it shows again. */
  async #conclude(
    found: Reproduction,
    confirmedWith: ExploreFinding['confirmedWith'],
    options: RunOptions,
    isPlainLeak = false,
  ): Promise<void> {
    this.#tell('confirming')
    const accepted = this.#isAccepted(found)
    const words = `${found.breach.rule} ${summaryOf(found)}`.toLowerCase().match(/[a-z\d]+/g) ?? []
    const stem = freeStem(this.plan.out, words.join('-').slice(0, 80), Object.values(endings))
    const [scenario, record] = [stem + endings.scenario, stem + endings.recording]
    const patienceMs = options.patienceMs ?? this.#fullPatienceMs
    const again =
      accepted || this.#isStopped()
        ? undefined
        : await this.#runner.run(found.moves, { ...options, patienceMs, record, isOver: this.#isStopped })
    const isConfirmed = again !== undefined && repeats(again, found)
    if (!isConfirmed) rmSync(record, { force: true })
    if (!isConfirmed && !accepted && !this.#isStopped()) return void this.#coverage.unconfirmed++

    const reproduction = isConfirmed ? again : found
    this.#runner.causes.push(new Cause(reproduction.moves, reproduction.whole, isPlainLeak))
    if (!accepted) writerFor(scenario)(draftOf(reproduction, this.plan.viewer, this.#commands))
    this.#findings.push({
      rule: reproduction.breach.rule,
      name: titleOf(reproduction),
      faults: reproduction.breach.faults.map(({ aspect, evidence }) => ({ aspect, evidence })),
      moves: reproduction.moves.length,
      confirmedWith: isConfirmed ? confirmedWith : 'nobody',
      accepted,
      scenario: accepted ? undefined : scenario,
      recording: isConfirmed ? record : undefined,
    })
  }
}

/** A clock that is too slow to have been noticed gives other numbers each time, and a bug gives the same. */
const repeats = (again: Reproduction, first: Reproduction): boolean =>
  again.breach.faults.some(
    ({ isInNumbers, evidence }) =>
      !isInNumbers || first.breach.faults.some((fault) => fault.evidence === evidence),
  )
