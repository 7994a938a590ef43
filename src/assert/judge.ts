import { actionsOf } from '../observe/actions.js'
import { waitForLastingState } from '../observe/lasting.js'
import { progressOf, ServerStalledError, type Watch } from '../observe/progress.js'
import type { Viewer } from '../observe/viewer.js'
import { toMs } from '../support/duration.js'
import { messageOf } from '../support/errors.js'
import type { Check } from './check.js'
import { AssertionFailure } from './failure.js'
import { FrameTest } from './frames.js'

type Checks = readonly [Check, ...Check[]]

/** Waits until all checks hold at once or, for `never`, watches that they keep holding. */
export async function judge(label: string, checks: Checks, neverMs: number): Promise<void> {
  const [first] = checks
  const { group } = first.bot
  const since = group.latestAction
  const startedAt = group.clock.now()
  const windowMs = toMs(first.duration ?? (first.kind === 'never' ? neverMs : first.bot.timeoutMs))
  const trial = new Trial(label, checks, windowMs)

  let elapsedMs: number | undefined
  try {
    if (await trial[first.kind]()) return
  } catch (error) {
    if (error !== group.signal.reason && !(error instanceof ServerStalledError)) throw error
    trial.interruption = messageOf(error)
    if (error instanceof ServerStalledError) elapsedMs = group.clock.now() - startedAt
  } finally {
    for (const check of checks) check.stop?.()
    actionsOf(group).endSeries()
  }
  elapsedMs ??= Math.min(group.clock.now() - startedAt, windowMs)
  const { failing = first, interruption } = trial
  throw new AssertionFailure({ label, check: failing, since, elapsedMs, interruption })
}

const botsOf = ({ bot, others = [] }: Check): Viewer[] => [bot, ...others]

/** Has a method for each kind of check, which resolves with whether it passed. */
class Trial {
  failing: Check | undefined
  /** Why it ended early, if it did. */
  interruption: string | undefined
  readonly #watch: Omit<Watch, 'until'> & { readonly bots: readonly [Viewer, ...Viewer[]] }

  constructor(
    private readonly label: string,
    private readonly checks: Checks,
    forMs: number,
  ) {
    const bots = [...new Set(checks.flatMap(botsOf))] as [Viewer, ...Viewer[]]
    this.#watch = { bots, forMs, awaitsEvents: checks[0].awaitsEvents }
  }

  async state(): Promise<boolean> {
    const frames = new FrameTest(this.checks)
    let wasUndone = false
    const passed = await waitForLastingState({
      ...this.#watch,
      until: () => frames.note(this.#allHold()),
      confirm: this.checks.some((check) => check.holdsExactly !== undefined)
        ? () => this.#allHold(true)
        : undefined,
      wasFrame: () => !(wasUndone = !frames.wasFrame(this.failing)),
      isHopeless: () => this.interruption !== undefined,
    })
    if (!passed && wasUndone && frames.heldBeforeAction())
      this.interruption ??=
        'It was so before the latest action, and stopped being so within five ticks of it.'
    else if (!passed && wasUndone)
      this.interruption ??= 'It was so for a moment, and was undone within five ticks.'
    return passed
  }

  async happening(): Promise<boolean> {
    const { checks } = this
    const { bots } = this.#watch
    const { group } = bots[0]
    const progress = progressOf(group)
    let isTaken = false
    // Taken here and now, before another wait can claim the same happening.
    const take = (): boolean => {
      for (const check of checks) check.take?.()
      progress.noteHappening()
      return (isTaken = true)
    }
    const isAnswered = (): boolean => this.#allHold() && !checks.some((check) => check.isEarly?.()) && take()
    await progress.watch({
      ...this.#watch,
      until: () => isAnswered() || !this.failing || !!this.interruption,
    })
    if (isTaken || this.failing) return isTaken

    // The latest action gets its time to give an answer of its own.
    const deadline = (signal: AbortSignal): Promise<void> => progress.finished(bots, undefined, signal)
    if (await group.wait({ ...this.#watch, until: isAnswered, deadline })) return true
    if (this.failing) return false
    group.warn(
      `${this.label} was satisfied by what came before the latest of several actions in a row, so it may answer an earlier one. Assert after each action, or give it { since }.`,
    )
    return take()
  }

  async never(): Promise<boolean> {
    const { checks } = this
    const progress = progressOf(this.#watch.bots[0].group)
    const isBroken = (): boolean => !this.#allHold()
    const isUndecided = (): boolean => progress.isFollowed && checks.some((check) => check.isUndecided?.())
    if (await progress.watch({ ...this.#watch, until: isBroken })) return false
    if (isUndecided()) {
      const { timeoutMs } = checks[0].bot
      await progress.watch({ ...this.#watch, forMs: timeoutMs, until: () => isBroken() || !isUndecided() })
    }
    this.failing ??= checks.find((check) => check.holdsAtEnd?.() === false)
    return !this.failing
  }

  #allHold(exactly = false): boolean {
    // Each is asked, since a check may have to see every frame.
    let failing: Check | undefined
    for (const check of this.checks) if (!this.#holds(check, exactly)) failing ??= check
    this.failing = failing
    return !this.failing
  }

  #holds(check: Check, exactly: boolean): boolean {
    // A bot that has left sees nothing new, and its last view is stale. Only what already happened counts.
    const gone = check.bot.connected ? check.others?.find((bot) => !bot.connected) : check.bot
    const holds = exactly && check.holdsExactly ? check.holdsExactly() : check.holds()
    if (holds && (!gone || check.kind === 'happening')) return true
    if (gone)
      this.interruption ??= `${gone.name} is not connected: ${gone.ending?.reason ?? 'it never joined'}`
    return false
  }
}
