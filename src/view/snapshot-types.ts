import type { EquipmentSlot, GameMode, Position } from '../protocol/updates.js'
import type { Color } from '../text/component.js'
import type { Text } from '../text/drawn.js'

export interface Skin {
  /** The `textures` property, in base64. */
  readonly value: string
  readonly signed: boolean
}

export interface TabRow {
  readonly uuid: string
  readonly profileName: string
  readonly text: Text
  readonly score: Text | null
  /** Set when the score is drawn as hearts: the points, two to a heart. */
  readonly hearts?: number
  readonly ping: number
  /** From 1 to 5, or 0 for the "unknown" icon. */
  readonly pingBars: number
  readonly gameMode: GameMode
  /** The skin that the client uses; null for a default one. */
  readonly skin: Skin | null
  readonly hat: boolean
}

export interface Tab {
  readonly header: Text | null
  readonly footer: Text | null
  readonly columns: number
  /** In drawn order: down each column, from the left. */
  readonly rows: readonly TabRow[]
  /** Whether heads are drawn beside the names. */
  readonly heads: boolean
}

/** The lines over one entity, or one free-standing hologram. Entities that show no line are left out. */
export interface Nametag {
  readonly entityId: number
  readonly uuid: string | null
  readonly entityType: string
  /** Top first; the below-name line is last. */
  readonly lines: readonly Text[]
  /** The last line, when it is the below-name score. */
  readonly belowName: Text | null
  /** A sneaking entity's tag is dim, and walls hide it. */
  readonly dim: boolean
}

export interface Sidebar {
  readonly title: Text
  readonly lines: readonly { readonly text: Text; readonly score: Text | null }[]
}

export interface BossBar {
  readonly title: Text
  readonly progress: number
  readonly color: string
  readonly notches: number
}

export interface Glow {
  readonly entityId: number
  readonly uuid: string | null
  readonly color: Color
}

/** A dot on the locator bar. */
export interface Waypoint {
  readonly id: string
  readonly color?: Color
  readonly position?: Partial<Position>
}

export interface ItemStack {
  readonly id: string
  readonly count: number
  readonly name: Text
  readonly lore: readonly Text[]
  /** A player head's owner. */
  readonly owner?: { readonly name?: string; readonly uuid?: string; readonly skin?: Skin }
}

export interface MenuItem extends ItemStack {
  readonly slot: number
}

export interface Hotbar {
  /** The slot in the hand. Slots count from 0, at the left. */
  readonly selected: number
  readonly items: readonly MenuItem[]
}

export type SkinLayer =
  'cape' | 'jacket' | 'left_sleeve' | 'right_sleeve' | 'left_pants' | 'right_pants' | 'hat'

/** Another player's entity, apart from its nametag. */
export interface Body {
  readonly entityId: number
  readonly uuid: string | null
  /** As it was when the entity spawned. */
  readonly profileName: string
  readonly equipment: Readonly<Partial<Record<EquipmentSlot, ItemStack>>>
  /** The parts of the skin's outer layer that show. */
  readonly skinLayers: readonly SkinLayer[]
  /** Whether this player and the viewer push each other. */
  readonly collides: boolean
}

/** The viewer's own. */
export interface Abilities {
  readonly gameMode: GameMode
  readonly mayFly: boolean
  readonly flying: boolean
}

/** A side that says nothing has no lines. */
export interface Sign {
  readonly position: Position
  readonly front: readonly Text[]
  readonly back: readonly Text[]
}

export interface MapMarker {
  readonly mapId: number
  /** Such as `player` or `banner_red`. */
  readonly type: string
  /** From -128 to 127, across the map. */
  readonly x: number
  readonly z: number
  readonly name: Text | null
}

export interface Sound {
  /** Such as `minecraft:block.note_block.bell`. */
  readonly name: string
  readonly position: Position
  readonly volume: number
  readonly pitch: number
}

export interface Dialog {
  readonly title: Text
  readonly body: readonly Text[]
  readonly inputs: readonly {
    readonly key: string
    /** `text`, `boolean`, `single_option` or `number_range`. */
    readonly type: string
    readonly label: Text
    /** What a text input starts with. */
    readonly initial: string
    readonly options: readonly { readonly id: string; readonly label: Text }[]
  }[]
  readonly buttons: readonly { readonly label: Text; readonly tooltip: Text | null }[]
}

export interface Menu {
  readonly title: Text
  readonly size: number
  readonly items: readonly MenuItem[]
}

export interface Book {
  readonly pages: readonly Text[]
}

/** What a vanilla client of this version would have done with a bad packet. The bot stays on. */
export interface Problem {
  readonly rule: string
  readonly effect: 'disconnect' | 'error' | 'warning'
  readonly message: string
}

/** Everything that one client shows at one moment. Plain JSON. */
export interface Snapshot {
  readonly viewer: string
  readonly gameVersion: string
  readonly tab: Tab
  readonly nametags: readonly Nametag[]
  readonly sidebar: Sidebar | null
  readonly bossBars: readonly BossBar[]
  /** Oldest first. */
  readonly chat: readonly Text[]
  readonly actionBar: Text | null
  readonly title: Text | null
  readonly subtitle: Text | null
  readonly glows: readonly Glow[]
  readonly waypoints: readonly Waypoint[]
  readonly menu: Menu | null
  readonly book: Book | null
  readonly problems: readonly Problem[]
  readonly abilities: Abilities
  readonly bodies: readonly Body[]
  readonly hotbar: Hotbar
  /** By the inventory's own slots: 5 to 8 armour, 9 to 35 storage, 36 to 44 hotbar, 45 off hand. */
  readonly inventory: readonly MenuItem[]
  /** This and the next three are absent for a recording that was made before bots could see them. */
  readonly dialog?: Dialog | null
  readonly signs?: readonly Sign[]
  readonly mapMarkers?: readonly MapMarker[]
  /** The last 50, oldest first. */
  readonly sounds?: readonly Sound[]
}
