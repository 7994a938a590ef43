import type { Map, Set } from 'immutable'
import type {
  BossBarSettings,
  DialogData,
  MarkerData,
  SignPrompt,
  SignText,
  EntityData,
  EntityType,
  EquipmentSlot,
  GameMode,
  Item,
  NametagVisibility,
  NumberFormat,
  ObjectiveSettings,
  PlayerChat,
  Position,
  Profile,
  TeamSettings,
} from '../protocol/updates.js'
import type { Component } from '../text/component.js'
import type { Text } from '../text/drawn.js'
import type { Client } from './client.js'
import type { Ranking } from './ranking.js'
import type { Problem, Sound, Waypoint } from './snapshot-types.js'

/** A player-info entry, listed or not. */
export interface TabEntry {
  readonly uuid: string
  readonly profile: Profile
  readonly gameMode: GameMode
  readonly ping: number
  readonly listName: Component | null
  readonly listed: boolean
  readonly listOrder: number
  readonly hat: boolean
  readonly hasChatSession: boolean
}

/** What decides a listed entry's place in the tab list. */
export interface TabPlace {
  readonly listOrder: number
  readonly spectator: boolean
  readonly team: string
  readonly name: string
  readonly uuid: string
}

export interface Team {
  readonly name: string
  readonly settings: TeamSettings & { readonly visibility: NametagVisibility }
  /** Profile names, and the UUIDs of other entities. */
  readonly members: Set<string>
}

export interface Score {
  readonly holder: string
  readonly value: number
  readonly displayName?: Component
  readonly numberFormat?: NumberFormat
}

export interface Objective {
  readonly name: string
  readonly settings: ObjectiveSettings
  /** By holder. */
  readonly scores: Map<string, Score>
  /** The scores that a sidebar may list, top first. */
  readonly ranking: Ranking<Score, Score>
}

export interface Entity {
  readonly entityId: number
  readonly uuid: string | null
  readonly type: EntityType
  /** A player's profile as it was at spawn. Later player info does not change it. */
  readonly profile: Profile | null
  /** As last sent. A passenger is drawn at its seat instead. */
  readonly position: Position
  readonly data: EntityData
  readonly equipment: Readonly<Partial<Record<EquipmentSlot, Item>>>
  readonly vehicleId: number | null
  readonly passengerIds: readonly number[]
}

/** The viewer's own player. Its `entityId` is -1 until the login packet, and its `uuid` null until login success. */
export interface Self extends Entity {
  readonly profile: Profile
  /** Whether the server has said where the viewer is. Until it has, distance hides nothing. */
  readonly placed: boolean
  /** Null outside the play phase. */
  readonly world: string | null
  readonly gameMode: GameMode
  readonly health: number
  readonly flying: boolean
  readonly mayFly: boolean
}

export interface ConnectionFacts {
  readonly encrypted: boolean
  readonly strictErrors: boolean
  readonly enforcesSecureChat: boolean
  readonly nextChatIndex: number
  readonly brand: string | null
  /** The names at the root of the command tree. */
  readonly commands: readonly string[]
}

/** What the client still waits for after a respawn. */
export interface Loading {
  readonly since: number
  readonly needs: readonly ('position' | 'game-event')[]
  /** Before 1.20.3 only a change of world opens the loading screen. */
  readonly onScreen: boolean
}

/** Something that happened once. Ids rise across all kinds of happening in one view. */
export interface Happening {
  readonly id: number
  readonly at: number
}

/** A title, subtitle or action bar. */
export interface ShownText extends Happening {
  readonly text: Text
  readonly source: Component
}

export interface ChatLine extends ShownText {
  /** Before 1.19 a player's line is `system` too, with `fromPlayer` set if the server says so. */
  readonly kind: 'system' | 'player' | 'disguised'
  readonly fromPlayer: boolean
  readonly senderUuid?: string
  /** The registry's name for the decoration, such as `msg_command_incoming`. */
  readonly chatType?: string
  readonly sender?: Text
  readonly target?: Text
  /** The message as shown, without its decoration. */
  readonly content?: Text
  /** The update behind a player's or a disguised line. */
  readonly message?: PlayerChat
  /** The line now shows the game's "deleted" marker. It keeps its id. */
  readonly deleted?: true
}

export interface TitleTimes {
  readonly fadeInTicks: number
  readonly stayTicks: number
  readonly fadeOutTicks: number
}

export interface TitleState {
  readonly title: ShownText | null
  /** Held, but not drawn, while there is no title. */
  readonly subtitle: ShownText | null
  readonly times: TitleTimes
  readonly endsAt: number | null
}

/** A repeat of a problem replaces it, with a new id and a higher count. */
export interface NotedProblem extends Problem, Happening {
  readonly count: number
}

export interface OpenMenu {
  readonly windowId: number
  readonly stateId: number
  readonly type: string
  readonly title: Component
  /** The menu's own slots, without the inventory below them. */
  readonly items: readonly (Item | null)[]
}

export interface Inventory {
  readonly stateId: number
  /** By slot of window 0: 5 to 8 armour, 9 to 35 storage, 36 to 44 hotbar, 45 off hand. */
  readonly items: readonly (Item | null)[]
  readonly hotbarSlot: number
}

/** All that one client knows of its display. Immutable: a part that an update leaves alone stays the same object. */
export interface View {
  readonly client: Client
  readonly connection: ConnectionFacts
  readonly self: Self
  readonly loading: Loading | null
  /** While a bundle is open, no client draws this state. */
  readonly bundleOpen: boolean

  /** By UUID. */
  readonly players: Map<string, TabEntry>
  /** The UUIDs of the entries with each profile name. */
  readonly uuidsByName: Map<string, readonly string[]>
  /** The UUIDs of the listed entries. */
  readonly tabOrder: Ranking<TabPlace, string>
  readonly header: Component | null
  readonly footer: Component | null

  readonly teams: Map<string, Team>
  readonly teamNameByMember: Map<string, string>
  readonly objectives: Map<string, Objective>
  /** Objective names by display slot. */
  readonly slots: Map<number, string>

  /** Every entity but the viewer's own, by id. */
  readonly entities: Map<number, Entity>
  readonly entityIdByUuid: Map<string, number>
  readonly waypoints: Map<string, Waypoint>

  /** The last 100 lines, as in the game. Oldest first. */
  readonly chat: readonly ChatLine[]
  /** When each line that is too young to delete will go, by line id. */
  readonly chatDeletions: Map<number, number>
  /** The words that the server has added to chat completion. */
  readonly chatCompletions: Set<string>
  readonly titles: TitleState
  readonly actionBar: ShownText | null
  /** By UUID. `order` rises with each new bar. */
  readonly bossBars: Map<string, BossBarSettings & { readonly order: number }>

  readonly inventory: Inventory
  readonly menu: OpenMenu | null
  readonly book: readonly Component[] | null
  readonly dialog: DialogData | null
  readonly signPrompt: SignPrompt | null

  /** By chunk. Bots that were sent the same chunk share its list. */
  readonly signs: Map<string, readonly SignText[]>
  /** Markers by map id. */
  readonly maps: Map<number, readonly MarkerData[]>
  /** The last 50, oldest first. `nth` counts all that were ever heard. */
  readonly sounds: readonly (Happening & { readonly nth: number; readonly sound: Sound })[]

  readonly problems: readonly NotedProblem[]
  /** The id of the latest happening; 0 before the first. */
  readonly lastId: number
}
