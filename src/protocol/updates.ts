import type { Color, Component, Style } from '../text/component.js'

export type Phase = 'login' | 'configuration' | 'play'
export type GameMode = 'survival' | 'creative' | 'adventure' | 'spectator'

export interface Position {
  readonly x: number
  readonly y: number
  readonly z: number
}

export interface Profile {
  readonly name: string
  readonly properties: readonly {
    readonly name: string
    readonly value: string
    readonly signature?: string
  }[]
}

export interface Item {
  /** Without the `minecraft:` namespace. */
  readonly id: string
  readonly count: number
  /** The game's own name for the item, for when it has no other. */
  readonly defaultName: Component
  readonly name?: Component
  readonly lore: readonly Component[]
  /** A written book's pages. */
  readonly pages?: readonly Component[]
  /** A player head's owner. */
  readonly owner?: Partial<Profile> & { readonly uuid?: string }
}

export type NumberFormat =
  | { readonly kind: 'blank' }
  | { readonly kind: 'styled'; readonly style: Style }
  | { readonly kind: 'fixed'; readonly text: Component }

/** An absent field is left as it was. `profile` is present when the packet adds the entry. */
export interface PlayerChange {
  readonly uuid: string
  readonly profile?: Profile
  readonly gameMode?: GameMode
  readonly ping?: number
  readonly listName?: Component | null
  /** Absent before 1.19.3, where every entry is listed. */
  readonly listed?: boolean
  readonly listOrder?: number
  readonly hat?: boolean
  readonly hasChatSession?: boolean
}

export type NametagVisibility = 'always' | 'never' | 'hideForOtherTeams' | 'hideForOwnTeam'

/** Until 1.12.2 the texts are legacy strings; each is then one text component that holds the raw codes. */
export interface TeamSettings {
  readonly displayName: Component
  readonly prefix: Component
  readonly suffix: Component
  /** 0 to 15 are colours, 16 to 20 formats, and 21 is none. */
  readonly colorId: number
  /** Absent when the server named one that the client does not know. */
  readonly visibility?: NametagVisibility
  readonly seeFriendlyInvisibles: boolean
  readonly collision?: string
}

export interface ObjectiveSettings {
  readonly title: Component
  readonly hearts: boolean
  readonly numberFormat?: NumberFormat
}

/** The metadata that bears on what is drawn. An absent field is left as it was. */
export interface EntityData {
  readonly sneaking?: boolean
  readonly crouchingPose?: boolean
  readonly invisible?: boolean
  readonly glowing?: boolean
  readonly customName?: Component | null
  readonly customNameVisible?: boolean
  readonly health?: number
  readonly hat?: boolean
  /** A bit for each part of the skin's outer layer that shows. */
  readonly skinLayers?: number
  readonly baby?: boolean
  readonly small?: boolean
  readonly marker?: boolean
  readonly slimeSize?: number
  readonly tamed?: boolean
  readonly ownerUuid?: string | null
  readonly interactionHeight?: number
  readonly description?: Component | null
  readonly text?: Component
  readonly translation?: Position
  readonly scale?: Position
  readonly viewRange?: number
  readonly lineWidth?: number
  readonly textFlags?: number
  /** These two are attributes, from 26.2: within how many blocks the name and the line below it show. */
  readonly nameDistance?: number
  readonly belowNameDistance?: number
}

export interface EntityType {
  /** Today's name on every version, without the namespace: `player`, `armor_stand`, `text_display`. */
  readonly name: string
  readonly displayName: Component
  readonly living: boolean
  readonly height: number
}

/** How the server's registry wraps a chat message. */
export interface ChatDecoration {
  /** The registry's name for it without the namespace, such as `msg_command_incoming`; absent when inline. */
  readonly name?: string
  readonly key: string
  readonly parameters: readonly ('sender' | 'target' | 'content')[]
  readonly style: Style
}

/** Player chat, or disguised chat when `senderUuid` is absent. From 1.19. */
export interface PlayerChat {
  readonly kind: 'player-chat'
  readonly decoration: ChatDecoration
  readonly senderUuid?: string
  readonly senderName: Component
  readonly targetName?: Component
  readonly content: Component
  readonly unsignedContent?: Component
  /** Everything, or the indexes of the characters to mask. */
  readonly filter?: 'all' | readonly number[]
  /** In base64. */
  readonly signature?: string
  readonly globalIndex?: number
  /** The signature or its chain failed the client's check, so an error shows in place of the content. */
  readonly invalid?: true
}

export type TitleChange =
  | { readonly action: 'title' | 'subtitle'; readonly text: Component }
  | {
      readonly action: 'times'
      readonly fadeInTicks: number
      readonly stayTicks: number
      readonly fadeOutTicks: number
    }
  | { readonly action: 'clear' | 'reset' }

export interface BossBarSettings {
  readonly title: Component
  /** From 0 to 1. */
  readonly progress: number
  /** Lower case: `pink`, `blue`, `red`, `green`, `yellow`, `purple` or `white`. */
  readonly color: string
  /** 0 for a plain bar. */
  readonly notches: number
}

/**
 * A fault that only the reader of the bytes can see. `decode`: reading fails, and the packet has no
 * other update. `throw`: applying fails. The view works out the effect of these two on its version;
 * the others are the effect.
 */
export interface Rejection {
  readonly kind: 'rejected'
  readonly rule: string
  readonly failure: 'decode' | 'throw' | 'disconnect' | 'error' | 'warning'
  readonly message: string
}

export type SessionUpdate =
  | {
      readonly kind: 'login-success'
      readonly uuid: string
      readonly profile: Profile
      readonly strictErrors?: boolean
    }
  | { readonly kind: 'encryption' }
  /** `world` is the dimension's number before 1.16, and the world key since. */
  | {
      readonly kind: 'login'
      readonly entityId: number
      readonly world: string
      readonly gameMode: GameMode
      readonly enforcesSecureChat?: boolean
    }
  | {
      readonly kind: 'respawn'
      readonly world: string
      readonly gameMode: GameMode
      readonly keepsData: boolean
    }
  /** From 1.19.1 to 1.20.4. Later, `login` tells. */
  | { readonly kind: 'secure-chat'; readonly enforced: boolean }
  /** The server sends a playing client back to configuration. */
  | { readonly kind: 'reconfigure' }
  | {
      readonly kind: 'own-position'
      readonly position: Position
      readonly relative: readonly (keyof Position)[]
    }
  | { readonly kind: 'waiting-for-chunks' }
  | { readonly kind: 'abilities'; readonly flying: boolean; readonly mayFly: boolean }
  | { readonly kind: 'game-mode'; readonly gameMode: GameMode }
  | { readonly kind: 'own-health'; readonly health: number }
  | { readonly kind: 'own-death'; readonly message: Component }
  /** Opens a bundle, or closes the open one. A client draws nothing in between. */
  | { readonly kind: 'bundle' }
  | { readonly kind: 'brand'; readonly brand: string }
  | { readonly kind: 'channels'; readonly register: boolean; readonly channels: readonly string[] }
  /** The names at the root of the command tree. */
  | { readonly kind: 'commands'; readonly names: readonly string[] }
  | {
      readonly kind: 'suggestions'
      readonly requestId?: number
      readonly matches: readonly { readonly text: string; readonly tooltip?: Component }[]
    }
  | {
      readonly kind: 'chat-completions'
      readonly action: 'add' | 'remove' | 'set'
      readonly entries: readonly string[]
    }
  /** The answer to a `round-trip` action. A server may also send it unasked, as 1.8 to 1.11 do at a join. */
  | { readonly kind: 'round-trip' }
  | { readonly kind: 'transfer'; readonly host: string; readonly port: number }
  | { readonly kind: 'kick'; readonly phase: Phase; readonly reason: Component }
  | Rejection

export type TabUpdate =
  | { readonly kind: 'players'; readonly changes: readonly PlayerChange[] }
  | { readonly kind: 'players-remove'; readonly uuids: readonly string[] }
  | { readonly kind: 'header-footer'; readonly header: Component; readonly footer: Component }

export type ScoreboardUpdate =
  | {
      readonly kind: 'team-create'
      readonly name: string
      readonly settings: TeamSettings
      readonly members: readonly string[]
    }
  | { readonly kind: 'team-update'; readonly name: string; readonly settings: TeamSettings }
  | { readonly kind: 'team-remove'; readonly name: string }
  | { readonly kind: 'team-join' | 'team-leave'; readonly name: string; readonly members: readonly string[] }
  | {
      readonly kind: 'objective-create' | 'objective-update'
      readonly name: string
      readonly settings: ObjectiveSettings
    }
  | { readonly kind: 'objective-remove'; readonly name: string }
  | { readonly kind: 'objective-display'; readonly slot: number; readonly name: string }
  | {
      readonly kind: 'score'
      readonly objective: string
      readonly holder: string
      readonly value: number
      readonly displayName?: Component
      readonly numberFormat?: NumberFormat
    }
  /** With no objective, the holder loses every score. */
  | { readonly kind: 'score-reset'; readonly holder: string; readonly objective?: string }

export type EquipmentSlot = 'hand' | 'offhand' | 'feet' | 'legs' | 'chest' | 'head' | 'body' | 'saddle'

export type EntityUpdate =
  | {
      readonly kind: 'entity-spawn'
      readonly entityId: number
      readonly uuid: string | null
      readonly type: EntityType
      readonly position: Position
    }
  | { readonly kind: 'entity-data'; readonly entityId: number; readonly data: EntityData }
  /** Axes in `relative` are added to the old position. */
  | {
      readonly kind: 'entity-move'
      readonly entityId: number
      readonly position: Position
      readonly relative: readonly (keyof Position)[]
    }
  | { readonly kind: 'entities-remove'; readonly entityIds: readonly number[] }
  | { readonly kind: 'passengers'; readonly vehicleId: number; readonly passengerIds: readonly number[] }
  | { readonly kind: 'entity-death'; readonly entityId: number }
  | {
      readonly kind: 'equipment'
      readonly entityId: number
      readonly slot: EquipmentSlot
      readonly item: Item | null
    }
  | {
      readonly kind: 'waypoint'
      readonly action: 'track' | 'update' | 'untrack'
      /** A UUID or a name. */
      readonly id: string
      readonly color?: Color
      readonly position?: Partial<Position>
    }

export type MessageUpdate =
  /** Also all chat before 1.19. */
  | {
      readonly kind: 'system-chat'
      readonly text: Component
      readonly senderUuid?: string
      readonly fromPlayer?: boolean
    }
  | PlayerChat
  /** The server clears the chat history during configuration. */
  | { readonly kind: 'chat-reset' }
  | { readonly kind: 'chat-delete'; readonly signature: string }
  | { readonly kind: 'action-bar'; readonly text: Component; readonly via: 'chat' | 'title' }
  | { readonly kind: 'title'; readonly change: TitleChange }
  | { readonly kind: 'boss-bar-add'; readonly uuid: string; readonly settings: BossBarSettings }
  | { readonly kind: 'boss-bar-update'; readonly uuid: string; readonly settings: Partial<BossBarSettings> }
  | { readonly kind: 'boss-bar-remove'; readonly uuid: string }

export interface DialogButtonData {
  readonly label: Component
  readonly tooltip?: Component
  /** Such as `run_command` or `dynamic/custom`. With none, the button only closes the dialog. */
  readonly action?: string
}

export interface DialogData {
  readonly title: Component
  readonly body: readonly Component[]
  readonly inputs: readonly {
    readonly key: string
    readonly type: string
    readonly label: Component
    readonly initial: string
    readonly options: readonly { readonly id: string; readonly label: Component }[]
  }[]
  readonly buttons: readonly DialogButtonData[]
  /** Whether it stays when a button is pressed. */
  readonly staysOpen: boolean
}

/** The sign that the player is asked to write on. */
export interface SignPrompt {
  readonly position: Position
  readonly isFront: boolean
}

/** Window 0 is the player's inventory. */
export type MenuUpdate =
  /** `size` counts the menu's own slots, without the inventory below them. */
  | {
      readonly kind: 'menu-open'
      readonly windowId: number
      readonly type: string
      readonly title: Component
      readonly size: number
    }
  | {
      readonly kind: 'menu-items'
      readonly windowId: number
      readonly stateId?: number
      readonly items: readonly (Item | null)[]
    }
  | {
      readonly kind: 'menu-slot'
      readonly windowId: number
      readonly stateId?: number
      readonly slot: number
      readonly item: Item | null
    }
  | { readonly kind: 'menu-close' }
  | { readonly kind: 'dialog'; readonly dialog: DialogData | null }
  | { readonly kind: 'sign-prompt'; readonly prompt: SignPrompt }
  | { readonly kind: 'held-slot'; readonly hotbarSlot: number }
  | { readonly kind: 'book-open'; readonly hand: 'hand' | 'offhand' }

export interface SignText {
  readonly position: Position
  readonly front: readonly Component[]
  readonly back: readonly Component[]
}

/** A chunk came or went. One that is not whole leaves the other signs there. */
export interface ChunkSigns {
  readonly kind: 'chunk-signs'
  readonly chunkX: number
  readonly chunkZ: number
  readonly isWhole: boolean
  readonly signs: readonly SignText[]
}

export interface MarkerData {
  readonly type: string
  readonly x: number
  readonly z: number
  readonly name?: Component
}

/** With no markers, they stay as they were. */
export interface MapUpdate {
  readonly kind: 'map'
  readonly mapId: number
  readonly markers?: readonly MarkerData[]
}

export interface SoundUpdate {
  readonly kind: 'sound'
  readonly name: string
  /** A place, or an entity's id. */
  readonly source: Position | number
  readonly volume: number
  readonly pitch: number
}

export type WorldUpdate =
  | ChunkSigns
  | { readonly kind: 'sign'; readonly sign: SignText }
  /** These blocks are now something other than a sign. */
  | { readonly kind: 'signs-remove'; readonly positions: readonly Position[] }
  | MapUpdate
  | SoundUpdate

/** What a packet means, the same on every game version. */
export type Update =
  SessionUpdate | TabUpdate | ScoreboardUpdate | EntityUpdate | MessageUpdate | MenuUpdate | WorldUpdate
