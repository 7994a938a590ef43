import type { EntityType } from '../protocol/updates.js'
import { Map, Set } from '../support/immutable.js'
import { text } from '../text/component.js'
import { createClient, type ViewOptions } from './client.js'
import { emptyInventory, noWindow } from './menus/apply.js'
import { noTitles } from './messages/titles.js'
import type { View } from './state.js'
import { emptyTabOrder } from './tab/order.js'

const playerType: EntityType = { name: 'player', displayName: text('Player'), living: true, height: 1.8 }

export const noPlayers: Pick<View, 'players' | 'uuidsByName' | 'tabOrder' | 'header' | 'footer'> = {
  players: Map(),
  uuidsByName: Map(),
  tabOrder: emptyTabOrder,
  header: null,
  footer: null,
}

export const noScoreboard: Pick<View, 'teams' | 'teamNameByMember' | 'objectives' | 'slots'> = {
  teams: Map(),
  teamNameByMember: Map(),
  objectives: Map(),
  slots: Map(),
}

export const noEntities: Pick<View, 'entities' | 'entityIdByUuid'> = {
  entities: Map(),
  entityIdByUuid: Map(),
}

export const noScenery: Pick<View, 'signs' | 'maps'> = { signs: Map(), maps: Map() }

export const noChat: Pick<View, 'chat' | 'chatDeletions'> = { chat: [], chatDeletions: Map() }

/** What a client knows before its first packet. */
export function emptyView(options: ViewOptions): View {
  return {
    client: createClient(options),
    connection: {
      encrypted: false,
      strictErrors: false,
      enforcesSecureChat: false,
      nextChatIndex: 0,
      brand: null,
      commands: [],
    },
    self: {
      entityId: -1,
      uuid: null,
      type: playerType,
      profile: { name: options.viewer, properties: [] },
      position: { x: 0, y: 0, z: 0 },
      data: {},
      equipment: {},
      vehicleId: null,
      passengerIds: [],
      placed: false,
      world: null,
      gameMode: 'survival',
      health: 20,
      flying: false,
      mayFly: false,
    },
    loading: null,
    bundleOpen: false,
    ...noPlayers,
    ...noScoreboard,
    ...noEntities,
    ...noChat,
    waypoints: Map(),
    chatCompletions: Set(),
    titles: noTitles,
    actionBar: null,
    bossBars: Map(),
    inventory: emptyInventory,
    ...noWindow,
    ...noScenery,
    sounds: [],
    problems: [],
    lastId: 0,
  }
}
