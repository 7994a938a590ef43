import type { DecoderMemory } from '../decoder-memory.js'
import { entityKindsOf, type EntityKind } from '../entities/kinds.js'
import { readMetadata } from '../entities/metadata.js'
import { readBlockPosition, readEntityPosition } from '../entities/positions.js'
import type { Handlers, Packet } from '../packet.js'
import type { Position, Update } from '../updates.js'

interface Identity {
  readonly entityId: number
  readonly uuid: string | null
}

const velocityLength = 6
const largeVelocityBit = 0x04

export const entitySpawnHandlers: Handlers = {
  spawn_entity(packet, memory) {
    const kinds = entityKindsOf(packet.release)
    const identity = readIdentity(packet, !packet.rules.fixedPointEntities)
    const kind = packet.rules.objectTypes ? kinds.object(packet.u8()) : kinds.withId(packet.varint())
    const position = readEntityPosition(packet)
    skipMotion(packet)
    return spawn(memory, identity, kind, position)
  },

  spawn_entity_living(packet, memory) {
    const identity = readIdentity(packet, !packet.rules.fixedPointEntities)
    const kind = entityKindsOf(packet.release).withId(
      packet.rules.byteMobTypes ? packet.u8() : packet.varint(),
    )
    const position = readEntityPosition(packet)
    packet.skip(3 + velocityLength) // yaw, pitch, head
    return [spawn(memory, identity, kind, position), ...readSpawnMetadata(packet, identity, kind)]
  },

  named_entity_spawn(packet, memory) {
    const identity = readIdentity(packet, true)
    const kind = entityKindsOf(packet.release).player
    const position = readEntityPosition(packet)
    packet.skip(packet.rules.fixedPointEntities ? 4 : 2) // yaw, pitch; on 1.8 the held item
    return [spawn(memory, identity, kind, position), ...readSpawnMetadata(packet, identity, kind)]
  },

  spawn_entity_experience_orb(packet, memory) {
    const identity = readIdentity(packet, false)
    const position = readEntityPosition(packet)
    packet.skip(2) // worth
    return spawn(memory, identity, entityKindsOf(packet.release).named('experience_orb'), position)
  },

  spawn_entity_painting(packet, memory) {
    const identity = readIdentity(packet, !packet.rules.fixedPointEntities)
    if (packet.rules.namedPaintings) packet.skipString()
    else packet.varint()
    const position = readBlockPosition(packet)
    packet.skip(1) // facing
    return spawn(memory, identity, entityKindsOf(packet.release).named('painting'), position)
  },
}

function spawn(memory: DecoderMemory, identity: Identity, kind: EntityKind, position: Position): Update {
  memory.entities.set(identity.entityId, kind)
  return { kind: 'entity-spawn', ...identity, type: kind.type, position }
}

function readIdentity(packet: Packet, hasUuid: boolean): Identity {
  return { entityId: packet.about('entity', packet.varint()), uuid: hasUuid ? packet.uuid() : null }
}

function readSpawnMetadata(packet: Packet, { entityId }: Identity, kind: EntityKind): Update[] {
  return packet.rules.metadataAtSpawn ? readMetadata(packet, entityId, kind) : []
}

/** Skips the angles, the type's own number and the velocity. */
function skipMotion(packet: Packet): void {
  const { rules } = packet
  if (rules.packedVelocity) skipPackedVelocity(packet)
  packet.skip(rules.headYawAtSpawn ? 3 : 2)
  const data = rules.headYawAtSpawn ? packet.varint() : packet.i32()
  const hasVelocity = rules.fixedPointEntities ? data > 0 : !rules.packedVelocity
  if (hasVelocity) packet.skip(velocityLength)
}

function skipPackedVelocity(packet: Packet): void {
  const first = packet.u8()
  if (first !== 0) packet.skip(velocityLength - 1)
  if (first & largeVelocityBit) packet.varint()
}
