import { entityByUuid, type Player, type View } from '../view/index.js'
import type { PlaceholderContext, PlaceholderPlayer } from './provider.js'

/** A player whose own view is at hand: one of the bots. */
export interface KnownPlayer {
  /** The account name. */
  readonly name: string
  readonly view: View
  readonly protocol?: number
  readonly permissions?: readonly string[]
  /** Who is behind a tab entry, if this player can tell. */
  readonly realNameOf?: (uuid: string) => string | undefined
}

export interface Lookout {
  readonly viewer: KnownPlayer
  /** The other bots on the server. */
  readonly others?: readonly KnownPlayer[]
}

// A client learns a world's key, not its name. These are Bukkit's names under the default level name.
const worldNames = new Map([
  ['overworld', 'world'],
  ['the_nether', 'world_nether'],
  ['the_end', 'world_the_end'],
  ['0', 'world'],
  ['-1', 'world_nether'],
  ['1', 'world_the_end'],
])

function worldOf({ self }: View): string | undefined {
  const key = self.world?.replace(/^.*:/, '')
  return key === undefined ? undefined : (worldNames.get(key) ?? key)
}

/** TAB numbers the entries of a layout, in the low half of their UUIDs. */
export const isLayoutEntry = (uuid: string): boolean => /^00000000-0000-000[01]-0000-0{10}/.test(uuid)

/** Leaves out the entries of custom lists, and those that NPC plugins add for a skin. */
function isPerson({ uuid, profile, listed }: Player, hasLayout: boolean): boolean {
  const isNpc = uuid[14] === '2' || !/^[\w.*-]+$/.test(profile.name)
  return !isLayoutEntry(uuid) && !isNpc && (listed || hasLayout)
}

/** Everyone in the viewer's list, with all that the viewer and the other bots know of them. */
export function playersSeenBy({ viewer, others = [] }: Lookout): {
  viewer: PlaceholderPlayer
  online: PlaceholderPlayer[]
} {
  const { view } = viewer
  const bots = new Map([...others, viewer].map((bot) => [bot.view.self.uuid, bot]))
  const entries = [...view.players.values()]
  const hasLayout = entries.some(({ uuid }) => isLayoutEntry(uuid))

  const describe = (
    uuid: string | undefined,
    entry: Player | undefined,
    bot: KnownPlayer | undefined,
  ): PlaceholderPlayer => {
    const entity = uuid === undefined ? undefined : entityByUuid(view, uuid)
    const shown = entry?.profile.name
    const name = bot?.name ?? viewer.realNameOf?.(uuid ?? '') ?? shown ?? ''
    return {
      name,
      uuid,
      nick: shown === name ? undefined : shown,
      ping: entry?.ping,
      gameMode: entry?.gameMode,
      world: bot ? worldOf(bot.view) : entity && worldOf(view),
      health: bot ? bot.view.self.health : entity?.data.health,
      gameVersion: bot?.view.client.gameVersion,
      protocol: bot?.protocol,
      permissions: bot?.permissions,
    }
  }

  const people = entries.filter((entry) => bots.has(entry.uuid) || isPerson(entry, hasLayout))
  const online = people.map((entry) => describe(entry.uuid, entry, bots.get(entry.uuid)))
  const own = online.find(({ uuid }) => uuid === view.self.uuid)
  if (own) return { viewer: own, online }
  const unlisted = describe(view.self.uuid ?? undefined, undefined, viewer)
  return { viewer: unlisted, online: [unlisted, ...online] }
}

/** What placeholders are resolved against, for a viewer and an optional target's name or UUID. */
export function contextOf(lookout: Lookout, target?: string): PlaceholderContext {
  const { viewer, online } = playersSeenBy(lookout)
  const found =
    online.find(({ name, uuid }) => target === name || target === uuid) ??
    online.find(({ nick }) => target === nick)
  return { viewer, online, target: target === undefined ? viewer : (found ?? { name: target }) }
}
