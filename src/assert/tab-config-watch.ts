import { standingDisplayOf } from '../observe/settle.js'
import type { Viewer } from '../observe/viewer.js'
import { registryFor } from '../placeholders/given.js'
import { refreshMsOf } from '../placeholders/registry.js'
import type { PlaceholderSettings } from '../placeholders/settings.js'
import { compareWithTabConfig, matchesTabConfig } from '../predict/tab/check.js'
import type { CheckOptions, TabReport } from '../predict/tab/check.js'
import type { TabSurface } from '../predict/tab/check-view.js'
import type { TabConfig } from '../predict/tab/config-types.js'
import { companionsOf, knownPlayerOf } from './known-players.js'

/** For the packets that follow a refresh to arrive. */
const deliveryMs = 500

/** What a comparison depends on. Where everyone stands decides which nametags are compared. */
const inputsOf = ({ view }: Viewer): unknown[] => [...standingDisplayOf(view), view.self, view.entities]

/** Compares what some bots see with a TAB config, as often as their displays change. */
export class TabConfigWatch {
  #last: { inputs: unknown[]; holds: boolean } | undefined

  constructor(
    private readonly config: TabConfig,
    private readonly viewers: readonly [Viewer, ...Viewer[]],
    private readonly settings: PlaceholderSettings,
    private readonly only?: readonly TabSurface[],
  ) {}

  /** How long a display may lag behind the truth: one refresh interval, and the sidebar's delay on joining. */
  get allowanceMs(): number {
    const { config, settings } = this
    const providers = registryFor(settings).chain.flatMap(({ providers }) => [...providers.values()])
    const refreshMs = Math.max(config.refreshMs, ...providers.map(refreshMsOf).filter(Number.isFinite))
    return refreshMs + (config.scoreboards?.delayMs ?? 0) + deliveryMs
  }

  holds(): boolean {
    const [first] = this.viewers
    const inputs = [first, ...companionsOf(first)].flatMap(inputsOf)
    const last = this.#last
    if (
      last?.inputs.length === inputs.length &&
      last.inputs.every((input, index) => input === inputs[index])
    ) {
      return last.holds
    }
    this.#last = { inputs, holds: matchesTabConfig(this.config, this.#options()) }
    return this.#last.holds
  }

  report(): TabReport {
    return compareWithTabConfig(this.config, this.#options())
  }

  #options(): CheckOptions {
    const [first] = this.viewers
    return {
      viewers: this.viewers.map(knownPlayerOf),
      others: companionsOf(first).map(knownPlayerOf),
      settings: this.settings,
      only: this.only,
      at: first.group.clock.now(),
    }
  }
}
