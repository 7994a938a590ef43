import { type Cursor, cursorOver, Follower, nothing } from '../follow.js'
import { changedKeys, differencesIn, keysWhere } from '../map-diff.js'
import { keptForClient } from '../memo.js'
import { same } from '../same.js'
import { rescoredIn, restyledMembers } from '../scoreboard/changes.js'
import { slots } from '../scoreboard/objectives.js'
import { teamOf } from '../scoreboard/teams.js'
import type { Entity, View } from '../state.js'
import { idsKnownAs } from './by-name.js'
import { entityById } from './lookup.js'
import { positionOf } from './seats.js'
import { carrierIdOf } from './stacks.js'

/** Names the entities whose nametag, body or outline may differ. */
export const entityCursor = (): Cursor<number> => cursorOver(redrawnEntities)

/** A reader of what each entity draws, by rising entity id. It gives the same array until an item differs. */
export function ofEveryEntity<Item>(
  read: (view: View, entityId: number) => Item | null,
): (view: View) => readonly Item[] {
  const followerOf = keptForClient(
    () =>
      new Follower(entityCursor(), (view, entityId): readonly Item[] => {
        const item = read(view, entityId)
        return item === null ? nothing : [item]
      }),
  )
  return (view) => followerOf(view).moveTo(view).items
}

function redrawnEntities(before: View, after: View): readonly number[] {
  const holders = rescoredIn(slots.belowName, before, after)
  const members = restyledMembers(before, after)
  const uuids = keysWhere('gameMode', before.players, after.players).concat(
    changedKeys(before.entityIdByUuid, after.entityIdByUuid),
  )
  const { self } = after
  const mayBeViewer =
    before.self !== self ||
    self.vehicleId !== null ||
    members.includes(self.profile.name) ||
    uuids.includes(self.uuid ?? '')
  if (!holders || (mayBeViewer && !same(standpointOf(before), standpointOf(after))))
    return [before, after].flatMap((view) => [view.self.entityId, ...view.entities.keys()])

  const ids: number[] = []
  const add = (view: View, entity: Entity | undefined): void => {
    if (!entity) return
    ids.push(entity.entityId)
    if (entity.vehicleId !== null) ids.push(carrierIdOf(view, entity.entityId))
  }
  /** A pet wears its owner's team. */
  const addWithPets = (entity: Entity | undefined): void => {
    add(after, entity)
    for (const id of entity?.uuid ? idsKnownAs(after, entity.uuid) : nothing)
      if (id !== entity?.entityId) add(after, after.entities.get(id))
  }
  /** Riders move with their vehicle. A stack can be deeper than the call stack. */
  const addWithRiders = (entity: Entity | undefined): void => {
    addWithPets(entity)
    const riders = [...(entity?.passengerIds ?? nothing)]
    for (const id of riders) {
      ids.push(id)
      for (const next of entityById(after, id)?.passengerIds ?? nothing) riders.push(next)
    }
  }

  for (const [, old, next] of differencesIn(before.entities, after.entities)) {
    if (!next || old?.vehicleId !== null) add(before, old)
    addWithRiders(next)
  }
  if (before.self !== self) addWithRiders(self)
  if (before.self.vehicleId !== self.vehicleId) add(before, before.self)
  for (const names of [holders, members, uuids]) {
    for (const name of names) {
      for (const id of idsKnownAs(after, name)) addWithPets(after.entities.get(id))
      if (name === self.profile.name) addWithPets(self)
    }
  }
  return ids
}

/** What every entity's look depends on: where the viewer is, its team, and whether it is a spectator. */
function standpointOf(view: View): unknown[] {
  const { self } = view
  const team = teamOf(view, self.profile.name)
  return [
    [self.entityId, self.uuid, self.profile.name, self.placed, positionOf(view, self)],
    [team?.name, team?.settings.collision],
    [self.gameMode, view.players.get(self.uuid ?? '')?.gameMode],
  ]
}
