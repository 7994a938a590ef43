import type { Entity, View } from '../state.js'
import { entityById } from './lookup.js'

/** Whether a passenger is someone in its own right, rather than a holder of its vehicle's lines. */
export function keepsOwnTag({ type, data, profile, vehicleId }: Entity): boolean {
  if (vehicleId === null || profile) return true
  return type.living && type.name !== 'armor_stand' && !data.invisible
}

/** An entity and all the line holders stacked on it. */
export function stackOn(view: View, carrier: Entity): Entity[] {
  const stack = [carrier]
  for (const { passengerIds } of stack) {
    for (const id of passengerIds) {
      const passenger = entityById(view, id)
      if (passenger && !keepsOwnTag(passenger)) stack.push(passenger)
    }
  }
  return stack
}

/** The id of the entity whose nametag holds this entity's lines: itself, or one that it is stacked on. */
export function carrierIdOf(view: View, entityId: number): number {
  let entity = entityById(view, entityId)
  while (entity && !keepsOwnTag(entity)) entity = entityById(view, entity.vehicleId!)
  return entity?.entityId ?? entityId
}
