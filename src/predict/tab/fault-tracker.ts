import type { KnownPlayer } from '../../placeholders/players.js'
import type { View } from '../../view/index.js'
import { same } from '../../view/same.js'
import { isFinding } from '../compare/checks.js'
import { isMatch } from './check.js'
import { isByPlayer } from './check-view.js'
import { Matches } from './matches.js'
import type { PartAddress, Parts } from './parts.js'
import { playerCursor, shownOfBots, shownOn } from './shown.js'

/** Up to this many players, every moment is compared in full. */
const smallLobby = 80

/**
 * What is expected of a part can change while the part does not, so it is compared again at least this often.
 * That may mean going through everyone, so in a burst it is done once in as many updates as there are players.
 */
const longestSkipMs = 250

/** While a match stands, so many are compared at a time. A busy lobby changes them faster than that can be done. */
const strangersAtATime = 20

/** What a comparison depends on. Where everyone stands decides which nametags are compared. */
const inputs = [
  'players',
  'entities',
  'teams',
  'objectives',
  'slots',
  'header',
  'footer',
  'bossBars',
  'self',
] as const

const hasSameInputs = (one: View, other: View): boolean =>
  one === other || inputs.every((part) => one[part] === other[part])

/** What the comparison of some parts found: the first at fault, or else whether any matched. */
interface Outcome {
  readonly fault?: PartAddress
  readonly hasMatch: boolean
}

/** The rows and nametags of strangers on one viewer's display. One that has matched stands until it changes. */
class Strangers {
  readonly #cursor = playerCursor()
  readonly #unjudged = new Set<string>()
  readonly #matched = new Set<string>()

  compare(parts: Parts, { name: viewer, view }: KnownPlayer, matches: Matches, most: number): Outcome {
    const surfaces = parts.surfaces.filter(isByPlayer)
    for (const uuid of this.#cursor(view)) this.#unjudged.add(uuid)
    let left = most
    for (const id of this.#unjudged) {
      if (left-- === 0) break
      this.#matched.delete(id)
      for (const surface of parts.isBot(id) ? [] : surfaces) {
        const { comparisons } = matches.compare(parts, { viewer, surface, id }, false)
        if (comparisons.some(isFinding)) return { fault: { viewer, surface, id }, hasMatch: false }
        if (comparisons.some(isMatch)) this.#matched.add(id)
      }
      this.#unjudged.delete(id)
    }
    return { hasMatch: this.#matched.size > 0 }
  }
}

/**
 * Tells, moment after moment, whether a report would be `ok`, at a cost that does not grow with the lobby. A fault
 * is compared again on the packet that changes it. A match in a large lobby stands for a while unless the bots'
 * own parts change, since what counts of a state is its first moment and its last. Ask `exactly` for the last.
 */
export class FaultTracker {
  matches = new Matches()
  /** The latest moment that was compared. */
  #compared: Parts | undefined
  #outcome: Outcome = { hasMatch: false }
  /** What was on the part at fault or, with none, on each viewer's own parts. */
  #shown: unknown
  /** The numbers of players with which the fault has been compared. A count may come before or after the join. */
  readonly #counts = new Set<number>()
  #skips = 0
  readonly #strangers = new Map<string, Strangers>()

  holds(parts: Parts, exactly = false): boolean {
    if (exactly || !this.#stands(parts)) this.#compare(parts, exactly)
    return this.#outcome.hasMatch
  }

  #stands(parts: Parts): boolean {
    const compared = this.#compared
    if (!compared || !haveSameBots(parts, compared)) return false
    const { bots, sighting } = parts
    if (bots.every((bot, at) => hasSameInputs(bot.view, compared.bots[at]!.view))) return true
    const players = mostPlayersIn(bots)
    const isDue = Math.abs(sighting.at - compared.sighting.at) >= longestSkipMs || ++this.#skips > players
    if (!isDue && players > smallLobby && same(this.#shown, this.#shownIn(parts)))
      return !this.#outcome.fault || !compared.hasCounted || this.#counts.has(countOf(bots))
    this.#counts.clear()
    return false
  }

  /** It starts with the part that was wrong last time, and stops at the first finding. */
  #compare(parts: Parts, exactly: boolean): void {
    const isNewCast = !this.#compared || !haveSameBots(parts, this.#compared)
    const startsAfresh = isNewCast || mostPlayersIn(parts.bots) <= smallLobby
    if (startsAfresh) {
      this.#strangers.clear()
      this.matches = new Matches()
    }
    this.#compared = parts
    this.#skips = 0
    const { fault } = this.#outcome
    if (!fault || isNewCast || !parts.at(fault).compare(false).comparisons.some(isFinding)) {
      this.#counts.clear()
      const isWhole = exactly || startsAfresh || !this.#outcome.hasMatch
      this.#outcome = this.#compareAll(parts, isWhole ? Infinity : strangersAtATime)
    }
    this.#shown = this.#shownIn(parts)
    this.#counts.add(countOf(parts.bots))
  }

  #compareAll(parts: Parts, mostStrangers: number): Outcome {
    let outcome = compareOwn(parts)
    for (const viewer of parts.sighting.viewers) {
      if (outcome.fault) break
      const strangers = this.#strangers.get(viewer.name) ?? new Strangers()
      this.#strangers.set(viewer.name, strangers)
      const theirs = strangers.compare(parts, viewer, this.matches, mostStrangers)
      if (theirs.fault || theirs.hasMatch) outcome = theirs
    }
    return outcome
  }

  #shownIn({ sighting: { viewers }, bots }: Parts): unknown {
    const { fault } = this.#outcome
    if (!fault) return viewers.map(({ view }) => shownOfBots(view, bots))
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
