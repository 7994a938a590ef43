import { harmsIn } from '../../assert/matchers/appearance.js'
import type { Breach } from './breach.js'
import { type Cause, Explained } from './causes.js'
import { type Cast, newPlayer, type Member, type Setting } from './company.js'
import type { Move } from './moves.js'
import { learnViewers, waitAndLearn } from './noise.js'
import { breachesAfter } from './rules.js'
import type { Shown } from './shown.js'
import { type Outcome, Trial } from './trial.js'

export interface RunOptions {
  /** Looks for this breach alone. */
  readonly like?: Breach
  /** Judges only after the last move. */
  readonly atEnd?: boolean
  /** With players whom the server has never seen. */
  readonly hasNewNames?: boolean
  readonly patienceMs?: number
  readonly record?: string
  readonly onOutcome?: (outcome: Outcome, trial: Trial) => void
  readonly isOver?: () => boolean
}

const isLike = (breach: Breach, like: Breach): boolean =>
  breach.rule === like.rule &&
  breach.faults.some(({ aspect }) => like.faults.some((fault) => fault.aspect === aspect))

/** Runs sequences, each with new connections, and puts the players back as they were after each. */
export class Runner {
  readonly causes: Cause[] = []
  /** The players who may still be nicked or vanished. */
  readonly leftBehind = new Set<string>()
  readonly #cast: Cast

  constructor(readonly setting: Setting) {
    const { player, viewer, lateViewer } = setting.plan
    this.#cast = { players: player.map(newPlayer), viewer, lateViewer }
  }

  async withTrial<Result>(
    use: (trial: Trial) => Promise<Result>,
    { hasNewNames, record }: RunOptions = {},
  ): Promise<Result> {
    const cast = hasNewNames ? this.#strangers() : this.#cast
    const trial = new Trial(this.setting, cast, record)
    try {
      await trial.begin()
      return await use(trial)
    } finally {
      await trial.company.leave()
      await this.#cleanUp(cast)
    }
  }

  /** Plays the moves up to the first breach that no known cause explains. */
  run(moves: readonly Move[], options: RunOptions = {}): Promise<Shown | undefined> {
    return this.withTrial(async (trial) => {
      const explained = new Explained(this.causes)
      for (const [index, move] of moves.entries()) {
        if (options.isOver?.()) break
        const outcome = await trial.play(move)
        options.onOutcome?.(outcome, trial)
        if (options.atEnd && move.kind === 'nick' && index < moves.length - 1) await trial.linger(move)
        const shown =
          options.atEnd && index < moves.length - 1
            ? undefined
            : await this.#judge(trial, outcome, explained, options)
        if (shown?.breach.rule === 'fresh-eyes' && !options.like) {
          const aspects = shown.breach.faults.map(({ aspect }) => aspect)
          if (await learnViewers(trial, trial.cast.players[shown.breach.player]!, aspects)) break
        }
        if (shown) return shown
        if (trial.company.bots.some(({ ending }) => ending && ending.by !== 'bot')) break
      }
      return undefined
    }, options)
  }

  async #judge(
    trial: Trial,
    outcome: Outcome,
    explained: Explained,
    { like, patienceMs }: RunOptions,
  ): Promise<Shown | undefined> {
    const { company, cast, moves, steps } = trial
    await company.waitFor(() => company.present.every(({ view }) => view.loading === null), 3000)
    let all: Breach[] = []
    const find = (): Breach | undefined =>
      explained
        .news((all = breachesAfter(trial, outcome)), moves)
        .find((breach) => !like || isLike(breach, like))
    const suspect = find()
    if (!suspect) return undefined
    // The plugin may not have finished. A bad packet cannot be taken back.
    const forMs = suspect.rule === 'harmless' ? 0 : (patienceMs ?? this.setting.patienceMs)
    if (await waitAndLearn(trial, cast.players[suspect.player]!, forMs, () => !find())) return undefined
    const found = find()
    if (!found) return undefined

    // A scenario must not go on failing for what the user has accepted.
    const open = found.faults.filter(
      ({ aspect }) => !this.setting.plan.accept.includes(`${found.rule}:${aspect}`),
    )
    const breach = open.length > 0 ? { ...found, faults: open } : found
    const own = breach.faults.map(({ aspect }) => aspect)
    const whole = all.find(({ proof }) => proof === breach.proof) ?? breach
    const others = whole.faults.map(({ aspect }) => aspect).filter((aspect) => !own.includes(aspect))
    const harms = company.bots.flatMap(({ view }) => harmsIn(view, []).map(({ rule }) => rule))
    return {
      moves: [...moves],
      steps: [...steps],
      breach,
      whole,
      proof: breach.proof(others),
      allow: [...new Set(harms)].filter((rule) => !own.includes(rule)),
      gameVersion: trial.viewer.gameVersion,
      players: cast.players.map((player) => ({ ...player, bot: undefined })),
    }
  }

  #strangers(): Cast {
    const number = String(Math.floor(1000 + Math.random() * 9000))
    const { players } = this.#cast
    return { ...this.#cast, players: players.map(({ name }) => newPlayer(name.slice(0, 12) + number)) }
  }

  async #cleanUp(cast: Cast): Promise<void> {
    const isTouched = ({ wears, vanished }: Member): boolean =>
      wears !== undefined || (vanished !== false && !!this.setting.plan.vanish)
    const touched = cast.players.filter(isTouched)
    for (const player of cast.players) if (!isTouched(player)) Object.assign(player, newPlayer(player.name))
    if (touched.length === 0) return
    for (const { name } of touched) this.leftBehind.add(name)
    const trial = new Trial(this.setting, cast)
    try {
      const left = await trial.undoAll(touched)
      for (const { name } of touched) if (!left.includes(name)) this.leftBehind.delete(name)
    } finally {
      await trial.company.leave()
    }
  }
}
