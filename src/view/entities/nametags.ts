import type { Text } from '../../text/drawn.js'
import { memoisedEach } from '../memo.js'
import type { Nametag } from '../snapshot-types.js'
import type { Entity, View } from '../state.js'
import { ofEveryEntity } from './changes.js'
import { linesOf, type WorldLine } from './lines.js'
import { entityById } from './lookup.js'
import { keepsOwnTag, stackOn } from './stacks.js'

// Gives back the last tag when nothing in it differs, as after a move.
const settled = memoisedEach((_client, _data: Entity['data'], nametag: Nametag) => nametag)

/** Top first, with the entity's own below-name line last. */
function linesOn(view: View, carrier: Entity): WorldLine[] {
  if (!keepsOwnTag(carrier)) return []
  const own = linesOf(view, carrier)
  const below = own.at(-1)?.belowName ? own.pop() : undefined
  const riders = carrier.passengerIds.length > 0 ? stackOn(view, carrier).slice(1) : []
  const lines =
    riders.length > 0
      ? own.concat(riders.flatMap((rider) => linesOf(view, rider).map(({ text, y }) => ({ text, y }))))
      : own
  if (lines.length > 1) lines.sort((a, b) => b.y - a.y)
  if (below) lines.push(below)
  return lines
}

/** The lines of `nametagOf` alone, which is cheaper. */
export function nametagLinesOf(view: View, entityId: number): Text[] {
  const entity = entityById(view, entityId)
  return entity ? linesOn(view, entity).map(({ text }) => text) : []
}

/** The lines over one entity. Null if it shows none, or if its lines belong to the entity that it rides. */
export function nametagOf(view: View, entityId: number): Nametag | null {
  const entity = entityById(view, entityId)
  const lines = entity ? linesOn(view, entity) : []
  const last = lines.at(-1)
  if (!entity || !last) return null
  return settled(view.client, entity.data, {
    entityId,
    uuid: entity.uuid,
    entityType: entity.type.name,
    lines: lines.map(({ text }) => text),
    belowName: last.belowName ? last.text : null,
    dim: entity.data.sneaking === true,
  })
}

/** Every nametag and hologram in range, by rising entity id. */
export const nametagsOf = ofEveryEntity(nametagOf)
