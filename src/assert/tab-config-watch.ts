import type { Viewer } from '../observe/viewer.js'
import { registryFor } from '../placeholders/given.js'
import { refreshMsOf } from '../placeholders/registry.js'
import type { PlaceholderSettings } from '../placeholders/settings.js'
import { compareWithTabConfig } from '../predict/tab/check.js'
import type { TabConfig } from '../predict/tab/config-types.js'
import { FaultTracker } from '../predict/tab/fault-tracker.js'
import { Parts, type Sighting } from '../predict/tab/parts.js'
import type { TabReport } from '../predict/tab/report.js'
import type { TabSurface } from '../predict/tab/surfaces.js'
import { companionsOf, knownPlayerOf } from './known-players.js'

/** For the packets that follow a refresh to arrive. */
const deliveryMs = 500

/** How long a display may lag behind the truth: one refresh interval, and the sidebar's delay on joining. */
export function allowanceMsFor(config: TabConfig, settings: PlaceholderSettings): number {
  const providers = registryFor(settings).chain.flatMap(({ providers }) => [...providers.values()])
  const refreshMs = Math.max(config.refreshMs, ...providers.map(refreshMsOf).filter(Number.isFinite))
  return refreshMs + (config.scoreboards?.delayMs ?? 0) + deliveryMs
}

/** Compares what a bot sees with a TAB config, as often as its display changes. */
export class TabConfigWatch {
  readonly #tracker = new FaultTracker()

  constructor(
    private readonly config: TabConfig,
    private readonly viewer: Viewer,
    private readonly settings: PlaceholderSettings,
    private readonly only?: readonly TabSurface[],
  ) {}

  holds({ exactly = false } = {}): boolean {
    return this.#tracker.holds(new Parts(this.config, this.#sighting()), exactly)
  }

  report(): TabReport {
    return compareWithTabConfig(this.config, this.#sighting())
  }

  #sighting(): Sighting {
    const { viewer, settings, only } = this
    const others = companionsOf(viewer).map(knownPlayerOf)
    return { viewers: [knownPlayerOf(viewer)], others, settings, only, at: viewer.group.clock.now() }
  }
}
