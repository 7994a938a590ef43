import { harmsIn } from '../../assert/matchers/appearance.js'
import type { Breach } from './breach.js'
import { type Cause, Explained } from './causes.js'
import type { SearchContext } from './context.js'
import type { Move } from './moves.js'
import { learnViewers, waitAndLearn } from './noise.js'
import { type Participants, type PlayerState, newPlayer } from './player-state.js'
import type { Reproduction } from './reproduction.js'
import { breachesAfter } from './rules.js'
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
  readonly #participants: Participants

  constructor(readonly context: SearchContext) {
    const { player, viewer, lateViewer } = context.plan
    this.#participants = { players: player.map(newPlayer), viewer, lateViewer }
  }

  async withTrial<Result>(
    use: (trial: Trial) => Promise<Result>,
    { hasNewNames, record }: RunOptions = {},
  ): Promise<Result> {
    const participants = hasNewNames ? this.#strangers() : this.#participants
    const trial = new Trial(this.context, participants, record)
    try {
      await trial.begin()
      return await use(trial)
    } finally {
      await trial.bots.leave()
      await this.#cleanUp(participants)
    }
  }

  /** Plays the moves up to the first breach that no known cause explains. */
  run(moves: readonly Move[], options: RunOptions = {}): Promise<Reproduction | undefined> {
    return this.withTrial(async (trial) => {
      const explained = new Explained(this.causes)
      for (const [index, move] of moves.entries()) {
        if (options.isOver?.()) break
        const outcome = await trial.play(move)
        options.onOutcome?.(outcome, trial)
        if (options.atEnd && move.kind === 'nick' && index < moves.length - 1) await trial.linger(move)
        const reproduction =
          options.atEnd && index < moves.length - 1
            ? undefined
            : await this.#judge(trial, outcome, explained, options)
        if (reproduction?.breach.rule === 'fresh-eyes' && !options.like) {
          const aspects = reproduction.breach.faults.map(({ aspect }) => aspect)
          if (await learnViewers(trial, trial.participants.players[reproduction.breach.player]!, aspects))
            break
        }
        if (reproduction) return reproduction
        if (trial.bots.all.some(({ ending }) => ending && ending.by !== 'bot')) break
      }
      return undefined
    }, options)
  }

  async #judge(
    trial: Trial,
    outcome: Outcome,
    explained: Explained,
    { like, patienceMs }: RunOptions,
  ): Promise<Reproduction | undefined> {
    const { bots, participants, moves, steps } = trial
    await bots.waitFor(() => bots.present.every(({ view }) => view.loading === null), 3000)
    let all: Breach[] = []
    const find = (): Breach | undefined =>
      explained
        .news((all = breachesAfter(trial, outcome)), moves)
        .find((breach) => !like || isLike(breach, like))
    const suspect = find()
    if (!suspect) return undefined
    // The plugin may not have finished. A bad packet cannot be taken back.
    const forMs = suspect.rule === 'harmless' ? 0 : (patienceMs ?? this.context.patienceMs)
    if (await waitAndLearn(trial, participants.players[suspect.player]!, forMs, () => !find()))
      return undefined
    const found = find()
    if (!found) return undefined

    // A scenario must not go on failing for what the user has accepted.
    const open = found.faults.filter(
      ({ aspect }) => !this.context.plan.accept.includes(`${found.rule}:${aspect}`),
    )
    const breach = open.length > 0 ? { ...found, faults: open } : found
    const own = breach.faults.map(({ aspect }) => aspect)
    const whole = all.find(({ proof }) => proof === breach.proof) ?? breach
    const others = whole.faults.map(({ aspect }) => aspect).filter((aspect) => !own.includes(aspect))
    const harms = bots.all.flatMap(({ view }) => harmsIn(view, []).map(({ rule }) => rule))
    return {
      moves: [...moves],
      steps: [...steps],
      breach,
      whole,
      proof: breach.proof(others),
      allow: [...new Set(harms)].filter((rule) => !own.includes(rule)),
      gameVersion: trial.viewer.gameVersion,
      players: participants.players.map((player) => ({ ...player, bot: undefined })),
    }
  }

  #strangers(): Participants {
    const number = String(Math.floor(1000 + Math.random() * 9000))
    const { players } = this.#participants
    return {
      ...this.#participants,
      players: players.map(({ name }) => newPlayer(name.slice(0, 12) + number)),
    }
  }

  async #cleanUp(participants: Participants): Promise<void> {
    const isTouched = ({ wears, vanished }: PlayerState): boolean =>
      wears !== undefined || (vanished !== false && !!this.context.plan.vanish)
    const touched = participants.players.filter(isTouched)
    for (const player of participants.players)
      if (!isTouched(player)) Object.assign(player, newPlayer(player.name))
    if (touched.length === 0) return
    for (const { name } of touched) this.leftBehind.add(name)
    const trial = new Trial(this.context, participants)
    try {
      const left = await trial.undoAll(touched)
      for (const { name } of touched) if (!left.includes(name)) this.leftBehind.delete(name)
    } finally {
      await trial.bots.leave()
    }
  }
}
