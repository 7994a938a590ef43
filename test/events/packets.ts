import { createHash } from 'node:crypto'
import minecraftData from 'minecraft-data'

/** The first version with a configuration phase, and the last but one whose texts are JSON. */
export const gameVersion = '1.20.2'

const data = minecraftData(gameVersion)
export type Packet = [name: string, params?: object]

const json = (value) => JSON.stringify(typeof value === 'string' ? { text: value } : value)

export function uuidOf(name: string, version = 4): string {
  const hex = createHash('md5').update(name).digest('hex')
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${version}${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20)}`
}

/** A player's name as the game writes it in a message. */
export const named = (name: string, shown = name) => ({
  text: shown,
  insertion: name,
  hoverEvent: { action: 'show_entity', contents: { type: 'minecraft:player', id: uuidOf(name), name } },
})
export const translated = (translate: string, ...args: unknown[]) => ({
  translate,
  ...(args.length > 0 && { with: args }),
})

export const say = (text): Packet => ['system_chat', { content: json(text), isActionBar: false }]
export const kick = (text): Packet => ['kick_disconnect', { reason: json(text) }]
export const login = (worldName = 'minecraft:overworld'): Packet => [
  'login',
  { ...data.loginPacket, entityId: 1, worldName },
]
export const position = (x = 0): Packet => [
  'position',
  { x, y: 64, z: 0, yaw: 0, pitch: 0, flags: 0, teleportId: 1 },
]
export const respawn = (worldName = 'minecraft:overworld', copyMetadata = false): Packet => [
  'respawn',
  {
    dimension: 'minecraft:overworld',
    worldName,
    hashedSeed: 0n,
    gamemode: 0,
    previousGamemode: 0,
    portalCooldown: 0,
    copyMetadata,
  },
]
export const health = (points: number): Packet => [
  'update_health',
  { health: points, food: 20, foodSaturation: 5 },
]
export const deathScreen = (text): Packet => ['death_combat_event', { playerId: 1, message: json(text) }]
export const bundle: Packet = ['bundle_delimiter']

export const addEntry = (name: string, { uuid = uuidOf(name), listed = true } = {}): Packet => [
  'player_info',
  {
    action: { add_player: true, update_listed: true },
    data: [{ uuid, player: { name, properties: [] }, listed: Number(listed) }],
  },
]
export const setListed = (name: string, listed: boolean): Packet => [
  'player_info',
  { action: { update_listed: true }, data: [{ uuid: uuidOf(name), listed: Number(listed) }] },
]
export const listName = (name: string, text): Packet => [
  'player_info',
  { action: { update_display_name: true }, data: [{ uuid: uuidOf(name), displayName: json(text) }] },
]
export const removeEntry = (...names: string[]): Packet => [
  'player_remove',
  { players: names.map((n) => uuidOf(n)) },
]

export const spawn = (name: string, entityId: number, type = 'player'): Packet => [
  'spawn_entity',
  {
    entityId,
    objectUUID: uuidOf(name),
    type: data.entitiesByName[type].id,
    ...{ x: 2, y: 64, z: 0, pitch: 0, yaw: 0, headPitch: 0, objectData: 0 },
    velocity: { x: 0, y: 0, z: 0 },
  },
]
export const despawn = (entityId: number): Packet => ['entity_destroy', { entityIds: [entityId] }]
export const entityDeath = (entityId: number): Packet => ['entity_status', { entityId, entityStatus: 3 }]
export const teleport = (entityId: number, x: number): Packet => [
  'entity_teleport',
  { entityId, x, y: 64, z: 0, yaw: 0, pitch: 0, onGround: true },
]
export const ride = (entityId: number, ...passengers: number[]): Packet => [
  'set_passengers',
  { entityId, passengers },
]
export const customName = (entityId: number, text): Packet => [
  'entity_metadata',
  {
    entityId,
    metadata: [
      { key: 2, type: 'optional_component', value: json(text) },
      { key: 3, type: 'boolean', value: true },
    ],
  },
]

const teamLook = { friendlyFire: 0, nameTagVisibility: 'always', collisionRule: 'always', formatting: 21 }
export const team = (name: string, prefix: string, players?: string[]): Packet => [
  'teams',
  {
    team: name,
    mode: players ? 0 : 2,
    name: json(name),
    prefix: json(prefix),
    suffix: json(''),
    ...teamLook,
    players,
  },
]
export const joinTeam = (name: string, ...players: string[]): Packet => [
  'teams',
  { team: name, mode: 3, players },
]
export const removeTeam = (name: string): Packet => ['teams', { team: name, mode: 1 }]

export const objective = (name: string, title = name, action = 0): Packet => [
  'scoreboard_objective',
  { name, action, displayText: json(title), type: 0 },
]
export const showObjective = (name: string, slot: number): Packet => [
  'scoreboard_display_objective',
  { position: slot, name },
]
export const score = (scoreName: string, itemName: string, value?: number): Packet => [
  'scoreboard_score',
  { itemName, scoreName, value, action: value === undefined ? 1 : 0 },
]

export const header = (text, footer = ''): Packet => [
  'playerlist_header',
  { header: json(text), footer: json(footer) },
]
export const title = (text): Packet => ['set_title_text', { text: json(text) }]
export const subtitle = (text): Packet => ['set_title_subtitle', { text: json(text) }]
export const actionBar = (text): Packet => ['action_bar', { text: json(text) }]
export const bossBar = (text?: string, progress = 1): Packet => [
  'boss_bar',
  {
    entityUUID: uuidOf('bar'),
    action: text === undefined ? 1 : 0,
    ...{ title: json(text ?? ''), health: progress, color: 2, dividers: 0, flags: 0 },
  },
]

export function item(id?: string, name?: string) {
  if (id === undefined) return { present: false }
  const display = { type: 'compound', value: { Name: { type: 'string', value: json(name) } } }
  const nbtData = name === undefined ? undefined : { type: 'compound', name: '', value: { display } }
  return { present: true, itemId: data.itemsByName[id].id, itemCount: 1, nbtData }
}
export const wear = (entityId: number, worn: object, slot = 5): Packet => [
  'entity_equipment',
  { entityId, equipments: [{ slot, item: worn }] },
]
export const setSlot = (slot: number, held: object, windowId = 0): Packet => [
  'set_slot',
  { windowId, stateId: 1, slot, item: held },
]
export const inventory = (bySlot: Record<number, object> = {}): Packet => [
  'window_items',
  {
    windowId: 0,
    stateId: 1,
    items: Array.from({ length: 46 }, (_, slot) => bySlot[slot] ?? item()),
    carriedItem: item(),
  },
]
export const openMenu = (type: 'crafting' | 'chest'): Packet => [
  'open_window',
  { windowId: 1, inventoryType: type === 'crafting' ? 11 : 2, windowTitle: json(type) },
]

export const commands = (...names: string[]): Packet => [
  'declare_commands',
  {
    rootIndex: 0,
    nodes: [
      { flags: { command_node_type: 0 }, children: names.map((_, index) => index + 1) },
      ...names.map((name) => ({ flags: { command_node_type: 1 }, children: [], extraNodeData: { name } })),
    ],
  },
]
export const payload = (channel: string, text: string): Packet => [
  'custom_payload',
  { channel, data: Buffer.from(text) },
]
