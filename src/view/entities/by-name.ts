import { cursorOver } from '../follow.js'
import { nothing } from '../map-diff.js'
import { keptForClient } from '../memo.js'
import type { Entity, View } from '../state.js'

/** Entity ids by some text. */
class IdsByText {
  readonly #ids = new Map<string, Set<number>>()

  get(key: string | null): Iterable<number> {
    return (key !== null && this.#ids.size > 0 && this.#ids.get(key)) || nothing
  }

  get all(): number[] {
    return [...this.#ids.values()].flatMap((ids) => [...ids])
  }

  move(entityId: number, from: string | null | undefined, to: string | null | undefined): void {
    if (from === to) return
    if (typeof from === 'string') {
      const ids = this.#ids.get(from)
      if (ids?.delete(entityId) && ids.size === 0) this.#ids.delete(from)
    }
    if (typeof to === 'string') this.#ids.set(to, (this.#ids.get(to) ?? new Set<number>()).add(entityId))
  }
}

const keptIndex = keptForClient(() => ({
  byName: new IdsByText(),
  byUuid: new IdsByText(),
  pets: new IdsByText(),
  cursor: cursorOver(({ entities }) => entities),
}))

function indexOf(view: View): Record<'byName' | 'byUuid' | 'pets', IdsByText> {
  const index = keptIndex(view)
  for (const [entityId, old, next] of index.cursor(view)) {
    index.byName.move(entityId, old?.profile?.name, next?.profile?.name)
    index.byUuid.move(entityId, old?.uuid, next?.uuid)
    index.pets.move(entityId, old?.data.ownerUuid, next?.data.ownerUuid)
  }
  return index
}

/** The ids of the other entities that have this profile name or UUID. */
export function idsKnownAs(view: View, name: string): Iterable<number> {
  const { byName, byUuid } = indexOf(view)
  const named = byName.get(name)
  const owning = byUuid.get(name)
  return named === nothing ? owning : owning === nothing ? named : [...named, ...owning]
}

/** The same as entities, by rising id. */
export const entitiesKnownAs = (view: View, name: string): Entity[] =>
  [...idsKnownAs(view, name)].sort((a, b) => a - b).map((entityId) => view.entities.get(entityId)!)

export const petsOf = (view: View, { uuid }: Pick<Entity, 'uuid'>): Iterable<number> =>
  indexOf(view).pets.get(uuid)

export const tamedIn = (view: View): readonly number[] => indexOf(view).pets.all
