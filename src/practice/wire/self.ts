import type { Component } from '../../text/component.js'
import type { ClientConnection } from './connection.js'
import { capturedLogin } from './registries.js'

export interface Position {
  readonly x: number
  readonly y: number
  readonly z: number
}

export const maxPlayers = 1000
export const still = { x: 0, y: 0, z: 0 }
export const adventureMode = 2

const overworld = 'minecraft:overworld'
const noGameMode = 255
const invulnerableAndFlying = 0x07
const startWaitingForChunks = 13
const keepAllData = 0x03
const entityDied = 2
const brand = 'Onlooker practice'

const world = {
  name: overworld,
  worldName: overworld,
  worldType: overworld,
  levelType: 'flat',
  difficulty: 0,
  hashedSeed: [0, 0],
  gamemode: adventureMode,
  previousGamemode: noGameMode,
  isDebug: false,
  isFlat: true,
  portalCooldown: 0,
  seaLevel: 0,
}
const worldState = { ...world, dimension: 0 }

// A number until 1.15, the whole dimension type until 1.18, and then its name.
function dimensionOf({ gameVersion }: ClientConnection): unknown {
  const { dimension, dimensionCodec } = capturedLogin(gameVersion)
  return dimension ?? (dimensionCodec ? overworld : 0)
}

export function sendLogin(connection: ClientConnection, entityId: number): void {
  connection.write('login', {
    ...world,
    worldState,
    entityId,
    dimension: dimensionOf(connection),
    dimensionCodec: capturedLogin(connection.gameVersion).dimensionCodec,
    worldNames: [overworld],
    gameMode: adventureMode,
    previousGameMode: adventureMode,
    // One byte until 1.16.1, and no client since 1.8 reads it.
    maxPlayers: 20,
    viewDistance: 4,
    simulationDistance: 4,
    enableRespawnScreen: true,
  })
  connection.write('custom_payload', {
    channel: connection.rules.namespacedChannels ? 'minecraft:brand' : 'MC|Brand',
    data: Buffer.concat([Buffer.from([brand.length]), Buffer.from(brand)]),
  })
}

export function sendRespawn(connection: ClientConnection, { keepsData }: { keepsData: boolean }): void {
  const copyMetadata = keepsData ? keepAllData : 0
  connection.write('respawn', { ...world, worldState, dimension: dimensionOf(connection), copyMetadata })
}

export function sendPosition(connection: ClientConnection, position: Position, teleportId: number): void {
  connection.write('position', { ...position, dx: 0, dy: 0, dz: 0, yaw: 0, pitch: 0, flags: 0, teleportId })
}

export function sendAbilities(connection: ClientConnection): void {
  connection.write('abilities', { flags: invulnerableAndFlying, flyingSpeed: 0.05, walkingSpeed: 0.1 })
}

export function sendVelocity(connection: ClientConnection, entityId: number): void {
  connection.write('entity_velocity', { entityId, velocity: still })
}

export function endLoadingScreen(connection: ClientConnection): void {
  if (!connection.rules.waitsForChunks) return
  connection.write('game_state_change', { reason: startWaitingForChunks, gameMode: 0 })
}

export function sendExperienceAndSlot(connection: ClientConnection): void {
  connection.write('experience', { experienceBar: 0, level: 0, totalExperience: 0 })
  connection.write('held_item_slot', { slot: 0 })
}

function sendHealth(connection: ClientConnection, health: number): void {
  connection.write('update_health', { health, food: 20, foodSaturation: 5 })
}

/** All that a client needs after a login or a respawn to stand in the world. */
export function sendArrival(connection: ClientConnection, position: Position): void {
  sendAbilities(connection)
  sendExperienceAndSlot(connection)
  sendPosition(connection, position, 1)
  endLoadingScreen(connection)
  sendHealth(connection, 20)
}

export function sendDeath(connection: ClientConnection, playerId: number, message: Component): void {
  const packet = connection.rules.splitPackets ? 'death_combat_event' : 'combat_event'
  connection.write(packet, { event: entityDied, playerId, entityId: -1, message: connection.text(message) })
  sendHealth(connection, 0)
}
