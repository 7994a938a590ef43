import { onceFor } from '../support/once-for.js'
import type { View } from '../view/index.js'
import type { Group, Moment } from './group.js'
import { progressOf } from './progress.js'
import type { Viewer } from './viewer.js'

/** Actions that are further apart than this were not sent back to back, whatever the program did in between. */
const longestGapMs = 100

export interface ActionOptions {
  /** The bot that sends it. A join, a quit and a console command have been handled when they resolve. */
  readonly actor?: Viewer
  readonly isJoin?: boolean
  /** The user has begun it through mineflayer, so it cannot be held back. */
  readonly isUnderWay?: boolean
}

/** Keeps a group's actions apart, so that what was on its way before one is not taken for its answer. */
class Actions {
  /** How many have been asked for. */
  count = 0
  /** Where the window of the action before the latest series opened. */
  previousStart: Moment = { order: 0, at: 0 }
  readonly #running = new Set<{ readonly label: string }>()
  #viewsBefore = new WeakMap<Viewer, View>()
  #seriesStart: Moment | undefined
  #seriesGoesOnUntil = -Infinity
  #clearing: Promise<void> | undefined
  /** The action of several parts that is under way, and how many of its parts have begun and have left. */
  #whole: { callers: number; begun: number; sent: number } | undefined

  constructor(private readonly group: Group<Viewer>) {}

  /** One action that has not yet resolved, in words. */
  get unfinished(): string | undefined {
    return [...this.#running][0]?.label
  }

  /** The first of the actions that have been sent back to back, with no assertion between them. */
  get seriesStart(): Moment {
    return this.#seriesStart ?? this.group.latestAction
  }

  /** What the bot saw just before the latest action. */
  viewBefore(bot: Viewer): View | undefined {
    return this.#viewsBefore.get(bot)
  }

  /** Somebody has looked at what the actions so far did, so the next one starts afresh. */
  endSeries(): void {
    this.#seriesGoesOnUntil = -Infinity
    if (this.#whole) this.#whole.begun = this.#whole.sent = 0
  }

  /** Takes an action, once every bot has what the server had sent before it. */
  take<Result>(
    label: string,
    deed: () => Promise<Result>,
    { actor, isJoin, isUnderWay }: ActionOptions = {},
  ): Promise<Result> {
    const progress = progressOf(this.group)
    this.count++
    return this.whileRunning(label, async () => {
      const done =
        this.#keepsApart && !isUnderWay ? this.#afterClearing(deed, isJoin) : this.#begin(deed, false)
      // A join can wait long in a queue, and holds up nobody else meanwhile.
      if (isJoin) await done
      progress.noteAction(done, actor)
      const result = await done
      this.#seriesGoesOnUntil = isJoin ? -Infinity : this.group.clock.now() + longestGapMs
      return result
    })
  }

  /** Makes one action of all that `deeds` takes. */
  async asOne<Result>(label: string, deeds: () => Promise<Result>): Promise<Result> {
    const whole = (this.#whole ??= { callers: 0, begun: 0, sent: 0 })
    whole.callers++
    try {
      return await this.whileRunning(label, deeds)
    } finally {
      if (--whole.callers === 0) this.#whole = undefined
    }
  }

  /** Resolves once every bot has what the server has sent so far, as before an action. */
  async clear(): Promise<void> {
    this.endSeries()
    await (this.#clearing ??= this.#catchUp())
  }

  /** Pacing can hold an action back, and what arrives meanwhile is no answer to it. */
  noteSent(): void {
    if (!this.#keepsApart || !this.#whole || this.#whole.sent++ === 0) this.group.markAction()
  }

  /** Bots that assert nothing are spared the round trips. */
  get #keepsApart(): boolean {
    const { group } = this
    return group.keepsHistory && progressOf(group).isFollowed && !group.signal.aborted
  }

  async #afterClearing<Result>(deed: () => Promise<Result>, isJoin = false): Promise<Result> {
    const isInSeries = !isJoin && this.group.clock.now() <= this.#seriesGoesOnUntil
    const isPart = this.#whole !== undefined && this.#whole.begun++ > 0
    await (isPart ? this.#clearing : (this.#clearing ??= this.#catchUp()))
    return isPart ? deed() : this.#begin(deed, isInSeries)
  }

  #begin<Result>(deed: () => Promise<Result>, isInSeries: boolean): Promise<Result> {
    const { group } = this
    if (!isInSeries) this.previousStart = this.seriesStart
    this.#seriesStart = isInSeries ? this.seriesStart : undefined
    this.#viewsBefore = new WeakMap()
    if (group.keepsHistory)
      for (const bot of group.bots) if (bot.connected) this.#viewsBefore.set(bot, bot.view)
    group.markAction()
    return deed()
  }

  async #catchUp(): Promise<void> {
    const progress = progressOf(this.group)
    try {
      await progress.handled()
      await progress.catchUp([...this.group.bots])
    } finally {
      this.#clearing = undefined
    }
  }

  /** Counts as unfinished until it resolves. */
  async whileRunning<Result>(label: string, run: () => Promise<Result>): Promise<Result> {
    const running = { label }
    this.#running.add(running)
    try {
      return await run()
    } finally {
      this.#running.delete(running)
    }
  }
}

export const actionsOf = onceFor((group: Group<Viewer>) => new Actions(group))
