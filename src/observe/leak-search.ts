import { type Clue, type Leak, LeakList, type LeakSurface, repeatsAnother } from '../nick/leaks/leak.js'
import type { Secret } from '../nick/leaks/secret.js'
import type { Person } from '../nick/person.js'
import { chatOf } from '../view/index.js'
import { LeakWatch, questionOf } from './leak-watch.js'
import type { Observer } from './observer.js'

export interface FoundLeak extends Leak {
  /** The real name. */
  readonly player: string
  readonly viewer: string
  /** Milliseconds since 1970. */
  readonly at: number
}

/** One connection of a bot, live or recorded. */
export interface Witness {
  readonly name: string
  readonly observer: Observer
}

const mostLeaks = 2000

/** The search for one hidden player's name, in what all other bots are sent, through a quit and a rejoin. */
export class LeakSearch {
  /** As it is drawn. Absent for a vanish. */
  nick: string | undefined
  /** What the plugin's real-name command gave away, which is its job. */
  readonly told = new LeakList()
  readonly #watches = new Map<Witness, LeakWatch>()
  #found: (FoundLeak & Clue)[] = []
  #dueAt: number | undefined

  constructor(
    readonly secret: Secret,
    private readonly now: () => number,
  ) {}

  /** With the clues that only repeat another. */
  get clues(): readonly (FoundLeak & Clue)[] {
    return this.#found
  }

  get leaks(): FoundLeak[] {
    const seenBy = (name: string): Leak[] => this.#found.filter(({ viewer }) => viewer === name)
    return this.#found
      .filter((leak) => !leak.repeats?.length || !repeatsAnother(leak, seenBy(leak.viewer)))
      .map(({ surface, visible, evidence, player, viewer, at }) => ({
        surface,
        visible,
        evidence,
        player,
        viewer,
        at,
      }))
  }

  /** The latest time at which some viewer's old state starts to count. */
  get dueAt(): number | undefined {
    const times = [...this.#watches.values()].flatMap(({ dueAt }) => dueAt ?? [])
    return times.length > 0 ? Math.max(...times) : undefined
  }

  /** The surfaces that have a leak now. */
  get standing(): LeakSurface[] {
    return [...this.#watches.values()].flatMap(({ standing }) => [...standing.keys()])
  }

  /** The longest that a leak stayed on the surface, if one came and went. */
  lastedMs(surface: LeakSurface): number | undefined {
    const times = [...this.#watches.values()].flatMap(({ lastedMs }) => lastedMs.get(surface) ?? [])
    return times.length > 0 ? Math.max(...times) : undefined
  }

  watches(witness: Witness): boolean {
    return this.#watches.has(witness)
  }

  /** The player, if this bot sees them under the nick. */
  wearerFor({ observer }: Witness): Person | undefined {
    const { nick } = this
    return observer.nicks.people
      .named(nick ?? '')
      .find(({ shownName, leftAt }) => shownName === nick && leftAt === undefined)
  }

  /** Starts on a bot that was there before the nick. Messages count from its own first sign of it, or else from `shownAt`. */
  addPresent(witness: Witness, graceMs: number, shownAt = this.now()): void {
    const view = witness.observer.drawnView
    const afterId =
      this.wearerFor(witness)?.nick?.lastId ?? chatOf(view).findLast(({ at }) => at < shownAt)?.id
    const watch = this.#watch(witness)
    if (this.nick !== undefined) watch.messages(view, afterId ?? 0, this.now())
    watch.begin(view, this.now(), graceMs)
  }

  /** Starts on a bot that is joining. All that it is sent counts. */
  addNewcomer(witness: Witness): void {
    this.#watch(witness).includeState(this.now())
  }

  /** Is told of every bot's chat and commands, and with no words, of its join or quit. */
  noteAction(actor: Witness, words = ''): void {
    for (const [witness, watch] of this.#watches)
      watch.noteAction(witness === actor ? questionOf(actor.observer.dialects, words) : undefined)
  }

  /** The viewers have all that the server had sent by this time. With none, the search is over. */
  passTime(at?: number): void {
    for (const watch of this.#watches.values()) {
      // In a quiet recording, time jumps past the moment.
      this.#dueAt = watch.dueAt
      watch.passTime(at)
    }
    this.#dueAt = undefined
  }

  /** Ends the search. What was found from `at` on is dropped, since the player had stopped hiding by then. */
  stop(at = Infinity): void {
    for (const watch of this.#watches.values()) watch.stop()
    this.#found = this.#found.filter((leak) => leak.at < at)
  }

  #watch(witness: Witness): LeakWatch {
    const list = new LeakList()
    const report = (leaks: Iterable<Clue>): void => {
      if (this.#found.length >= mostLeaks) return
      const at = Math.min(this.now(), this.#dueAt ?? Infinity)
      const stamp = { player: this.secret.name, viewer: witness.name, at }
      this.#found.push(...list.add(leaks).map((leak) => ({ ...leak, ...stamp })))
    }
    const watch = new LeakWatch(witness.observer, this.secret, report, (leaks) => this.told.add(leaks))
    watch.nick = this.nick
    this.#watches.set(witness, watch)
    return watch
  }
}
