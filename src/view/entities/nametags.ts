import { cached, memoised, memoisedEach } from '../memo.js'
import { objectiveIn, slots } from '../scoreboard/objectives.js'
import type { Nametag } from '../snapshot-types.js'
import type { Entity, View } from '../state.js'
import { linesOf } from './lines.js'
import { entityById } from './lookup.js'
import { positionOf } from './seats.js'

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

/** What a tag depends on, beside other entities. */
function surroundingsOf(view: View): readonly unknown[] {
  const { self, teams, players } = view
  // A viewer who rides moves with the vehicle.
  const { x, y, z } = positionOf(view, self)
  return [self, x, y, z, teams, objectiveIn(view, slots.belowName), players.get(self.uuid ?? '')?.gameMode]
}

/** The tags drawn since the surroundings last changed. One mob's step then costs no other entity's tag. */
const knownTagsOf = cached(surroundingsOf, () => new WeakMap<Entity, Nametag | null>())

const standsAlone = ({ vehicleId, passengerIds, data }: Entity): boolean =>
  vehicleId === null && passengerIds.length === 0 && !data.tamed

/** Every nametag and hologram in range, by rising entity id. */
export const nametagsOf = memoised(
  (view) => [view.entities, knownTagsOf(view)],
  (view): readonly Nametag[] => {
    const known = knownTagsOf(view)
    const nametags: Nametag[] = []
    const collect = (entity: Entity): void => {
      let nametag = known.get(entity)
      if (nametag === undefined) {
        nametag = nametagOn(view, entity)
        if (standsAlone(entity)) known.set(entity, nametag)
      }
      if (nametag) nametags.push(nametag)
    }
    collect(view.self)
    view.entities.forEach(collect)
    return nametags.sort((a, b) => a.entityId - b.entityId)
  },
)
