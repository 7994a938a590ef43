import type { EntityData, EntityUpdate, EquipmentSlot, Item, Position } from '../../protocol/updates.js'
import { edited } from '../edit.js'
import { withProblem } from '../problems.js'
import { patched, same } from '../same.js'
import type { Entity, View } from '../state.js'
import { entityById, entityByUuid, vehicleOf } from './lookup.js'

type Spawn = Extract<EntityUpdate, { kind: 'entity-spawn' }>

/** Changes some of an entity's fields. The view stays the same if they already have these values. */
function editEntity(
  view: View,
  entityId: number,
  change: (entity: Entity) => Partial<Omit<Entity, 'profile'>>,
): View {
  if (entityId === view.self.entityId) {
    const self = patched(view.self, change(view.self))
    return self === view.self ? view : edited(view, { self })
  }
  const entity = view.entities.get(entityId)
  if (!entity) return view
  const next = patched(entity, change(entity))
  return next === entity ? view : edited(view, { entities: view.entities.set(entityId, next) })
}

function dismount(view: View, entityId: number): View {
  const vehicleId = entityById(view, entityId)?.vehicleId ?? null
  if (vehicleId === null) return view
  const onFoot = editEntity(view, entityId, () => ({ vehicleId: null }))
  return editEntity(onFoot, vehicleId, ({ passengerIds }) => ({
    passengerIds: passengerIds.filter((id) => id !== entityId),
  }))
}

/** Takes an entity off its vehicle, and its passengers off it. */
export function detach(view: View, entityId: number): View {
  const passengerIds = entityById(view, entityId)?.passengerIds ?? []
  return [entityId, ...passengerIds].reduce(dismount, view)
}

export function removeEntity(view: View, entityId: number): View {
  const entity = view.entities.get(entityId)
  if (!entity) return view
  const next = detach(view, entityId)
  const index = next.entityIdByUuid
  const indexed = entity.uuid !== null && index.get(entity.uuid) === entityId
  return edited(next, {
    entities: next.entities.delete(entityId),
    entityIdByUuid: indexed ? index.delete(entity.uuid) : index,
  })
}

export function spawnEntity(view: View, { entityId, uuid, type, position }: Spawn, at: number): View {
  const { rules } = view.client
  const isPlayer = type.name === 'player'
  const profile = (isPlayer && uuid !== null && view.players.get(uuid)?.profile) || null
  if (isPlayer && !profile) {
    const message = `The player entity ${entityId} (${uuid}) was spawned without player info, so it never appears. Add its player info first; the entry can be unlisted or removed afterwards.`
    const failure = rules.spawnWithoutEntryThrows ? 'throw' : 'warning'
    return withProblem(view, { rule: 'spawn-without-player-info', failure, message }, at)
  }
  if (entityId === view.self.entityId) return view

  const next = removeEntity(view, entityId)
  const twin = uuid !== null && rules.entityUuidsAreUnique ? entityByUuid(next, uuid) : undefined
  if (twin) {
    const message = `The ${type.name} entity ${entityId} has the UUID ${uuid}, which entity ${twin.entityId} still has, so it never appears. Remove the old entity first, or use another UUID.`
    return withProblem(next, { rule: 'entity-uuid-duplicate', failure: 'warning', message }, at)
  }
  const entity = {
    entityId,
    uuid,
    type,
    profile,
    position,
    data: {},
    equipment: {},
    vehicleId: null,
    passengerIds: [],
  }
  return edited(next, {
    entities: next.entities.set(entityId, entity),
    entityIdByUuid: uuid === null ? next.entityIdByUuid : next.entityIdByUuid.set(uuid, entityId),
  })
}

export function setEntityData(view: View, entityId: number, data: EntityData): View {
  return editEntity(view, entityId, (entity) => ({ data: patched(entity.data, data) }))
}

export function moved(from: Position, to: Position, relative: readonly (keyof Position)[]): Position {
  if (relative.length === 0) return to
  const along = (axis: keyof Position): number => (relative.includes(axis) ? from[axis] + to[axis] : to[axis])
  return { x: along('x'), y: along('y'), z: along('z') }
}

export function moveEntity(
  view: View,
  entityId: number,
  to: Position,
  relative: readonly (keyof Position)[],
): View {
  const from = entityById(view, entityId)?.position
  if (!from) return view
  const position = moved(from, to, relative)
  // Servers repeat the place of everyone who stands still.
  const stays = position.x === from.x && position.y === from.y && position.z === from.z
  return stays ? view : editEntity(view, entityId, () => ({ position }))
}

export function equip(view: View, entityId: number, slot: EquipmentSlot, item: Item | null): View {
  return editEntity(view, entityId, (entity) => {
    const equipment = { ...entity.equipment }
    if (item) equipment[slot] = item
    else delete equipment[slot]
    return { equipment }
  })
}

function mount(view: View, passengerId: number, vehicleId: number): View {
  const passenger = entityById(view, passengerId)
  if (!passenger) return view
  // The client refuses a ring of riders. Only an entity that is ridden, or the vehicle itself, can close one.
  const mayCloseRing = passenger.passengerIds.length > 0 || passengerId === vehicleId
  for (let below = entityById(view, vehicleId); below && mayCloseRing; below = vehicleOf(view, below)) {
    if (below === passenger) return view
  }
  const seated = editEntity(dismount(view, passengerId), passengerId, () => ({ vehicleId }))
  return editEntity(seated, vehicleId, ({ passengerIds }) => ({
    passengerIds: [...passengerIds, passengerId],
  }))
}

export function setPassengers(
  view: View,
  vehicleId: number,
  passengerIds: readonly number[],
  at: number,
): View {
  const vehicle = entityById(view, vehicleId)
  if (!vehicle) {
    if (!view.client.rules.unknownVehicleWarns) return view
    const message = `Passengers were set for entity ${vehicleId}, which the client does not have. Spawn the vehicle for this player first, and set its passengers again each time it comes into range.`
    return withProblem(view, { rule: 'passengers-unknown-vehicle', failure: 'warning', message }, at)
  }
  const emptied = vehicle.passengerIds.reduce(dismount, view)
  const next = passengerIds.reduce((seated, id) => mount(seated, id, vehicleId), emptied)
  return same(entityById(next, vehicleId)?.passengerIds, vehicle.passengerIds) ? view : next
}
