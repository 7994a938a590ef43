import { registryFor, withGiven } from '../../placeholders/given.js'
import type { Roster } from '../../placeholders/players.js'
import { hasPermission, type PlaceholderPlayer } from '../../placeholders/provider.js'
import { Registry } from '../../placeholders/registry.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import { onceFor } from '../../support/once-for.js'
import type { View } from '../../view/index.js'
import type { TabConfig } from './config-types.js'
import { strangersInLayout } from './layout-strangers.js'
import { isBehindProxy } from './platform.js'
import type { Scene } from './scene.js'

/** What LuckPerms calls the group of a new player. */
const newcomersGroup = 'default'

export interface SceneOptions {
  readonly view: View
  readonly roster: Roster
  /** What the other bots have in their lists. Behind a proxy, those may be the players of other servers. */
  readonly otherRosters?: () => readonly Roster[]
  readonly settings: PlaceholderSettings
  readonly at: number
  /** It is what a client was told, which is less than the server knows, and older. */
  readonly isSeen: boolean
}

/** It lists no players until something asks, so its cost does not grow with the lobby. */
export function buildScene(config: TabConfig, options: SceneOptions): Scene {
  const { view, roster, otherRosters, settings, at, isSeen } = options
  const base = new Registry(config.definitions)
  // A server's own measure of a ping is newer than a client's, and TAB on a proxy knows nobody's health.
  for (const name of isSeen ? ['ping', 'player_ping', ...(isBehindProxy(view) ? ['health'] : [])] : []) {
    base.providers.set(name, { scope: 'server', resolve: () => ({ shape: 'number' }) })
  }
  const complete = (player: PlaceholderPlayer): PlaceholderPlayer => completed(config, player, settings)
  const players = onceFor<Scene, PlaceholderPlayer[]>(() => roster.everyone().map(complete))
  const network = onceFor((scene: Scene): readonly PlaceholderPlayer[] => {
    if (!isBehindProxy(view)) return players(scene)
    const elsewhere = (otherRosters?.() ?? []).flatMap(({ everyone }) => everyone())
    const known = new Map(players(scene).map((player) => [player.name, player]))
    for (const player of elsewhere) if (!known.has(player.name)) known.set(player.name, complete(player))
    const listed = [...known.values()]
    return [
      ...listed,
      ...strangersInLayout({ ...scene, counted: () => undefined, count: undefined }, listed, complete),
    ]
  })
  const byUuid = new Map<string, PlaceholderPlayer | undefined>()
  const scene: Scene = {
    config,
    registry: registryFor(settings, base),
    view,
    viewer: complete(roster.viewer),
    players: () => players(scene),
    playerWith(uuid) {
      if (!byUuid.has(uuid)) {
        const player = roster.withUuid(uuid)
        byUuid.set(uuid, player && complete(player))
      }
      return byUuid.get(uuid)
    },
    network: () => network(scene),
    counted: () => (config.hidesPlayers && isSeen ? undefined : network(scene)),
    count: isBehindProxy(view) || (config.hidesPlayers && isSeen) ? undefined : roster.count,
    miniMessage: config.miniMessage && settings.tab?.miniMessage,
    at,
  }
  return scene
}

/** A bot has only the group and permissions that it was given. Those of a stranger stay unknown. */
function completed(
  { groupsByPermission, masksGameModes }: TabConfig,
  seen: PlaceholderPlayer,
  settings: PlaceholderSettings,
): PlaceholderPlayer {
  const isBot = seen.gameVersion !== undefined
  const given = withGiven(seen, settings)
  const player = {
    ...given,
    gameMode: masksGameModes && !isBot ? undefined : given.gameMode,
    permissions: given.permissions ?? (isBot ? [] : undefined),
  }
  if (player.group !== undefined) return player
  if (!groupsByPermission) return { ...player, group: isBot ? newcomersGroup : undefined }
  const group = groupsByPermission.find((name) => hasPermission(player, `tab.group.${name}`)) ?? 'NONE'
  return { ...player, group: player.permissions && group }
}
