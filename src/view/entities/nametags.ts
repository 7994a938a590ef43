import { memoised, memoisedEach } from '../memo.js'
import { objectiveIn, slots } from '../scoreboard/objectives.js'
import type { Nametag } from '../snapshot-types.js'
import type { Entity, View } from '../state.js'
import { linesOf } from './lines.js'
import { entityById } from './lookup.js'

/** Whether a passenger is someone in its own right, rather than a holder of its vehicle's lines. */
function keepsOwnTag({ type, data, profile, vehicleId }: Entity): boolean {
  if (vehicleId === null || profile) return true
  return type.living && type.name !== 'armor_stand' && !data.invisible
}

/** An entity and all the line holders stacked on it. */
function stackOn(view: View, carrier: Entity): Entity[] {
  const stack = [carrier]
  for (const { passengerIds } of stack) {
    for (const id of passengerIds) {
      const passenger = entityById(view, id)
      if (passenger && !keepsOwnTag(passenger)) stack.push(passenger)
    }
  }
  return stack
}

// Gives back the last tag when nothing in it differs, as after a move.
const settled = memoisedEach((_client, _data: Entity['data'], nametag: Nametag) => nametag)

function nametagOn(view: View, carrier: Entity): Nametag | null {
  if (!keepsOwnTag(carrier)) return null
  const [own = [], ...carried] = stackOn(view, carrier).map((entity) => linesOf(view, entity))
  const below = own.find((line) => line.belowName)
  const lines = [...own, ...carried.flat()].filter((line) => line !== below).sort((a, b) => b.y - a.y)
  if (below) lines.push(below)
  if (lines.length === 0) return null
  return settled(view.client, carrier.data, {
    entityId: carrier.entityId,
    uuid: carrier.uuid,
    entityType: carrier.type.name,
    lines: lines.map((line) => line.text),
    belowName: below?.text ?? null,
    dim: carrier.data.sneaking === true,
  })
}

/** The lines over one entity. Null if it shows none, or if its lines belong to the entity that it rides. */
export function nametagOf(view: View, entityId: number): Nametag | null {
  const entity = entityById(view, entityId)
  return entity ? nametagOn(view, entity) : null
}

/** The id of the entity whose nametag holds this entity's lines: itself, or one that it is stacked on. */
export function carrierIdOf(view: View, entityId: number): number {
  let entity = entityById(view, entityId)
  while (entity && !keepsOwnTag(entity)) entity = entityById(view, entity.vehicleId!)
  return entity?.entityId ?? entityId
}

/** Every nametag and hologram in range, by rising entity id. */
export const nametagsOf = memoised(
  (view) => [
    view.entities,
    view.self,
    view.teams,
    objectiveIn(view, slots.belowName),
    view.players.get(view.self.uuid ?? '')?.gameMode,
  ],
  (view): readonly Nametag[] =>
    [view.self, ...view.entities.values()]
      .flatMap((entity) => nametagOn(view, entity) ?? [])
      .sort((a, b) => a.entityId - b.entityId),
)
