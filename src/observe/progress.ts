import { formatMs } from '../support/duration.js'
import { OnlookerError } from '../support/errors.js'
import { onceFor } from '../support/once-for.js'
import type { Group, Moment, Wait } from './group.js'
import type { Viewer } from './viewer.js'

/** A plugin's work on one action is spread over up to five ticks. The rest is for the tick that had begun. */
export const fiveTicksMs = 275
/** How long a server that has not yet answered a round trip gets to show that it does. */
const firstAnswerMs = 2000
const leastPatienceMs = 10_000

/** The server has stopped answering, so nothing can be said of what it would have sent. */
export class ServerStalledError extends OnlookerError {}

/** A wait whose length is counted in the server's time. */
export interface Watch extends Omit<Wait, 'bots' | 'deadline'> {
  readonly bots: readonly Viewer[]
  readonly forMs: number
}

const warnedOf = new Set<string>()

/**
 * How far the server has got with a group's latest action. The clock cannot tell: a lagging link or a frozen
 * server is as silent as one that has nothing to send. An answered round trip can.
 */
class Progress {
  #actors = new WeakSet<Viewer>()
  #deeds: Promise<unknown> = Promise.resolve()
  #handled: Promise<Moment> | undefined
  #handledAt: Moment | undefined
  #happenedAt = -Infinity
  /** Five ticks after the action was handled. Every wait on that action shares it. */
  #ranOn: { readonly after: Moment; readonly moment: Promise<Moment> } | undefined

  constructor(private readonly group: Group<Viewer>) {}

  /** A recording from before round trips is judged by the clock, as it was when it was made. */
  get isFollowed(): boolean {
    return this.group.backend.lacksRoundTrips !== true
  }

  /** `deed` resolves once the action has left. With no actor, the server has handled it by then. */
  noteAction(deed: Promise<unknown>, actor: Viewer | undefined): void {
    if (this.#handledAt) this.#actors = new WeakSet()
    if (actor) this.#actors.add(actor)
    this.#deeds = Promise.allSettled([this.#deeds, deed]).then(() => {})
    this.#handled = this.#handledAt = undefined
    // Asked right behind the action, the round trip costs no time of its own.
    if (this.group.keepsHistory) this.handled().catch(() => {})
  }

  /** Resolves with a moment by which the server had read the latest action. */
  handled(): Promise<Moment> {
    if (this.#handled) return this.#handled
    const handled: Promise<Moment> = this.#deeds.then(async () => {
      await this.catchUp([...this.group.bots].filter((bot) => this.#actors.has(bot)))
      const moment = this.group.now()
      if (this.#handled === handled) this.#handledAt = moment
      return moment
    })
    // A server that was stalled may come back.
    handled.catch(() => this.#handled === handled && (this.#handled = undefined))
    return (this.#handled = handled)
  }

  /** Whether what this bot sees can still be from before the latest action only because the rest is on its way. */
  isBehind({ roundTrips }: Viewer): boolean {
    if (!this.isFollowed || roundTrips.areAnswered === false) return false
    return !this.#handledAt || !roundTrips.covers(this.#handledAt)
  }

  /** Resolves once the server has run five ticks past the latest action, and past `at`, and these bots have it all. */
  async finished(bots: readonly Viewer[], at = -Infinity, signal?: AbortSignal): Promise<void> {
    if (!this.isFollowed) return
    const handled = await this.handled()
    if (this.#ranOn?.after !== handled)
      this.#ranOn = { after: handled, moment: this.#pause(handled.at + fiveTicksMs) }
    let ranOn = await this.#ranOn.moment
    if (at + fiveTicksMs > ranOn.at) ranOn = await this.#pause(at + fiveTicksMs, signal)
    if (bots.every(({ roundTrips }) => roundTrips.covers(ranOn))) return
    await this.#close(bots, ranOn, signal)
  }

  /** Something that was waited for has just come, so the server may be in the middle of more. */
  noteHappening(): void {
    this.#happenedAt = this.group.clock.now()
  }

  /** Resolves once the server has finished with all that the group did or waited for. */
  allFinished(): Promise<void> {
    return this.finished([...this.group.bots], this.#happenedAt)
  }

  /** True as soon as `until` holds. False once the server has had the action for so long, and has answered after that. */
  watch({ forMs, ...wait }: Watch): Promise<boolean> {
    const { group } = this
    const startedAt = group.clock.now()
    if (!this.isFollowed) return group.wait({ ...wait, deadline: startedAt + forMs })
    const runOut = async (signal: AbortSignal): Promise<void> => {
      const handled = await this.handled()
      const delivered = this.catchUp(wait.bots, handled, signal)
      const deadline = Math.max(startedAt, handled.at) + forMs
      await Promise.all([delivered, group.wait({ bots: [], until: () => false, deadline, signal })])
      // An action that was taken meanwhile has had less time, and maybe none.
      const latest = await this.handled()
      if (latest !== handled) await this.#pause(latest.at + Math.min(forMs, fiveTicksMs), signal)
      await this.#close(wait.bots, group.now(), signal)
    }
    return group.wait({ ...wait, deadline: runOut })
  }

  /** Resolves once these bots have been sent all that the server had done by the moment. */
  async catchUp(bots: readonly Viewer[], since = this.group.now(), signal?: AbortSignal): Promise<void> {
    if (!this.isFollowed) return
    const { group } = this
    const startedAt = group.clock.now()
    const isBehind = ({ connected, roundTrips }: Viewer): boolean =>
      connected && roundTrips.areAnswered !== false && !roundTrips.covers(since)
    let asked = since
    const until = (): boolean => {
      for (const bot of bots) if (isBehind(bot)) bot.roundTrips.askSince(asked)
      return !bots.some(isBehind)
    }
    for (let deadline = startedAt + firstAnswerMs; !signal?.aborted; deadline += firstAnswerMs) {
      if (await group.wait({ bots, until, deadline, signal, isOptional: true })) return
      for (const bot of signal?.aborted ? [] : bots.filter(isBehind))
        this.#noteSilence(bot, deadline - startedAt)
      // A request can be lost, as in a proxy's switch.
      asked = group.now()
    }
  }

  /** Finds out whether the server answers this new bot's round trips. */
  async meet(bot: Viewer): Promise<void> {
    const known = [...this.group.bots].map(({ roundTrips }) => roundTrips.areAnswered)
    if (known.includes(false) && !known.includes(true)) bot.roundTrips.areAnswered = false
    await this.catchUp([bot])
  }

  /** An answer that came late may follow a freeze, in which the server's scheduled tasks stood still too. */
  async #close(bots: readonly Viewer[], since: Moment, signal: AbortSignal | undefined): Promise<void> {
    await this.catchUp(bots, since, signal)
    const wasLate = bots.some(({ roundTrips }) => roundTrips.delayMs > fiveTicksMs)
    if (wasLate)
      await this.catchUp(bots, await this.#pause(this.group.clock.now() + fiveTicksMs, signal), signal)
  }

  async #pause(deadline: number, signal?: AbortSignal): Promise<Moment> {
    const { group } = this
    if (deadline > group.clock.now())
      await group.wait({ bots: [], until: () => false, deadline, signal, isOptional: true })
    return group.now()
  }

  #noteSilence(bot: Viewer, waitedMs: number): void {
    if (bot.roundTrips.areAnswered === undefined) {
      bot.roundTrips.areAnswered = false
      if (warnedOf.has(bot.server)) return
      warnedOf.add(bot.server)
      const consequence = 'so its waits go by the clock alone, and lag can change a verdict.'
      return this.group.remark(`${bot.server} answers no request for statistics, ${consequence}`)
    }
    if (waitedMs < Math.max(leastPatienceMs, bot.timeoutMs)) return
    throw new ServerStalledError(
      `The server has not answered ${bot.name} for ${formatMs(waitedMs)}. It is frozen or the link has stalled, so nothing shows what it would have sent.`,
    )
  }
}

export const progressOf = onceFor((group: Group<Viewer>) => new Progress(group))
