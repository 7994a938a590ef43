import type { Position } from '../../protocol/updates.js'
import { keptForClient } from '../memo.js'
import type { Entity, View } from '../state.js'
import { entityCursor } from './changes.js'
import { positionOf } from './seats.js'

const cellsPerBlock = 4
/** Cells that are this far apart share a key, which only adds candidates. */
const rowLength = 2 ** 24

const cellOf = ({ x, z }: Position): number =>
  Math.floor(x * cellsPerBlock) * rowLength + Math.floor(z * cellsPerBlock)

const around = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((z) => x * rowLength + z))

const gridOf = keptForClient(() => ({
  cursor: entityCursor(),
  cellById: new Map<number, number>(),
  entitiesByCell: new Map<number, Map<number, Entity>>(),
}))

/** The other entities within a quarter of a block of a place, seen from above, and some a little further. */
export function entitiesNear(view: View, position: Position): Entity[] {
  const { cursor, cellById, entitiesByCell } = gridOf(view)
  for (const entityId of cursor(view)) {
    const old = cellById.get(entityId) ?? NaN
    const left = entitiesByCell.get(old)
    if (left?.delete(entityId) && left.size === 0) entitiesByCell.delete(old)
    const entity = view.entities.get(entityId)
    cellById.delete(entityId)
    if (!entity) continue
    const cell = cellOf(positionOf(view, entity))
    cellById.set(entityId, cell)
    entitiesByCell.set(cell, (entitiesByCell.get(cell) ?? new Map<number, Entity>()).set(entityId, entity))
  }
  const near: Entity[] = []
  for (const step of around)
    for (const entity of entitiesByCell.get(cellOf(position) + step)?.values() ?? []) near.push(entity)
  return near
}
