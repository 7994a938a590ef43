import { same } from '../../view/same.js'
import { type Compared, isFinding } from '../compare/checks.js'
import { keyOf, type PartAddress, type Parts } from './parts.js'

/**
 * The comparisons of strangers' rows and nametags that had no finding, each with all that it rested on. In a full
 * lobby they are most of a check's work. It serves one config with one set of settings.
 */
export class Matches {
  readonly #kept = new Map<string, { readonly inputs: unknown; readonly compared: Compared }>()

  compare(parts: Parts, address: PartAddress, explain: boolean): Compared {
    const { seen, compare } = parts.at(address)
    const { viewer, id } = address
    if (typeof id !== 'string' || parts.isBot(id)) return compare(explain)
    const key = keyOf(address)
    const kept = this.#kept.get(key)
    const scene = parts.sceneOf(viewer)
    const inputs = seen.length > 0 && [seen, scene.playerWith(id), scene.viewer]
    if (kept && same(kept.inputs, inputs)) return kept.compared
    const { looksAtOthers } = parts
    const compared = compare(explain)
    if (inputs && parts.looksAtOthers === looksAtOthers && !compared.comparisons.some(isFinding))
      this.#kept.set(key, { inputs, compared })
    else this.#kept.delete(key)
    return compared
  }
}
