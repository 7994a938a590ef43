import { registryFor, withGiven } from '../../placeholders/given.js'
import { hasPermission, type PlaceholderPlayer } from '../../placeholders/provider.js'
import { Registry } from '../../placeholders/registry.js'
import type { PlaceholderSettings } from '../../placeholders/settings.js'
import type { View } from '../../view/index.js'
import type { TabConfig } from './config-types.js'
import type { Scene } from './scene.js'

/** What LuckPerms calls the group of a new player. */
const newcomersGroup = 'default'

export interface SceneOptions {
  readonly view: View
  readonly viewer: PlaceholderPlayer
  readonly players: readonly PlaceholderPlayer[]
  readonly settings: PlaceholderSettings
  readonly at: number
  /** A server's own measure of a ping is newer than the one that it last told a client. */
  readonly pingIsStale: boolean
}

export function buildScene(config: TabConfig, options: SceneOptions): Scene {
  const { view, settings, at } = options
  const base = new Registry(config.definitions)
  for (const name of options.pingIsStale ? ['ping', 'player_ping'] : []) {
    base.providers.set(name, { scope: 'server', resolve: () => ({ shape: 'number' }) })
  }
  const players = options.players.map((player) => completed(config, player, settings))
  return {
    config,
    registry: registryFor(settings, base),
    view,
    viewer: completed(config, options.viewer, settings),
    players,
    online: config.hidesPlayers && options.pingIsStale ? undefined : players,
    miniMessage: config.miniMessage && settings.tab?.miniMessage !== false,
    at,
  }
}

/** A bot has only the group and permissions that it was given. Those of a stranger stay unknown. */
function completed(
  { groupsByPermission }: TabConfig,
  seen: PlaceholderPlayer,
  settings: PlaceholderSettings,
): PlaceholderPlayer {
  const isBot = seen.gameVersion !== undefined
  const given = withGiven(seen, settings)
  const player = { ...given, permissions: given.permissions ?? (isBot ? [] : undefined) }
  if (player.group !== undefined) return player
  if (!groupsByPermission) return { ...player, group: isBot ? newcomersGroup : undefined }
  const group = groupsByPermission.find((name) => hasPermission(player, `tab.group.${name}`)) ?? 'NONE'
  return { ...player, group: player.permissions && group }
}
