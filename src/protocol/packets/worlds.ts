import { SignedChat } from '../chat/signed-chat.js'
import { readChatTypesInCodec } from '../chat/types.js'
import type { DecoderMemory } from '../decoder-memory.js'
import { entityKindsOf } from '../entities/kinds.js'
import type { Handlers, Packet } from '../packet.js'
import { gameModeOf } from '../profiles.js'
import type { GameMode } from '../updates.js'

interface Spawn {
  readonly world: string
  readonly gameMode: GameMode
}

const hardcoreBit = 0x08
const keepsEntityDataBit = 0x02

export const worldHandlers: Handlers = {
  login(packet, memory) {
    const { rules } = packet
    const entityId = packet.i32()
    const spawn = rules.configurationPhase
      ? readLoginAfterConfiguration(packet)
      : rules.worldKeys
        ? readLoginWithRegistries(packet, memory)
        : readLoginWithDimension(packet)
    if (rules.onlineModeAtLogin) packet.skip(1)
    const secureChat = rules.secureChatAtLogin && { enforcesSecureChat: packet.bool() }

    memory.ownEntityId = entityId
    memory.enterWorld(spawn.world, entityKindsOf(packet.release).player)
    memory.signedChat.restart()
    return { kind: 'login', entityId, ...spawn, ...secureChat }
  },

  respawn(packet, memory) {
    const { rules } = packet
    const spawn = rules.worldKeys ? readSpawn(packet) : readRespawnWithDimension(packet)
    if (rules.configurationPhase) skipSpawnTail(packet)
    const kept = rules.worldKeys ? packet.u8() : 0
    if (!rules.configurationPhase) skipSpawnTail(packet)

    if (spawn.world !== memory.world) memory.enterWorld(spawn.world, entityKindsOf(packet.release).player)
    return {
      kind: 'respawn',
      ...spawn,
      keepsData: (rules.keptDataFlags ? kept & keepsEntityDataBit : kept) !== 0,
    }
  },

  start_configuration(_packet, memory) {
    memory.signedChat = new SignedChat()
    memory.entities.clear()
    return { kind: 'reconfigure' }
  },
}

function readLoginWithDimension(packet: Packet): Spawn {
  const { rules } = packet
  const gameMode = gameModeOf(packet.u8() & ~hardcoreBit)
  const world = String(rules.byteDimension ? packet.i8() : packet.i32())
  if (rules.difficultyAtSpawn) packet.skip(1)
  if (rules.seedAtSpawn) packet.skip(8)
  packet.skip(1) // most players
  packet.skipString() // level type
  if (rules.viewDistanceAtLogin) packet.varint()
  packet.skip(rules.seedAtSpawn ? 2 : 1) // reduced debug info, respawn screen
  return { world, gameMode }
}

function readRespawnWithDimension(packet: Packet): Spawn {
  const world = String(packet.i32())
  if (packet.rules.difficultyAtSpawn) packet.skip(1)
  if (packet.rules.seedAtSpawn) packet.skip(8)
  const gameMode = gameModeOf(packet.u8())
  packet.skipString() // level type
  return { world, gameMode }
}

function readLoginWithRegistries(packet: Packet, memory: DecoderMemory): Spawn {
  packet.skip(1) // hardcore
  const gameMode = gameModeOf(packet.u8())
  packet.skip(1) // previous game mode
  packet.list(() => packet.skipString()) // world keys
  memory.chatTypes = readChatTypesInCodec(packet)
  const world = readWorld(packet)
  skipDistances(packet)
  packet.skip(4) // reduced debug info, respawn screen, debug world, flat world
  skipSpawnTail(packet)
  return { world, gameMode }
}

function readLoginAfterConfiguration(packet: Packet): Spawn {
  packet.skip(1) // hardcore
  packet.list(() => packet.skipString()) // world keys
  skipDistances(packet)
  packet.skip(3) // reduced debug info, respawn screen, limited crafting
  const spawn = readSpawn(packet)
  skipSpawnTail(packet)
  return spawn
}

function readSpawn(packet: Packet): Spawn {
  const world = readWorld(packet)
  const gameMode = gameModeOf(packet.u8())
  packet.skip(3) // previous game mode, debug world, flat world
  return { world, gameMode }
}

/** Reads the dimension type, the world's key and the hashed seed. */
function readWorld(packet: Packet): string {
  if (packet.rules.inlineDimensionType) packet.skipNbt()
  else if (packet.rules.registryPerPacket) packet.varint()
  else packet.skipString()
  const key = packet.string()
  packet.skip(8)
  return key.includes(':') ? key : `minecraft:${key}`
}

function skipDistances(packet: Packet): void {
  packet.varint() // most players
  packet.varint() // view distance
  if (packet.rules.simulationDistance) packet.varint()
}

function skipSpawnTail(packet: Packet): void {
  if (packet.rules.deathLocation && packet.bool()) {
    packet.skipString()
    packet.skip(8)
  }
  if (packet.rules.portalCooldown) packet.varint()
  if (packet.rules.seaLevel) packet.varint()
}
