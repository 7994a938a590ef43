import { cursorOver, nothing } from '../follow.js'
import { differencesIn } from '../map-diff.js'
import { keptForClient } from '../memo.js'
import type { Entity, View } from '../state.js'

const namesOf = (entity: Entity | undefined): string[] =>
  [entity?.profile?.name, entity?.uuid, entity?.data.ownerUuid].filter((name) => typeof name === 'string')

const sameNames = (a: Entity, b: Entity): boolean =>
  a.profile === b.profile && a.uuid === b.uuid && a.data.ownerUuid === b.data.ownerUuid

const indexOf = keptForClient(() => ({
  idsByName: new Map<string, Set<number>>(),
  cursor: cursorOver((before, after) => differencesIn(before.entities, after.entities)),
}))

/** The ids of the other entities that have this profile name or UUID, or whose owner has this UUID. */
export function idsKnownAs(view: View, name: string): Iterable<number> {
  const { idsByName, cursor } = indexOf(view)
  for (const [entityId, old, next] of cursor(view)) {
    if (old && next && sameNames(old, next)) continue
    for (const gone of namesOf(old)) {
      const ids = idsByName.get(gone)
      if (ids?.delete(entityId) && ids.size === 0) idsByName.delete(gone)
    }
    for (const come of namesOf(next))
      idsByName.set(come, (idsByName.get(come) ?? new Set<number>()).add(entityId))
  }
  return idsByName.get(name) ?? nothing
}

/** The same as entities, by rising id. */
export const entitiesKnownAs = (view: View, name: string): Entity[] =>
  [...idsKnownAs(view, name)].sort((a, b) => a - b).map((entityId) => view.entities.get(entityId)!)
