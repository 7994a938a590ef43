import { carrierIdOf, objectiveIn, slots, teamOf, type View } from '../../../view/index.js'
import type { Frame } from '../../reader.js'

/** What a frame can have changed, so that only those things are drawn and compared. */
export interface Scope {
  /** Set by a login, a respawn or a return to configuration. */
  everything: boolean
  allRows: boolean
  allNametags: boolean
  readonly allBodies: boolean
  readonly uuids: Set<string>
  readonly entityIds: Set<number>
  /** Team members and score holders whose row or nametag may differ. */
  readonly names: Set<string>
  readonly teams: Set<string>
  /** Holders by objective. */
  readonly scores: Map<string, Set<string>>
}

export function scopeOf({ updates, before, after }: Frame): Scope {
  const scope: Scope = {
    everything: false,
    allRows: slotChanged(before, after, slots.list),
    allNametags: slotChanged(before, after, slots.belowName) || viewerChanged(before, after),
    allBodies: before.self.gameMode !== after.self.gameMode,
    uuids: new Set(),
    entityIds: new Set(),
    names: new Set(),
    teams: new Set(),
    scores: new Map(),
  }
  const addEntity = (entityId: number): void => {
    scope.entityIds.add(entityId)
    for (const view of [before, after]) {
      scope.entityIds.add(carrierIdOf(view, entityId))
      const entity = entityId === view.self.entityId ? view.self : view.entities.get(entityId)
      // Until 1.21.3 a row's hat follows the entity.
      if (entity?.profile && entity.uuid) scope.uuids.add(entity.uuid)
      for (const rider of entity?.passengerIds ?? []) if (!scope.entityIds.has(rider)) addEntity(rider)
    }
  }
  const addScore = (objective: string, holder: string): void => {
    scope.scores.set(objective, (scope.scores.get(objective) ?? new Set<string>()).add(holder))
    scope.names.add(holder)
  }

  for (const update of updates) {
    switch (update.kind) {
      case 'login':
      case 'respawn':
      case 'reconfigure':
        scope.everything = true
        break
      case 'players':
        for (const { uuid } of update.changes) scope.uuids.add(uuid)
        break
      case 'players-remove':
        for (const uuid of update.uuids) scope.uuids.add(uuid)
        break
      case 'team-create':
      case 'team-update':
      case 'team-remove':
      case 'team-join':
      case 'team-leave': {
        scope.teams.add(update.name)
        const restyled = update.kind !== 'team-join' && update.kind !== 'team-leave'
        for (const member of (restyled && before.teams.get(update.name)?.members) || [])
          scope.names.add(member)
        for (const member of 'members' in update ? update.members : []) {
          scope.names.add(member)
          scope.teams.add(teamOf(before, member)?.name ?? update.name)
        }
        break
      }
      case 'score':
        addScore(update.objective, update.holder)
        break
      case 'score-reset':
        for (const objective of before.objectives.keys()) addScore(objective, update.holder)
        break
      case 'objective-remove':
        for (const holder of before.objectives.get(update.name)?.scores.keys() ?? [])
          addScore(update.name, holder)
        break
      case 'entity-spawn':
      case 'entity-data':
      case 'entity-move':
      case 'equipment':
        addEntity(update.entityId)
        break
      case 'entities-remove':
        update.entityIds.forEach(addEntity)
        break
      case 'passengers':
        ;[update.vehicleId, ...update.passengerIds].forEach(addEntity)
        for (const rider of update.passengerIds) {
          const left = before.entities.get(rider)?.vehicleId
          if (typeof left === 'number') addEntity(left)
        }
    }
  }
  return scope
}

function slotChanged(before: View, after: View, slot: number): boolean {
  const [old, now] = [objectiveIn(before, slot), objectiveIn(after, slot)]
  return old?.settings !== now?.settings || old?.name !== now?.name
}

/** Which tags show depends on where the viewer is, on its team, and on whether it is a spectator. */
function viewerChanged(before: View, after: View): boolean {
  const standing = (view: View): unknown[] => [
    view.self.position,
    view.self.placed,
    view.self.vehicleId === null || view.entities,
    teamOf(view, view.self.profile.name)?.name,
    view.players.get(view.self.uuid ?? '')?.gameMode,
  ]
  const old = standing(before)
  return standing(after).some((part, index) => part !== old[index])
}
