import { allowanceMsFor } from '../../assert/tab-config-watch.js'
import type { Settings } from '../../config/schema.js'
import type { KnownPlayer } from '../../placeholders/players.js'
import { compareWithTabConfig } from '../../predict/tab/check.js'
import type { TabConfig } from '../../predict/tab/config-types.js'
import { FaultTracker } from '../../predict/tab/fault-tracker.js'
import { FrameWatch } from '../../predict/tab/frame-watch.js'
import { Parts, type Sighting } from '../../predict/tab/parts.js'
import type { TabReport } from '../../predict/tab/report.js'
import { type TabSurface, tabSurfacesNamed } from '../../predict/tab/surfaces.js'
import { toMs } from '../../support/duration.js'
import { onceWhileSame, type View } from '../../view/index.js'
import { absentPlayerWarnings, type CheckTabOptions, withFlags } from './options.js'

/** The result of `check-tab`. It is not `ok` either if there is a problem, or a part that was asked for and not seen. */
export interface TabCheckReport extends TabReport {
  /** Packets that would have disconnected a real client. */
  readonly problems: readonly { readonly viewer: string; readonly rule: string; readonly message: string }[]
  /** The parts named in `only` that the folder decides and no bot could look at. */
  readonly unseen: readonly TabSurface[]
  /** Sentences about the run itself, such as that an option names nobody who is online. */
  readonly remarks: readonly string[]
}

/** The bots that are in the game at some time. */
export interface Roster {
  readonly bots: readonly KnownPlayer[]
  readonly at: number
}

/** How long after the last join the displays may still be arriving. */
export const arrivalMs = 1000

export const isInGame = ({ self }: View): boolean => self.world !== null

/** Judges the moments of one check, whether they come from a server or from a recording. */
export class Inspection {
  /** How long a display may lag. */
  readonly allowanceMs: number
  readonly #only: readonly TabSurface[] | undefined
  readonly #tracker = new FaultTracker()
  readonly #settingsFor = onceWhileSame((...viewers: string[]) =>
    withFlags(this.settings, this.options, viewers),
  )
  readonly #frames = new FrameWatch()
  readonly #problems = new Map<string, TabCheckReport['problems'][number]>()

  constructor(
    private readonly config: TabConfig,
    private readonly settings: Settings,
    private readonly options: CheckTabOptions,
  ) {
    this.#only = options.only && tabSurfacesNamed(options.only)
    this.allowanceMs = options.within === undefined ? allowanceMsFor(config, settings) : toMs(options.within)
  }

  /** On a server, every bot is one. A recording may have others. */
  isViewer(name: string): boolean {
    const { name: names, recording } = this.options
    return recording === undefined || (names?.some((one) => one.toLowerCase() === name.toLowerCase()) ?? true)
  }

  /** Takes each frame of each bot from its login on, for what no single moment shows. */
  see(name: string, view: View, momentNow: () => Roster): void {
    if (!this.isViewer(name)) return
    for (const { rule, effect, message } of view.problems) {
      if (
        effect === 'disconnect' &&
        !this.settings.allow?.includes(rule) &&
        !this.#problems.has(`${name} ${rule}`)
      )
        this.#problems.set(`${name} ${rule}`, { viewer: name, rule, message })
    }
    if (this.config.isAnimated && isInGame(view))
      this.#frames.see(new Parts(this.config, this.#sighting(momentNow())), name)
  }

  holds(moment: Roster, { exactly = false } = {}): boolean {
    return this.#tracker.holds(new Parts(this.config, this.#sighting(moment)), exactly)
  }

  /** How much longer the animations are worth watching. */
  get patienceMs(): number {
    return this.#frames.patienceMs
  }

  report(moment: Roster, remarks: readonly string[] = []): TabCheckReport {
    const report = compareWithTabConfig(this.config, this.#sighting(moment), {
      ...this.#frames.result(),
      matches: this.#tracker.matches,
    })
    const problems = [...this.#problems.values()]
    const unseen = (this.#only ?? []).filter((part) => {
      const comparisons = report.comparisons.filter(({ surface }) => surface === part)
      const isTeamRule = (subject: string): boolean => part === 'nametags' && subject.includes(' ')
      return (
        comparisons.length > 0 &&
        comparisons.every(
          ({ status, subject }) => status === 'skipped' || (status === 'ok' && isTeamRule(subject)),
        )
      )
    })
    const online = moment.bots.flatMap(({ name, view }) => [name, ...view.uuidsByName.keys()])
    return {
      ...report,
      ok: report.ok && problems.length + unseen.length === 0,
      problems,
      unseen,
      remarks: [...remarks, ...absentPlayerWarnings(this.options, online)],
    }
  }

  #sighting({ bots, at }: Roster): Sighting {
    const viewers = bots.filter(({ name }) => this.isViewer(name))
    const others = bots.filter((bot) => !viewers.includes(bot))
    const settings = this.#settingsFor(...viewers.map(({ name }) => name))
    return { viewers, others, settings, only: this.#only, at }
  }
}
