import {
  hasPermission,
  type PlaceholderPlayer,
  type PlaceholderProvider,
  type PlaceholderValue,
  type Unknowable,
} from './provider.js'
import { Registry } from './registry.js'

type Reader = (player: PlaceholderPlayer) => PlaceholderValue

const someNumber: Unknowable = { shape: 'number' }
const someText: Unknowable = { shape: 'plain' }
const gameModeIds = ['survival', 'creative', 'adventure', 'spectator']

const name: Reader = (player) => player.name
const uuid: Reader = (player) => player.uuid ?? someText
const ping: Reader = (player) => player.ping ?? someNumber
const world: Reader = (player) => player.world ?? someText
const version: Reader = (player) => player.gameVersion ?? someText
const protocol: Reader = (player) => player.protocol ?? someNumber
const health: Reader = (player) => (player.health === undefined ? someNumber : Math.ceil(player.health))

const perPlayer: Readonly<Record<string, Reader>> = {
  uuid,
  ping,
  world,
  health,
  server: (player) => player.server ?? someText,
  group: (player) => player.group ?? someText,
  gamemode: (player) => (player.gameMode ? gameModeIds.indexOf(player.gameMode) : someNumber),
  'player-version': version,
  'player-version-id': protocol,
  // Only a bot's version is known, and a bot is a Java client.
  bedrock: (player) => (player.gameVersion === undefined ? someText : false),
  nicked_displayname: (player) => player.nick ?? player.name,
  nicked_is_nicked: (player) => player.nick !== undefined,
  nicked_real_name: name,
}

/** What follows `player` in `%player_name%`, `%player:name%`, `${player name}` and `<player_name>`. */
const playerFields = new Map(
  Object.entries({ name, uuid, ping, world, version, protocol, health_rounded: health }),
)

/** Counts the players online who pass a test, which may not know. */
function count(
  online: readonly PlaceholderPlayer[] | undefined,
  passes: (player: PlaceholderPlayer) => boolean | undefined,
): PlaceholderValue {
  const results = online?.map(passes)
  return !results || results.includes(undefined) ? someNumber : results.filter(Boolean).length
}

const same = (one: string | undefined, other: string | undefined): boolean | undefined =>
  one === undefined || other === undefined ? undefined : one === other

function staffCount(staff: boolean): PlaceholderProvider {
  const passes = (player: PlaceholderPlayer): boolean | undefined => {
    const has = hasPermission(player, 'tab.staff')
    return has === undefined ? undefined : has === staff
  }
  return { scope: 'server', resolve: ({ online }) => count(online, passes) }
}

const playerCount: PlaceholderProvider = {
  scope: 'server',
  resolve: (request) => request.countOnline?.() ?? count(request.online, () => true),
}

const providers: Readonly<Record<string, PlaceholderProvider>> = {
  player: {
    scope: 'player',
    takesArgument: true,
    resolve: (player, { argument = 'name' }) => playerFields.get(argument)?.(player),
  },
  online: playerCount,
  server_online: playerCount,
  'server:online': playerCount,
  'server playersOnline': playerCount,
  staffonline: staffCount(true),
  nonstaffonline: staffCount(false),
  worldonline: {
    scope: 'player',
    resolve: (player, { online }) => count(online, (other) => same(player.world, other.world)),
  },
  serveronline: {
    scope: 'player',
    resolve: (player, { online }) => count(online, (other) => same(player.server, other.server)),
  },
}

/** The providers that answer from what a bot sees. */
export const builtIns = new Registry()

for (const [key, provider] of Object.entries(providers)) builtIns.providers.set(key, provider)
for (const [key, read] of Object.entries(perPlayer)) {
  builtIns.providers.set(key, {
    scope: 'player',
    resolve: (player, { argument }) => (argument === undefined ? read(player) : null),
  })
}
