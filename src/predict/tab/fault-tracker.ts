import type { KnownPlayer } from '../../placeholders/players.js'
import { same } from '../../view/same.js'
import { isFinding } from '../compare/checks.js'
import type { SeenItem } from '../compare/items.js'
import { firstFault } from './check.js'
import type { PartAddress, Parts } from './parts.js'

/** What is expected of a part can change while the part does not, so it is compared again at least this often. */
const longestSkipMs = 250
/** That may mean counting everyone. Skipping one update for every few players keeps the cost of each the same. */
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

/** Tells, moment after moment, whether everything matches. While one part is wrong, it looks at that part alone. */
export class FaultTracker {
  #fault: { address: PartAddress; seen: readonly SeenItem[]; at: number; skips: number } | undefined
  #last: { inputs: readonly unknown[]; holds: boolean } | undefined

  holds(parts: Parts): boolean {
    if (this.#isStillWrong(parts)) return false
    const inputs = parts.bots.flatMap(inputsOf)
    const last = this.#last
    if (
      !this.#fault &&
      last?.inputs.length === inputs.length &&
      last.inputs.every((input, index) => input === inputs[index])
    )
      return last.holds
    const { holds, fault } = firstFault(parts)
    this.#last = { inputs, holds }
    this.#fault = fault && { address: fault, seen: parts.at(fault).seen, at: parts.sighting.at, skips: 0 }
    return holds
  }

  #isStillWrong(parts: Parts): boolean {
    if (!this.#fault) return false
    const { address } = this.#fault
    const { at } = parts.sighting
    const { seen, compare } = parts.at(address)
    const mostSkips = parts.sceneOf(address.viewer).view.players.size / playersPerSkip
    const isRecent = Math.abs(at - this.#fault.at) < longestSkipMs && ++this.#fault.skips < mostSkips
    if (isRecent && same(seen, this.#fault.seen)) return true
    this.#fault = { address, seen, at, skips: 0 }
    return compare(false).comparisons.some(isFinding)
  }
}
