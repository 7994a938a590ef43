import { LeakWatch } from '../../bot/nick/leak-watch.js'
import type { Observer } from '../../bot/observer.js'
import { type Leak, LeakList } from '../../nick/leaks/leak.js'
import { Secret } from '../../nick/leaks/secret.js'
import type { Playback, Visit } from './playback.js'

export interface FoundLeak extends Leak {
  readonly viewer: string
  readonly player: string
  readonly nick: string
  /** When it was first seen. */
  readonly at: number
}

/** Teams and scores may follow a nick by a refresh interval. */
const settleMs = 600
/** How long a server's answer may repeat a name that the viewer has typed. */
const echoMs = 1000

interface Search {
  readonly watch: LeakWatch
  readonly secret: Secret
  settlesAt: number
}

/** Searches a recording: each viewer who sees a player nicked is watched for that player's real name. */
export class LeakFinder {
  readonly #lists = new Map<string, { list: LeakList; found: Map<string, FoundLeak> }>()
  /** Real names by nick, as any viewer has seen them, for those who join later. */
  readonly #realNames = new Map<string, string>()
  readonly #finishers: (() => void)[] = []

  follow({ name: viewer, observer }: Visit, playback: Playback): void {
    const searches = new Map<string, Search>()
    let echoesUntil = 0
    const begin = (player: string, nick: string, afterId: number): void => {
      end(player)
      const secret = new Secret(player)
      const watch = new LeakWatch(observer, secret, (leaks) =>
        this.#add(leaks, { viewer, player, nick, at: playback.now }),
      )
      watch.lookBack(afterId, playback.now)
      searches.set(player, { watch, secret, settlesAt: playback.now + settleMs })
    }
    const end = (player: string): void => {
      searches.get(player)?.watch.stop()
      searches.delete(player)
    }

    // Ahead of each watch's own listener, so that an unnick's first packet is not taken for a leak.
    observer.onFrame((_, { updates, at }) => {
      if (updates.some(({ kind }) => kind === 'players' || kind === 'entity-spawn'))
        this.#review(observer, searches, begin, end)
      for (const search of searches.values()) {
        search.watch.readsMessages = at > echoesUntil
        if (at < search.settlesAt) continue
        search.settlesAt = Infinity
        search.watch.includeState()
      }
    })
    observer.events.tap('nick.*', () => this.#review(observer, searches, begin, end))
    observer.events.tap('action.*', (event) => {
      const typed =
        event.type === 'action.command' ? event.command : event.type === 'action.chat' ? event.message : ''
      if ([...searches.values()].some(({ secret }) => secret.isIn(typed))) echoesUntil = event.at + echoMs
    })
    this.#finishers.push(() => searches.forEach(({ watch }) => watch.includeState()))
  }

  /** Call once, when the recording has been played. */
  finish(): FoundLeak[] {
    for (const finish of this.#finishers) finish()
    return [...this.#lists.values()].flatMap(({ list, found }) =>
      list.leaks.flatMap((leak) => found.get(keyOf(leak)) ?? []),
    )
  }

  #review(
    observer: Observer,
    searches: Map<string, Search>,
    begin: (player: string, nick: string, afterId: number) => void,
    end: (player: string) => void,
  ): void {
    for (const person of observer.nicks.people.present) {
      const { nick, entry, change, shownName } = person
      if (entry.uuid === observer.view.self.uuid) continue
      const known = nick && person.realName?.name
      if (known) this.#realNames.set(nick.name, known)
      const player = known ?? (person.realName ? undefined : this.#realNames.get(shownName))
      if (player === undefined || change) end(player ?? person.realName?.name ?? shownName)
      else if (!searches.has(player)) begin(player, shownName, nick?.lastId ?? 0)
    }
  }

  #add(leaks: Iterable<Leak>, about: Omit<FoundLeak, keyof Leak>): void {
    const key = `${about.viewer} ${about.player}`
    const kept = this.#lists.get(key) ?? { list: new LeakList(), found: new Map<string, FoundLeak>() }
    this.#lists.set(key, kept)
    for (const leak of kept.list.add(leaks)) kept.found.set(keyOf(leak), { ...leak, ...about })
  }
}

const keyOf = ({ surface, evidence }: Leak): string => `${surface} ${evidence}`
