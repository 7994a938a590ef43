import { playersSeenBy, type KnownPlayer } from '../../placeholders/players.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import { isFinding, type Comparison } from '../compare/checks.js'
import type { ConfigWarning } from '../java-yaml/tree.js'
import { buildScene } from './build-scene.js'
import { partsOf, tabSurfaces, type TabSurface } from './check-view.js'
import type { TabConfig } from './config-types.js'
import type { Scene } from './scene.js'

/** One expectation of a TAB config, beside what one viewer saw. */
export interface TabComparison extends Comparison {
  readonly viewer: string
  readonly surface: TabSurface
}

/** The result of comparing a TAB folder with a server. Plain JSON. */
export interface TabReport {
  readonly version: 1
  /** False if anything differs, and also if nothing could be compared. */
  readonly ok: boolean
  readonly folder: string
  readonly tabVersion: string
  /** What was taken to be true of each viewer. */
  readonly viewers: readonly {
    name: string
    gameVersion: string
    group: string | null
    world: string | null
    permissions: readonly string[]
  }[]
  readonly comparisons: readonly TabComparison[]
  /** Placeholders that matched any text. */
  readonly unchecked: readonly string[]
  readonly warnings: readonly ConfigWarning[]
}

export interface CheckOptions {
  readonly viewers: readonly KnownPlayer[]
  /** Bots that are on the server and whose displays are not to be checked. */
  readonly others?: readonly KnownPlayer[]
  readonly settings?: PlaceholderSettings
  readonly only?: readonly TabSurface[]
  readonly at: number
}

const isMatch = ({ status }: Comparison): boolean => status === 'ok'

function scenesOf(config: TabConfig, { viewers, others = [], settings = {}, at }: CheckOptions): Scene[] {
  return viewers.map((bot) => {
    const { viewer, online } = playersSeenBy({
      viewer: bot,
      others: [...others, ...viewers],
    })
    return buildScene(config, { view: bot.view, viewer, players: online, settings, at, pingIsStale: true })
  })
}

/** Whether a report would have no finding. It stops at the first, so it can run on every frame. */
export function matchesTabConfig(config: TabConfig, options: CheckOptions): boolean {
  let hasCompared = false
  for (const scene of scenesOf(config, options)) {
    for (const surface of options.only ?? tabSurfaces) {
      for (const part of partsOf(scene, surface)) {
        const { comparisons } = part(false)
        if (comparisons.some(isFinding)) return false
        hasCompared ||= comparisons.some(isMatch)
      }
    }
  }
  return hasCompared
}

/** Compares what each viewer sees now with what the config predicts. */
export function compareWithTabConfig(config: TabConfig, options: CheckOptions): TabReport {
  const scenes = scenesOf(config, options)
  const unchecked = new Set<string>()
  const comparisons = scenes.flatMap((scene) =>
    (options.only ?? tabSurfaces).flatMap((surface) =>
      partsOf(scene, surface).flatMap((part) => {
        const compared = part(true)
        for (const name of compared.unchecked) unchecked.add(name)
        return compared.comparisons.map((comparison) => ({
          viewer: scene.viewer.name,
          surface,
          ...comparison,
        }))
      }),
    ),
  )
  return {
    version: 1,
    ok: comparisons.some(isMatch) && !comparisons.some(isFinding),
    folder: config.folder,
    tabVersion: config.version.label,
    viewers: scenes.map(({ viewer: { name, group, world, permissions = [] }, view }) => ({
      name,
      gameVersion: view.client.gameVersion,
      group: group ?? null,
      world: world ?? null,
      permissions,
    })),
    comparisons,
    unchecked: [...unchecked].sort(),
    warnings: config.warnings,
  }
}
