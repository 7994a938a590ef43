import type { KnownPlayer } from '../../placeholders/players.js'
import { same } from '../../view/same.js'
import { isFinding } from '../compare/checks.js'
import type { SeenItem } from '../compare/items.js'
import { isMatch } from './check.js'
import { isByPlayer } from './check-view.js'
import { keyOf, type PartAddress, type Parts } from './parts.js'
import { playerCursor, shownOfBots, shownOn } from './shown.js'

/** Up to this many players, every moment is compared in full. */
const smallLobby = 80

/**
 * What is expected of a part can change while the part does not, so it is compared again at least this often.
 * That may mean going through everyone, so in a burst it is done once in as many updates as there are players.
 */
const longestSkipMs = 250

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

/** What the comparison of some parts found: the first at fault, or else whether any matched. */
interface Outcome {
  readonly fault?: PartAddress
  readonly hasMatch: boolean
}

/** The rows and nametags of strangers on one viewer's display. One that has matched stands until it changes. */
class Strangers {
  readonly #cursor = playerCursor()
  readonly #unjudged = new Set<string>()
  readonly #matched = new Map<string, readonly SeenItem[]>()

  compare(parts: Parts, { name: viewer, view }: KnownPlayer): Outcome {
    for (const uuid of this.#cursor(view)) this.#unjudged.add(uuid)
    for (const id of this.#unjudged) {
      const isBot = parts.bots.some((bot) => bot.view.self.uuid === id)
      const surfaces = isBot ? [] : parts.surfaces.filter(isByPlayer)
      const fault = surfaces
        .map((surface) => ({ viewer, surface, id }))
        .find((at) => this.#isAtFault(parts, at))
      if (fault) return { fault, hasMatch: false }
      this.#unjudged.delete(id)
    }
    return { hasMatch: this.#matched.size > 0 }
  }

  #isAtFault(parts: Parts, address: PartAddress): boolean {
    const key = keyOf(address)
    const { seen, compare } = parts.at(address)
    if (seen.length > 0 && same(seen, this.#matched.get(key))) return false
    this.#matched.delete(key)
    const { comparisons } = compare(false)
    if (comparisons.some(isFinding)) return true
    if (comparisons.some(isMatch)) this.#matched.set(key, seen)
    return false
  }
}

/** Tells, moment after moment, whether a report would be `ok`, at a cost that does not grow with the lobby. */
export class FaultTracker {
  /** The last moment at which the bots' own parts were compared. Only of that one is a match sure. */
  compared: Parts | undefined
  #last: Parts | undefined
  #own: Outcome = { hasMatch: false }
  #outcome: Outcome = { hasMatch: false }
  /** What was on the part at fault or, with none, on each viewer's own parts. */
  #shown: unknown
  /** The numbers of players with which that has been compared. A count may arrive before or after the join. */
  readonly #counts = new Set<number>()
  #skips = 0
  readonly #strangers = new Map<string, Strangers>()

  holds(parts: Parts): boolean {
    const last = this.#last
    this.#last = parts
    if (!this.#stands(parts, last)) this.#compare(parts)
    else if (!this.#outcome.fault) {
      this.#outcome = this.#withStrangers(parts)
      if (this.#outcome.fault) this.#shown = this.#shownIn(parts)
    }
    return this.#outcome.hasMatch
  }

  /** Whether the part at fault, or else the bots' own parts, need not be compared again. */
  #stands(parts: Parts, last: Parts | undefined): boolean {
    const { compared } = this
    if (!compared || !last || !haveSameBots(parts, compared)) return false
    const { bots } = parts
    const players = mostPlayersIn(bots)
    if (players <= smallLobby) {
      const inputs = compared.bots.flatMap(inputsOf)
      return bots.flatMap(inputsOf).every((input, index) => input === inputs[index])
    }
    if (hasSameViews(parts, compared)) return true
    if (Math.abs(parts.sighting.at - compared.sighting.at) >= longestSkipMs || ++this.#skips > players) {
      this.#counts.clear()
      return false
    }
    if (hasSameViews(parts, last)) return true
    if (same(this.#shown, this.#shownIn(parts)))
      return !compared.hasCounted || this.#counts.has(countOf(bots))
    this.#counts.clear()
    return false
  }

  /** It starts with the part that was wrong last time, and stops at the first finding. */
  #compare(parts: Parts): void {
    const isNewCast = !this.compared || !haveSameBots(parts, this.compared)
    if (isNewCast || mostPlayersIn(parts.bots) <= smallLobby) this.#strangers.clear()
    this.compared = parts
    this.#skips = 0
    const { fault } = this.#outcome
    if (!fault || isNewCast || !parts.at(fault).compare(false).comparisons.some(isFinding)) {
      this.#counts.clear()
      this.#own = compareOwn(parts)
      this.#outcome = this.#own.fault ? this.#own : this.#withStrangers(parts)
    }
    this.#shown = this.#shownIn(parts)
    this.#counts.add(countOf(parts.bots))
  }

  #withStrangers(parts: Parts): Outcome {
    let { hasMatch } = this.#own
    for (const viewer of parts.sighting.viewers) {
      const strangers = this.#strangers.get(viewer.name) ?? new Strangers()
      this.#strangers.set(viewer.name, strangers)
      const outcome = strangers.compare(parts, viewer)
      if (outcome.fault) return outcome
      hasMatch ||= outcome.hasMatch
    }
    return { hasMatch }
  }

  #shownIn({ sighting: { viewers }, bots, surfaces }: Parts): unknown {
    const { fault } = this.#outcome
    if (!fault) return viewers.map(({ view }) => shownOfBots(view, bots, surfaces))
    return shownOn(viewers.find(({ name }) => name === fault.viewer)!.view, fault.surface, fault.id)
  }
}

function compareOwn(parts: Parts): Outcome {
  let hasMatch = false
  for (const address of parts.addresses({ strangers: false })) {
    const { comparisons } = parts.at(address).compare(false)
    if (comparisons.some(isFinding)) return { fault: address, hasMatch: false }
    hasMatch ||= comparisons.some(isMatch)
  }
  return { hasMatch }
}

const mostPlayersIn = (bots: readonly KnownPlayer[]): number =>
  bots.reduce((most, { view }) => Math.max(most, view.players.size), 0)

/** One number for how many entries each bot has. */
const countOf = (bots: readonly KnownPlayer[]): number =>
  bots.reduce((mixed, { view }) => (Math.imul(mixed, 65_599) + view.players.size) | 0, 0)

const haveSameBots = (one: Parts, other: Parts): boolean =>
  one.bots.length === other.bots.length &&
  one.bots.every(({ view }, at) => view.client === other.bots[at]!.view.client)

const hasSameViews = (one: Parts, other: Parts): boolean =>
  one.bots.every(({ view }, at) => view === other.bots[at]!.view)
