import { setMaxListeners } from 'node:events'
import { GroupKnowledge } from '../nick/group-knowledge.js'
import type { TraceEntry } from '../protocol/trace.js'
import type { Clock } from '../support/clock.js'
import { OnlookerError } from '../support/errors.js'
import { printNotice } from '../support/notice.js'
import type { Observer } from './observer.js'

/** What a group takes from the world outside it. A replay supplies it from a recording. */
export interface Outside {
  readonly clock: Clock
  /** It plays a recording that was made before bots sent round trips. */
  readonly lacksRoundTrips?: boolean
  /** Runs any other dealing with the server, such as a ping. The result must be plain JSON. */
  readonly effect: <Result>(description: string, run: () => Promise<Result>) => Promise<Result>
}

/** What a group needs of each of its bots. */
export interface Member {
  readonly name: string
  /** @internal */
  readonly observer: Observer
  /** @internal */
  onChange(listener: () => void): () => void
  quit(): Promise<void>
}

/** A point in a group's life. `order` tells apart what happened within one millisecond. */
export interface Moment {
  readonly order: number
  readonly at: number
}

export interface Wait {
  /** The bots whose changes can decide it. */
  readonly bots: readonly Member[]
  /** Asked at once, and again after each frame, event or disconnect. What it throws ends the wait. */
  readonly until: () => boolean
  /** A time, or a function that resolves when the time is up. Its signal aborts if the wait ends first. */
  readonly deadline: number | ((signal: AbortSignal) => Promise<void>)
  /** Ends the wait early, as false. */
  readonly signal?: AbortSignal
  /** It only makes sure that the server has finished, so a replay that has nothing more to show can cut it short. */
  readonly isOptional?: boolean
  /** Lets events that are still being confirmed at the deadline arrive first. */
  readonly awaitsEvents?: boolean
}

const mostRemarks = 100

/** Bots that play together: they share a clock, a latest action and a fate. */
export class Group<Bot extends Member = Member, Backend extends Outside = Outside> {
  /** Those that are connected or joining. */
  readonly bots = new Set<Bot>()
  /** The warnings that have been printed. */
  readonly remarks: string[] = []
  readonly knowledge = new GroupKnowledge()
  readonly #entryListeners = new Set<(bot: Member, entry: TraceEntry) => void>()
  readonly #pending = new Set<(reason: Error) => void>()
  readonly #optional = new Set<() => void>()
  readonly #abort = new AbortController()
  readonly #dismissal = new AbortController()
  #order = 0
  #latestAction: Moment = { order: 0, at: 0 }

  /** Is told of what may be a slip in a scenario. A scenario's own can make that a failure. */
  warn: (message: string) => void = (message) => this.remark(message)

  /** With `keepsHistory` its bots keep a long history, and else a short one. The first assertion turns it on. */
  constructor(
    readonly backend: Backend,
    public keepsHistory = false,
  ) {
    // Each bot listens, and Node warns from the eleventh.
    setMaxListeners(0, this.signal, this.dismissal)
  }

  get clock(): Clock {
    return this.backend.clock
  }

  get signal(): AbortSignal {
    return this.#abort.signal
  }

  /** Aborts when the bots are sent away, which is after a failure has been put into words. */
  get dismissal(): AbortSignal {
    return this.#dismissal.signal
  }

  get latestAction(): Moment {
    return this.#latestAction
  }

  get isWaiting(): boolean {
    return this.#pending.size > 0
  }

  nextOrder(): number {
    return ++this.#order
  }

  now(): Moment {
    return { order: this.nextOrder(), at: this.clock.now() }
  }

  /** Tells the user of something that weakens a verdict, and that is no fault of theirs. */
  remark(message: string): void {
    if (this.remarks.includes(message)) return
    if (this.remarks.length < mostRemarks) this.remarks.push(message)
    printNotice(`Warning: ${message}`)
  }

  /** From here on, earlier happenings satisfy no new wait. */
  markAction(): void {
    this.#latestAction = this.now()
  }

  /** Hears every bot's trace, each entry just before the bot reads it. Returns the undo. */
  onEntry(listener: (bot: Member, entry: TraceEntry) => void): () => void {
    this.#entryListeners.add(listener)
    return () => this.#entryListeners.delete(listener)
  }

  noteEntry(bot: Member, entry: TraceEntry): void {
    for (const listener of this.#entryListeners) listener(bot, entry)
  }

  /** True as soon as `until` holds, false at the deadline. Nothing polls: the update itself wakes it. */
  wait({ bots, until, deadline, signal, isOptional = false, awaitsEvents = false }: Wait): Promise<boolean> {
    return new Promise((resolve, reject) => {
      this.signal.throwIfAborted()
      if (signal?.aborted) return resolve(false)
      if (until()) return resolve(true)

      let overdueAt: number | undefined
      const stop = (): void => {
        this.#pending.delete(fail)
        this.#optional.delete(release)
        for (const undo of undos.splice(0)) undo()
      }
      const end = (held: boolean): void => {
        stop()
        resolve(held)
      }
      const fail = (reason: Error): void => {
        stop()
        reject(reason)
      }
      const [release, cancel] = [(): void => end(true), (): void => end(false)]
      const isConfirming = (bot: Member): boolean =>
        (bot.observer.heldSince() ?? Infinity) <= (overdueAt ?? 0)
      const judge = (): void => {
        if (!this.#pending.has(fail)) return
        try {
          const held = until()
          if (held || (overdueAt !== undefined && !(awaitsEvents && bots.some(isConfirming)))) end(held)
        } catch (error) {
          fail(error as Error)
        }
      }
      const runOut = (): void => {
        overdueAt = typeof deadline === 'number' ? deadline : this.clock.now()
        judge()
      }
      const undos = bots.map((bot) => bot.onChange(judge))
      this.#pending.add(fail)
      if (isOptional) this.#optional.add(release)
      signal?.addEventListener('abort', cancel)
      undos.push(() => signal?.removeEventListener('abort', cancel))
      if (typeof deadline === 'number') return void undos.push(this.clock.schedule(deadline, runOut))
      const ending = new AbortController()
      undos.push(() => ending.abort())
      deadline(ending.signal).then(runOut, fail)
    })
  }

  /** Ends the optional waits as true, and says whether there were any. */
  releaseOptionalWaits(): boolean {
    const releases = [...this.#optional]
    for (const release of releases) release()
    return releases.length > 0
  }

  /** Fails every wait, now and later. The first reason stays. */
  abort(reason: Error): void {
    if (this.signal.aborted) return
    for (const fail of this.#pending) fail(reason)
    this.#abort.abort(reason)
  }

  /** Every bot leaves, and those that are still joining give up. */
  async dismiss(): Promise<void> {
    this.abort(new OnlookerError('The bots have left.'))
    const leaving = [...this.bots].map((bot) => bot.quit())
    this.#dismissal.abort()
    await Promise.allSettled(leaving)
  }
}
