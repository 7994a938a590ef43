import type { Entity, View } from '../../../view/index.js'

/** Finds entities by the name that teams and scores know them by, without a scan for each packet. */
export class EntityIndex {
  readonly #idsByName = new Map<string, Set<number>>()
  /** Tamed animals take their owner's team, so any change can reach them. */
  readonly tamed = new Set<number>()

  /** `view` is the one that it is true of. */
  constructor(public view: View) {
    for (const entity of view.entities.values()) this.#add(entity)
  }

  named(name: string): Iterable<number> {
    return this.#idsByName.get(name) ?? []
  }

  update(entityIds: Iterable<number>, after: View): void {
    const before = this.view
    this.view = after
    for (const entityId of entityIds) {
      const [old, now] = [before.entities.get(entityId), after.entities.get(entityId)]
      if (old) this.#remove(old)
      if (now) this.#add(now)
    }
  }

  #add(entity: Entity): void {
    const name = nameOf(entity)
    this.#idsByName.set(name, (this.#idsByName.get(name) ?? new Set<number>()).add(entity.entityId))
    if (entity.data.ownerUuid) this.tamed.add(entity.entityId)
  }

  #remove(entity: Entity): void {
    const ids = this.#idsByName.get(nameOf(entity))
    ids?.delete(entity.entityId)
    if (ids?.size === 0) this.#idsByName.delete(nameOf(entity))
    this.tamed.delete(entity.entityId)
  }
}

const nameOf = ({ profile, uuid }: Entity): string => profile?.name ?? uuid ?? ''
