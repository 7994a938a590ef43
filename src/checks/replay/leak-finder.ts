import { type Clue, type Leak, LeakList, repeatsAnother } from '../../nick/leaks/leak.js'
import { accountUuidIn, Secret } from '../../nick/leaks/secret.js'
import { LeakWatch } from '../../observe/leak-watch.js'
import type { Playback, Visit } from '../../recording/playback.js'
import { formatMs } from '../../support/duration.js'
import { chatOf } from '../../view/index.js'

export interface FoundLeak extends Leak {
  /** The real name. */
  readonly player: string
  readonly viewer: string
  /** Milliseconds since 1970. */
  readonly at: number
}

/** A plugin changes the tab list, the nametag and the teams over several ticks. */
const settleMs = 500
const mostSearches = 20
const mostLeaks = 2000

/** The search for one player's name, for as long as they wear a nick. */
interface Search {
  readonly secret: Secret
  readonly watches: Map<Visit, LeakWatch>
  /** When tab list, nametags and the like start to count. Absent once they do. */
  settlesAt?: number
  /** When the player left. What the others are told of that still counts. */
  leftAt?: number
}

const keyOf = (name: string): string => name.toLowerCase()

/** Searches what each bot was sent for the real names of the players who were seen to take a nick. */
export class LeakFinder {
  /** Everyone whose name was searched for. */
  readonly players = new Set<string>()
  readonly remarks: string[] = []
  /** Whether any bot but the player's own was searched. */
  hadViewer = false
  readonly #playback: Playback
  readonly #only: string | undefined
  readonly #visits = new Set<Visit>()
  readonly #searches = new Map<string, Search>()
  #found: (FoundLeak & Clue)[] = []
  #isAssumed = false
  #lastActionAt = 0

  /** With `only`, that player alone is searched for: from the start, unless they are seen to take their nick. */
  constructor(playback: Playback, only?: string) {
    this.#playback = playback
    this.#only = only
    playback.onTime((at) => this.#passTime(at))
    if (only === undefined) return
    this.#begin(only, 0)
    this.#isAssumed = true
  }

  follow(visit: Visit): void {
    const { events, nicks } = visit.observer
    // A nick need not outlast a rejoin. If it does, it is seen again.
    if (!this.#isAssumed) this.#end(visit.name)
    this.#visits.add(visit)
    for (const search of this.#searches.values()) this.#watch(search, visit)

    events.tap('nick.apply', ({ realName, self, uuid, at }) => {
      // The event waits for a profile that may follow a list name, but the nick showed before.
      const shownAt = nicks.getNickInfo(uuid).value?.timestamp ?? at
      this.#onNick(self ? visit.name : realName, shownAt, at)
    })
    events.tap('nick.remove', ({ realName, self, at }) => this.#onUnnick(self ? visit.name : realName, at))
    events.tap('action.chat', ({ message, at }) => this.#onAction(visit, message, at))
    events.tap('action.command', ({ command, at }) => this.#onAction(visit, command, at))
    events.tap('connection.shutdown', ({ at }) => {
      this.#visits.delete(visit)
      const own = this.#searches.get(keyOf(visit.name))
      if (own && !this.#isAssumed) own.leftAt = at
    })
  }

  /** The visible ones first. Call it when the recording has been played. */
  finish(): FoundLeak[] {
    for (const search of this.#searches.values()) {
      const { settlesAt, secret } = search
      if (settlesAt === undefined) continue
      const age = formatMs(Math.max(0, this.#playback.now - settlesAt + settleMs))
      this.remarks.push(`The recording ends ${age} after ${secret.name}'s nick, which may not have settled.`)
      this.#settle(search)
    }
    const ofOnePair = ({ player, viewer }: FoundLeak): Leak[] =>
      this.#found.filter((other) => other.player === player && other.viewer === viewer)
    return this.#found
      .filter((leak) => !repeatsAnother(leak, ofOnePair(leak)))
      .map(({ surface, visible, evidence, player, viewer, at }) => ({
        surface,
        visible,
        evidence,
        player,
        viewer,
        at,
      }))
      .sort((a, b) => Number(b.visible) - Number(a.visible))
  }

  /** What an empty result means. */
  get whyNone(): string {
    if (this.players.size === 0) return 'Nobody was seen to take a nick, so no name was searched for.'
    const names = [...this.players].join(' or ')
    return this.hadViewer ? `No leak of ${names} was found.` : `No other bot was there to see ${names}.`
  }

  #onNick(name: string | undefined, shownAt: number, at: number): void {
    if (name === undefined || keyOf(name) !== keyOf(this.#only ?? name)) return
    if (this.#isAssumed) {
      this.#end(name)
      this.#found = []
      this.#isAssumed = false
    }
    if (!this.#searches.has(keyOf(name))) this.#begin(name, at, shownAt)
  }

  /** The real name is back on some screens before any bot can tell that the nick is gone. */
  #onUnnick(name: string | undefined, at: number): void {
    if (name === undefined || !this.#searches.has(keyOf(name))) return
    const since = Math.max(at - settleMs, Math.min(at, this.#lastActionAt))
    this.#found = this.#found.filter((leak) => keyOf(leak.player) !== keyOf(name) || leak.at < since)
    this.#end(name)
    this.#isAssumed = false
  }

  /** A bot that types the real name learns nothing from reading it again. */
  #onAction(visit: Visit, words: string, at: number): void {
    this.#lastActionAt = at
    for (const { secret, watches } of this.#searches.values()) {
      for (const [viewer, watch] of watches) watch.readsMessages = viewer !== visit || !secret.isIn(words)
    }
  }

  #begin(name: string, at: number, shownAt = at): void {
    if (this.#searches.size >= mostSearches) {
      const remark = `Only ${mostSearches} nicked players are searched for at a time. Name another with --leaks.`
      if (!this.remarks.includes(remark)) this.remarks.push(remark)
      return
    }
    const account = [...this.#visits].find((visit) => keyOf(visit.name) === keyOf(name))
    const secret = new Secret(name, account && accountUuidIn(account.observer.view))
    const search = {
      secret,
      watches: new Map<Visit, LeakWatch>(),
      settlesAt: at === 0 ? undefined : at + settleMs,
    }
    this.#searches.set(keyOf(name), search)
    this.players.add(name)
    for (const visit of this.#visits) {
      const earlier = chatOf(visit.observer.drawnView).findLast((line) => line.at < shownAt)
      this.#watch(search, visit)?.lookBack(earlier?.id ?? 0, this.#playback.now)
    }
  }

  #watch(search: Search, visit: Visit): LeakWatch | undefined {
    const { secret, watches, settlesAt } = search
    if (keyOf(visit.name) === keyOf(secret.name)) return undefined
    this.hadViewer = true
    const list = new LeakList()
    const watch = new LeakWatch(visit.observer, secret, (leaks) => {
      if (this.#found.length >= mostLeaks) return
      // In a quiet recording, time jumps past the moment of settling.
      const at = Math.min(this.#playback.now, search.settlesAt ?? Infinity)
      const stamp = { player: secret.name, viewer: visit.name, at }
      this.#found.push(...list.add(leaks).map((leak) => ({ ...leak, ...stamp })))
    })
    watches.set(visit, watch)
    // A bot that is still joining has no view yet, and then gets its display piece by piece.
    if (settlesAt === undefined)
      visit.observer.events.tap('connection.ready', () => watches.has(visit) && watch.includeState())
    return watch
  }

  #settle(search: Search): void {
    for (const watch of search.watches.values()) watch.includeState()
    search.settlesAt = undefined
  }

  #passTime(at: number): void {
    for (const search of this.#searches.values()) {
      if (at >= (search.settlesAt ?? Infinity)) this.#settle(search)
      if (at >= (search.leftAt ?? Infinity) + settleMs) this.#end(search.secret.name)
    }
  }

  #end(name: string): void {
    const watches = this.#searches.get(keyOf(name))?.watches
    for (const watch of watches?.values() ?? []) watch.stop()
    watches?.clear()
    this.#searches.delete(keyOf(name))
  }
}
