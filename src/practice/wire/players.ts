import { indexedDataFor } from '../../support/game-data/provider.js'
import { holdsOn } from '../../support/game-version.js'
import type { Component } from '../../text/component.js'
import type { Outfit } from '../outfit.js'
import type { ClientConnection } from './connection.js'
import { adventureMode, type Position, still } from './self.js'

const fixedPointsPerBlock = 32
const sneakingFlag = 0x02
const deathAnimation = 3
const allSkinLayers = 0x7f
/** The index of that metadata, from each version on. */
const skinLayerIndexes = [
  ['1.8', 10],
  ['1.9', 12],
  ['1.10', 13],
  ['1.14', 15],
  ['1.15', 16],
  ['1.17', 17],
  ['1.21.9', 16],
] as const

export function addEntry(connection: ClientConnection, { uuid, name, skin, listName }: Outfit): void {
  const profile = { name, properties: [{ name: 'textures', value: skin }] }
  const entry = { uuid, gamemode: adventureMode, displayName: listName && connection.text(listName) }
  if (!connection.rules.infoFlags) {
    return connection.write('player_info', {
      action: 'add_player',
      data: [{ ...entry, ...profile, ping: 0 }],
    })
  }
  connection.write('player_info', {
    action: {
      add_player: true,
      initialize_chat: true,
      update_game_mode: true,
      update_listed: true,
      update_latency: true,
      update_display_name: true,
    },
    data: [{ ...entry, player: profile, listed: 1, latency: 0 }],
  })
}

export function setListName(
  connection: ClientConnection,
  uuid: string,
  listName: Component | undefined,
): void {
  connection.write('player_info', {
    action: connection.rules.infoFlags ? { update_display_name: true } : 'update_display_name',
    data: [{ uuid, displayName: listName && connection.text(listName) }],
  })
}

export function removeEntry(connection: ClientConnection, uuid: string): void {
  if (connection.rules.infoFlags) connection.write('player_remove', { players: [uuid] })
  else connection.write('player_info', { action: 'remove_player', data: [{ uuid }] })
}

export function spawnPlayer(
  connection: ClientConnection,
  entityId: number,
  uuid: string,
  at: Position,
): void {
  const scale = connection.rules.fixedPointPositions ? fixedPointsPerBlock : 1
  const entity = { entityId, x: at.x * scale, y: at.y * scale, z: at.z * scale, yaw: 0, pitch: 0 }
  if (!connection.rules.playersAreEntities) {
    // A 1.8 client fails on a spawn with no metadata at all.
    const metadata = [flagsOf(connection, false)]
    return connection.write('named_entity_spawn', { ...entity, playerUUID: uuid, currentItem: 0, metadata })
  }
  const type = indexedDataFor(connection.gameVersion).entitiesByName.player?.id
  connection.write('spawn_entity', {
    ...entity,
    objectUUID: uuid,
    type,
    headPitch: 0,
    objectData: 0,
    velocity: still,
  })
}

function flagsOf({ rules }: ClientConnection, isSneaking: boolean): object {
  return { key: 0, type: rules.namedMetadataTypes ? 'byte' : 0, value: isSneaking ? sneakingFlag : 0 }
}

export function setSneaking(connection: ClientConnection, entityId: number, isSneaking: boolean): void {
  connection.write('entity_metadata', { entityId, metadata: [flagsOf(connection, isSneaking)] })
}

export function showSkinLayers(connection: ClientConnection, entityId: number): void {
  const key = skinLayerIndexes.findLast(([since]) => holdsOn({ since }, connection.gameVersion))?.[1]
  const metadata = [{ ...flagsOf(connection, false), key, value: allSkinLayers }]
  connection.write('entity_metadata', { entityId, metadata })
}

export function showHelmet(connection: ClientConnection, entityId: number, name: string): void {
  const id = indexedDataFor(connection.gameVersion).itemsByName[name]?.id
  if (id === undefined) return
  const bare = { addedComponentCount: 0, removedComponentCount: 0, components: [], removeComponents: [] }
  const item = { present: true, blockId: id, itemId: id, itemCount: 1, itemDamage: 0, ...bare }
  const worn = { slot: connection.rules.offhand ? 5 : 4, item }
  connection.write('entity_equipment', { entityId, ...worn, equipments: [worn] })
}

export function showDeath(connection: ClientConnection, entityId: number): void {
  connection.write('entity_status', { entityId, entityStatus: deathAnimation })
}

export function removeEntity(connection: ClientConnection, entityId: number): void {
  connection.write('entity_destroy', { entityIds: [entityId] })
}

export function trackWaypoint(connection: ClientConnection, uuid: string, at: Position): void {
  sendWaypoint(connection, 'track', { uuid, type: 'vec3i', data: at })
}

export function untrackWaypoint(connection: ClientConnection, uuid: string): void {
  sendWaypoint(connection, 'untrack', { uuid, type: 'empty' })
}

function sendWaypoint(connection: ClientConnection, operation: string, fields: object): void {
  if (!connection.rules.waypoints) return
  const waypoint = { hasUUID: true, icon: { style: 'minecraft:default' }, ...fields }
  connection.write('tracked_waypoint', { operation, waypoint })
}
