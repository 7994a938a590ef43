import { type Comparison, isFinding } from '../compare/checks.js'
import { causesOf } from './causes.js'
import type { TabConfig } from './config-types.js'
import type { Matches } from './matches.js'
import { type PartAddress, Parts, type Sighting } from './parts.js'
import type { TabComparison, TabReport } from './report.js'

export const isMatch = ({ status }: Comparison): boolean => status === 'ok'

/** What was learned before the moment of a report. */
export interface Earlier {
  readonly findings: readonly TabComparison[]
  readonly unchecked: readonly string[]
  readonly matches?: Matches
}

/** Compares what each viewer sees now with what the config predicts. */
export function compareWithTabConfig(config: TabConfig, sighting: Sighting, earlier?: Earlier): TabReport {
  const parts = new Parts(config, sighting)
  const unchecked = new Set([...(sighting.only ? [] : config.uncompared), ...(earlier?.unchecked ?? [])])
  const addresses = new Map<TabComparison, PartAddress>()
  for (const address of parts.addresses()) {
    const { viewer, surface } = address
    const compared = earlier?.matches?.compare(parts, address, true) ?? parts.at(address).compare(true)
    for (const name of compared.unchecked) unchecked.add(name)
    for (const comparison of compared.comparisons) addresses.set({ viewer, surface, ...comparison }, address)
  }
  const now = [...addresses.keys()]
  const isNew = ({ viewer, surface, subject }: TabComparison): boolean =>
    !now.some(
      (one) => isFinding(one) && one.viewer === viewer && one.surface === surface && one.subject === subject,
    )
  const comparisons = [...now, ...(earlier?.findings.filter(isNew) ?? [])]
  return {
    version: 1,
    ok: comparisons.some(isMatch) && !comparisons.some(isFinding),
    folder: config.folder,
    tabVersion: config.version.label,
    viewers: sighting.viewers.map(({ name, view }) => {
      const { group = null, world = null, permissions = [] } = parts.sceneOf(name).viewer
      return { name, gameVersion: view.client.gameVersion, group, world, permissions }
    }),
    comparisons,
    causes: causesOf(parts, comparisons, addresses),
    unchecked: [...unchecked].sort(),
    warnings: config.warnings,
  }
}
