import type { Entity, View } from '../state.js'

/** Any entity, the viewer's own included. */
export function entityById(view: View, entityId: number): Entity | undefined {
  return entityId === view.self.entityId ? view.self : view.entities.get(entityId)
}

export function entityByUuid(view: View, uuid: string): Entity | undefined {
  if (uuid === view.self.uuid) return view.self
  const entityId = view.entityIdByUuid.get(uuid)
  return entityId === undefined ? undefined : view.entities.get(entityId)
}

export function vehicleOf(view: View, { vehicleId }: Entity): Entity | undefined {
  return vehicleId === null ? undefined : entityById(view, vehicleId)
}

/** The name under which teams and scores know an entity. */
export const scoreboardName = (entity: Entity): string | null => entity.profile?.name ?? entity.uuid
