import { mergedSettings } from '../../placeholders/given.js'
import type { Origin } from '../../placeholders/pieces.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import { isFinding } from '../compare/checks.js'
import { Parts, type PartAddress } from './parts.js'
import { isBehindProxy } from './platform.js'
import type { TabCause, TabComparison } from './report.js'

/** Each guess compares the failing parts again, so this bounds the work. */
const mostRetried = 200

const keyOf = ({ viewer, surface, subject }: Pick<TabComparison, 'viewer' | 'surface' | 'subject'>): string =>
  `${viewer} ${surface} ${subject}`

/** Puts findings down to causes, by trying whether another assumption about the server makes them go away. */
export class Diagnosis {
  readonly causes: TabCause[] = []
  /** The findings that have no cause yet. */
  open: TabComparison[]
  /** The assumptions that have held so far. */
  #settings: PlaceholderSettings

  constructor(
    readonly parts: Parts,
    readonly comparisons: readonly TabComparison[],
    readonly addresses: ReadonlyMap<TabComparison, PartAddress>,
  ) {
    this.open = comparisons.filter(isFinding)
    this.#settings = parts.sighting.settings ?? {}
  }

  get behindProxy(): boolean {
    return this.parts.bots.some(({ view }) => isBehindProxy(view))
  }

  /** The open findings that would be none under an assumption. */
  mendedBy(assumed: PlaceholderSettings): TabComparison[] {
    const retried = new Set(
      [...new Set(this.open.flatMap((one) => this.addresses.get(one) ?? []))].slice(0, mostRetried),
    )
    const remaining = new Set(this.#findingsIn(this.#assuming(assumed), retried).map(keyOf))
    return this.open.filter((one) => retried.has(this.addresses.get(one)!) && !remaining.has(keyOf(one)))
  }

  /** Whether an assumption spoils what matches now. An order depends on the other players too, so it is let off. */
  spoils(assumed: PlaceholderSettings): boolean {
    const parts = this.#assuming(assumed)
    const addresses = [...parts.addresses({ strangers: false })].filter(
      ({ surface }) => surface !== 'sorting' && surface !== 'layout',
    )
    const known = new Set(this.comparisons.filter(isFinding).map(keyOf))
    return this.#findingsIn(parts, addresses).some((one) => !known.has(keyOf(one)))
  }

  blame(kind: TabCause['kind'], findings: readonly TabComparison[], explanation: string, at?: Origin): void {
    const [first] = findings
    if (!first) return
    const blamed = new Set(findings)
    const { file, line } = at ?? first
    const indexes = this.comparisons.flatMap((one, index) => (blamed.has(one) ? index : []))
    this.causes.push({ kind, explanation, file, line, findings: indexes })
    this.open = this.open.filter((one) => !blamed.has(one))
  }

  assume(assumed: PlaceholderSettings): void {
    this.#settings = mergedSettings(this.#settings, assumed)
  }

  #assuming(assumed: PlaceholderSettings): Parts {
    return new Parts(this.parts.config, {
      ...this.parts.sighting,
      settings: mergedSettings(this.#settings, assumed),
    })
  }

  #findingsIn(parts: Parts, addresses: Iterable<PartAddress>): TabComparison[] {
    return [...addresses].flatMap((address) =>
      parts
        .at(address)
        .compare(false)
        .comparisons.filter(isFinding)
        .map((one) => ({ ...address, ...one })),
    )
  }
}
