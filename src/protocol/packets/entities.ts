import { readMetadata } from '../entities/metadata.js'
import { readEntityPosition, readEntityStep } from '../entities/positions.js'
import { readItem } from '../items/read.js'
import type { Handler, Handlers, Packet } from '../packet.js'
import { allAxes, noAxes, readPositionAndMotion, relativeAxes } from '../teleports.js'
import type { EquipmentSlot, Update } from '../updates.js'

const slots: readonly EquipmentSlot[] = ['hand', 'offhand', 'feet', 'legs', 'chest', 'head', 'body', 'saddle']
const oneHandedSlots = slots.filter((slot) => slot !== 'offhand')
const moreEquipmentBit = 0x80
const deathStatus = 3

/** A small move, followed by angles and the on-ground flag. */
function step(trailingBytes: number): Handler {
  return (packet) => {
    const entityId = packet.varint()
    const position = readEntityStep(packet)
    packet.skip(trailingBytes)
    return { kind: 'entity-move', entityId, position, relative: allAxes }
  }
}

export const entityHandlers: Handlers = {
  rel_entity_move: step(1),
  entity_move_look: step(3),

  entity_teleport(packet) {
    const entityId = packet.varint()
    const hasMotion = packet.rules.teleportVelocity
    const position = hasMotion ? readPositionAndMotion(packet) : readEntityPosition(packet)
    const relative = hasMotion ? relativeAxes(packet.i32()) : noAxes
    packet.skip(hasMotion ? 1 : 3) // any angles, on ground
    return { kind: 'entity-move', entityId, position, relative }
  },

  sync_entity_position(packet) {
    const entityId = packet.varint()
    const position = readPositionAndMotion(packet)
    packet.skip(1) // on ground
    return { kind: 'entity-move', entityId, position, relative: noAxes }
  },

  entity_metadata(packet, { entities }) {
    const entityId = packet.about('entity', packet.varint())
    return readMetadata(packet, entityId, entities.get(entityId))
  },

  entity_destroy(packet, { entities, vehicles, ownEntityId }) {
    const entityIds = packet.list(() => packet.varint())
    for (const entityId of entityIds) {
      if (entityId !== ownEntityId) entities.delete(entityId)
      vehicles.delete(entityId)
    }
    return { kind: 'entities-remove', entityIds }
  },

  set_passengers: (packet) => ({
    kind: 'passengers',
    vehicleId: packet.varint(),
    passengerIds: packet.list(() => packet.varint()),
  }),

  attach_entity(packet, { entities, vehicles }) {
    const riderId = packet.i32()
    const vehicleId = packet.i32()
    const isLeash = !packet.rules.ridingByAttach || packet.bool()
    if (isLeash || !entities.has(riderId)) return undefined

    const updates: Update[] = []
    const formerId = vehicles.get(riderId)
    vehicles.delete(riderId)
    if (formerId !== undefined && formerId !== vehicleId && entities.has(formerId)) {
      updates.push({ kind: 'passengers', vehicleId: formerId, passengerIds: [] })
    }
    if (entities.has(vehicleId)) {
      vehicles.set(riderId, vehicleId)
      updates.push({ kind: 'passengers', vehicleId, passengerIds: [riderId] })
    }
    return updates
  },

  entity_status(packet) {
    const entityId = packet.i32()
    return packet.u8() === deathStatus ? { kind: 'entity-death', entityId } : undefined
  },

  entity_equipment(packet) {
    const entityId = packet.about('entity', packet.varint())
    const updates: Update[] = []
    packet.asFarAsPossible(() => {
      for (let hasMore = true; hasMore;) {
        const id = readSlotId(packet)
        const slot = (packet.rules.offhand ? slots : oneHandedSlots)[id & ~moreEquipmentBit]
        const item = readItem(packet)
        if (slot) updates.push({ kind: 'equipment', entityId, slot, item })
        hasMore = packet.rules.equipmentLists && (id & moreEquipmentBit) !== 0
      }
    })
    return updates
  },
}

function readSlotId(packet: Packet): number {
  if (packet.rules.equipmentLists) return packet.u8()
  return packet.rules.offhand ? packet.varint() : packet.i16()
}
