import { memoisedEach } from '../memo.js'
import type { Nametag } from '../snapshot-types.js'
import type { Entity, View } from '../state.js'
import { ofEveryEntity } from './changes.js'
import { linesOf } from './lines.js'
import { entityById } from './lookup.js'
import { keepsOwnTag, stackOn } from './stacks.js'

// Gives back the last tag when nothing in it differs, as after a move.
const settled = memoisedEach((_client, _data: Entity['data'], nametag: Nametag) => nametag)

function nametagOn(view: View, carrier: Entity): Nametag | null {
  if (!keepsOwnTag(carrier)) return null
  const own = linesOf(view, carrier)
  const riders = carrier.passengerIds.length > 0 ? stackOn(view, carrier).slice(1) : []
  const all = riders.length > 0 ? own.concat(riders.flatMap((rider) => linesOf(view, rider))) : own
  const below = own.find((line) => line.belowName)
  const lines = all.filter((line) => line !== below)
  if (lines.length > 1) lines.sort((a, b) => b.y - a.y)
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

/** Every nametag and hologram in range, by rising entity id. */
export const nametagsOf = ofEveryEntity(nametagOf)
