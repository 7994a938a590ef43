import type { KnownPlayer } from '../../placeholders/players.js'
import { same } from '../../view/same.js'
import { isFinding } from '../compare/checks.js'
import type { SeenItem } from '../compare/items.js'
import { isMatch } from './check.js'
import { keyOf, type PartAddress, type Parts } from './parts.js'

/** Up to this many players, every moment is compared in full. */
const smallLobby = 80
/** What is expected of a part can change while the part does not, so it is compared again at least this often. */
const longestSkipMs = 250
/** That may mean going through everyone. Skipping one update for every few players keeps the cost of each the same. */
const playersPerSkip = 10

/** What a comparison depends on. Where everyone stands decides which nametags are compared. */
const inputsOf = ({ view }: KnownPlayer): unknown[] => [
  view.players,
  view.header,
  view.footer,
  view.teams,
  view.objectives,
  view.slots,
  view.bossBars,
  view.self,
  view.entities,
]

interface Verdict {
  readonly holds: boolean
  readonly at: number
  readonly fault?: PartAddress
  /** The parts that are looked at after every update: the one at fault, or else all that are not about a stranger. */
  readonly watched: readonly { readonly address: PartAddress; readonly seen: readonly SeenItem[] }[]
}

/** Tells, moment after moment, whether a report would be `ok`, at a cost that does not grow with the lobby. */
export class FaultTracker {
  #verdict: Verdict | undefined
  #inputs: readonly unknown[] = []
  #skips = 0
  /** In a large lobby, a stranger's row or nametag that has matched is not compared again until it changes. */
  readonly #matched = new Map<string, readonly SeenItem[]>()

  holds(parts: Parts): boolean {
    const players = Math.max(...parts.bots.map(({ view }) => view.players.size))
    const inputs = parts.bots.flatMap(inputsOf)
    if (this.#verdict && this.#stands(this.#verdict, parts, inputs, players)) return this.#verdict.holds
    this.#inputs = inputs
    this.#skips = 0
    const { holds, fault } = this.#scan(parts, players > smallLobby)
    const addresses = fault ? [fault] : players > smallLobby ? [...parts.addresses({ strangers: false })] : []
    const watched = addresses.map((address) => ({ address, seen: parts.at(address).seen }))
    this.#verdict = { holds, fault, watched, at: parts.sighting.at }
    return holds
  }

  #stands({ at, watched }: Verdict, parts: Parts, inputs: readonly unknown[], players: number): boolean {
    if (inputs.length !== this.#inputs.length) return false
    if (inputs.every((input, index) => input === this.#inputs[index])) return true
    const isDue =
      Math.abs(parts.sighting.at - at) >= longestSkipMs || ++this.#skips > players / playersPerSkip
    return (
      players > smallLobby &&
      !isDue &&
      watched.every(({ address, seen }) => same(seen, parts.at(address).seen))
    )
  }

  /** It starts with the part that was wrong last time, and stops at the first finding. */
  #scan(parts: Parts, isLarge: boolean): Pick<Verdict, 'holds' | 'fault'> {
    const last = this.#verdict?.fault
    const isViewed = parts.sighting.viewers.some(({ name }) => name === last?.viewer)
    if (last && isViewed && parts.at(last).compare(false).comparisons.some(isFinding))
      return { holds: false, fault: last }
    const bots = new Set(parts.bots.map(({ view }) => view.self.uuid))
    let hasCompared = false
    for (const address of parts.addresses()) {
      const { seen, compare } = parts.at(address)
      const isKept = isLarge && seen.length > 0 && typeof address.id === 'string' && !bots.has(address.id)
      if (!isKept || !same(seen, this.#matched.get(keyOf(address)))) {
        const { comparisons } = compare(false)
        if (comparisons.some(isFinding)) return { holds: false, fault: address }
        if (!comparisons.some(isMatch)) continue
        if (isKept) this.#matched.set(keyOf(address), seen)
      }
      hasCompared = true
    }
    return { holds: hasCompared }
  }
}
