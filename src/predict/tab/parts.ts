import { type KnownPlayer, type Roster, rosterOf } from '../../placeholders/players.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import { buildScene } from './build-scene.js'
import { type Part, type PartId, partIdsOf, partOf } from './check-view.js'
import type { TabConfig } from './config-types.js'
import type { Scene } from './scene.js'
import { type TabSurface, tabSurfaces } from './surfaces.js'

/** What some bots see at one moment, and what the user said of them. */
export interface Sighting {
  readonly viewers: readonly KnownPlayer[]
  /** Bots that are on the server and whose displays are not to be checked. */
  readonly others?: readonly KnownPlayer[]
  readonly settings?: PlaceholderSettings
  readonly only?: readonly TabSurface[]
  readonly at: number
}

/** Where a part is, in terms that outlast a moment. */
export interface PartAddress {
  readonly viewer: string
  readonly surface: TabSurface
  readonly id: PartId
}

export const keyOf = ({ viewer, surface, id }: PartAddress): string => `${viewer} ${surface} ${id}`

/** The parts of all the viewers' displays at one moment. Nothing is worked out until it is asked for. */
export class Parts {
  readonly bots: readonly KnownPlayer[]
  readonly surfaces: readonly TabSurface[]
  /** Whether a comparison so far has asked for the number of players. */
  hasCounted = false
  /** Rises each time that a comparison counts the players or goes through them. */
  looksAtOthers = 0
  #scenes: Map<string, Scene> | undefined

  constructor(
    readonly config: TabConfig,
    readonly sighting: Sighting,
  ) {
    const { viewers, others = [], only = tabSurfaces } = sighting
    this.bots = others.length > 0 ? [...viewers, ...others] : viewers
    this.surfaces = only
  }

  isBot(uuid: string): boolean {
    return this.bots.some(({ view }) => view.self.uuid === uuid)
  }

  sceneOf(name: string): Scene {
    const known = (this.#scenes ??= new Map<string, Scene>()).get(name)
    if (known) return known
    const {
      bots,
      sighting: { settings = {}, at },
    } = this
    const bot = bots.find((one) => one.name === name)!
    const rosterFor = (viewer: KnownPlayer): Roster => rosterOf({ viewer, others: bots })
    const otherRosters = (): Roster[] => bots.filter((other) => other !== bot).map(rosterFor)
    const built = buildScene(this.config, {
      view: bot.view,
      roster: rosterFor(bot),
      otherRosters,
      settings,
      at,
      isSeen: true,
    })
    const { count, counted } = built
    const scene: Scene = {
      ...built,
      counted: () => {
        this.looksAtOthers++
        return counted()
      },
      count:
        count &&
        (() => {
          this.looksAtOthers++
          this.hasCounted = true
          return count()
        }),
    }
    this.#scenes.set(name, scene)
    return scene
  }

  *addresses({ strangers = true, viewers = this.sighting.viewers } = {}): Generator<PartAddress> {
    const uuids = strangers ? undefined : this.bots.flatMap(({ view }) => view.self.uuid ?? [])
    for (const { name: viewer } of viewers)
      for (const surface of this.surfaces)
        for (const id of partIdsOf(this.sceneOf(viewer), surface, uuids)) yield { viewer, surface, id }
  }

  at({ viewer, surface, id }: PartAddress): Part {
    return partOf(this.sceneOf(viewer), surface, id)
  }
}
