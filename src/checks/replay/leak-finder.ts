import { exitMs } from '../../nick/leaks/rule.js'
import { accountUuidIn, Secret } from '../../nick/leaks/secret.js'
import { type FoundLeak, LeakSearch } from '../../observe/leak-search.js'
import type { Playback, Visit } from '../../recording/playback.js'
import { formatMs } from '../../support/duration.js'

const mostSearches = 20
/** How long after its command an unnick can be noticed, as when the player must speak first. */
const longestUnnickMs = 10_000

/** The search for one player's name, for as long as they wear a nick. */
interface Wearing {
  readonly search: LeakSearch
  /** When any bot first saw a sign of the nick, and when it knew it for one. */
  readonly shownAt: number
  readonly knownAt: number
  /** The bots that have not seen the nick yet. Their link may lag, or they may never be shown it. */
  readonly awaited: Set<Visit>
  /** When the player came back, until the nick is seen again. A nick need not outlast a quit. */
  rejoinedAt?: number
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
  readonly #wearings = new Map<string, Wearing>()
  readonly #commandTimes = new Map<string, number>()
  #searches: LeakSearch[] = []
  #isAssumed = false
  #lastActionAt = 0
  #graceMs = exitMs.byClock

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
    const { observer } = visit
    const { events, nicks } = observer
    this.#visits.add(visit)
    for (const { search } of this.#wearings.values()) search.noteAction(visit)
    for (const [key, wearing] of this.#wearings) {
      if (key !== keyOf(visit.name)) this.#add(wearing, visit)
      else if (!this.#isAssumed) wearing.rejoinedAt ??= this.#playback.now
    }

    observer.onPacket((_, steps) => {
      if (steps.some(({ update }) => update.kind === 'round-trip')) this.#graceMs = exitMs.followed
    })
    events.tap('nick.apply', ({ realName, self, uuid, nick, at }) => {
      // The event waits for a profile that may follow a list name, but the nick showed before.
      const shownAt = nicks.getNickInfo(uuid).value?.timestamp ?? at
      this.#onNick(visit, self ? visit.name : realName, nick, shownAt)
    })
    events.tap('nick.remove', ({ realName, self, at }) => this.#onUnnick(self ? visit.name : realName, at))
    events.tap('action.chat', ({ message, at }) => this.#onAction(visit, message, at))
    events.tap('action.command', ({ command, at }) => {
      this.#commandTimes.set(keyOf(visit.name), at)
      this.#onAction(visit, command.replace(/^\/?/, '/'), at)
    })
    events.tap('connection.shutdown', () => {
      this.#visits.delete(visit)
      for (const { awaited, search } of this.#wearings.values()) {
        awaited.delete(visit)
        search.noteAction(visit)
      }
    })
  }

  /** The visible ones first. Call it when the recording has been played. */
  finish(): FoundLeak[] {
    const { now } = this.#playback
    for (const wearing of [...this.#wearings.values()]) {
      const { search, awaited, knownAt } = wearing
      for (const visit of awaited) this.#add(wearing, visit, 0)
      if (search.dueAt !== undefined) {
        const age = formatMs(Math.max(0, now - knownAt))
        this.remarks.push(
          `The recording ends ${age} after ${search.secret.name}'s nick, which may not have settled.`,
        )
      }
      search.passTime()
      this.#end(search.secret.name)
    }
    for (const { secret, told } of this.#searches)
      if (told.leaks.length > 0)
        this.remarks.push(`The real-name command gave ${secret.name} away, as it is meant to.`)
    return this.#searches
      .flatMap(({ leaks }) => leaks)
      .sort((a, b) => Number(b.visible) - Number(a.visible) || a.at - b.at)
  }

  /** What an empty result means. */
  get whyNone(): string {
    if (this.players.size === 0) return 'Nobody was seen to take a nick, so no name was searched for.'
    const names = [...this.players].join(' or ')
    return this.hadViewer ? `No leak of ${names} was found.` : `No other bot was there to see ${names}.`
  }

  #onNick(visit: Visit, name: string | undefined, nick: string, shownAt: number): void {
    if (name === undefined || keyOf(name) !== keyOf(this.#only ?? name)) return
    if (this.#isAssumed) {
      this.#end(name)
      this.#searches = []
      this.#isAssumed = false
    }
    const earlier = this.#wearings.get(keyOf(name))
    // A nick that is asked for again after a rejoin had ended, and this is a new one.
    if ((this.#commandTimes.get(keyOf(name)) ?? 0) > (earlier?.rejoinedAt ?? Infinity)) this.#end(name)
    const wearing = this.#wearings.get(keyOf(name)) ?? this.#begin(name, shownAt)
    if (!wearing) return
    wearing.search.nick = nick
    if (wearing.awaited.has(visit)) this.#add(wearing, visit, this.#graceMs)
  }

  /** The real name is back on some screens before any bot can tell that the nick is gone. */
  #onUnnick(name: string | undefined, at: number): void {
    if (name === undefined || !this.#wearings.has(keyOf(name))) return
    const askedAt = this.#commandTimes.get(keyOf(name)) ?? -Infinity
    const isAsked =
      askedAt > at - longestUnnickMs && askedAt > (this.#wearings.get(keyOf(name))?.knownAt ?? 0)
    this.#end(name, isAsked ? askedAt : Math.max(at - exitMs.byClock, Math.min(at, this.#lastActionAt)))
    this.#isAssumed = false
  }

  #onAction(visit: Visit, words: string, at: number): void {
    this.#lastActionAt = at
    for (const { search } of this.#wearings.values()) search.noteAction(visit, words)
  }

  #begin(name: string, shownAt: number): Wearing | undefined {
    if (this.#wearings.size >= mostSearches) {
      const remark = `Only ${mostSearches} nicked players are searched for at a time. Name another with --leaks.`
      if (!this.remarks.includes(remark)) this.remarks.push(remark)
      return undefined
    }
    const isOwn = (visit: Visit): boolean => keyOf(visit.name) === keyOf(name)
    const account = [...this.#visits].find(isOwn)
    const secret = new Secret(name, account && accountUuidIn(account.observer.view))
    const search = new LeakSearch(secret, () => this.#playback.now)
    const awaited = new Set([...this.#visits].filter((visit) => !isOwn(visit)))
    const wearing = { search, shownAt, knownAt: this.#playback.now, awaited }
    this.#wearings.set(keyOf(name), wearing)
    this.#searches.push(search)
    this.players.add(name)
    return wearing
  }

  /** With no `graceMs`, the bot is only now joining. */
  #add({ search, awaited, shownAt }: Wearing, visit: Visit, graceMs?: number): void {
    this.hadViewer = true
    awaited.delete(visit)
    if (graceMs === undefined) search.addNewcomer(visit)
    else search.addPresent(visit, graceMs, shownAt)
  }

  #passTime(at: number): void {
    for (const wearing of this.#wearings.values()) {
      const { search, awaited, knownAt, rejoinedAt } = wearing
      const isArriving = ({ observer }: Visit): boolean =>
        observer.nicks.people.named(search.secret.name).some(({ change }) => change)
      if (at >= knownAt + 2 * this.#graceMs)
        for (const visit of awaited) if (!isArriving(visit)) this.#add(wearing, visit, 0)
      search.passTime(at)
      if (rejoinedAt === undefined || (this.#commandTimes.get(keyOf(search.secret.name)) ?? 0) > rejoinedAt)
        continue
      if ([...this.#visits].some((visit) => (search.wearerFor(visit)?.metAt ?? 0) >= rejoinedAt))
        wearing.rejoinedAt = undefined
    }
  }

  #end(name: string, at = Infinity): void {
    const wearing = this.#wearings.get(keyOf(name))
    wearing?.search.stop(Math.min(at, wearing.rejoinedAt ?? Infinity))
    this.#wearings.delete(keyOf(name))
  }
}
