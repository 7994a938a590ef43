import type { Changes } from '../changes.js'
import { type Cursor, cursorOver, Follower } from '../follow.js'
import { changedKeys, keysWhere, nothing } from '../map-diff.js'
import { keptForClient } from '../memo.js'
import { same } from '../same.js'
import { slots } from '../scoreboard/objectives.js'
import { teamOf } from '../scoreboard/teams.js'
import type { Entity, View } from '../state.js'
import { idsKnownAs, petsOf } from './by-name.js'
import { entityById } from './lookup.js'
import { positionOf } from './seats.js'
import { carrierIdOf } from './stacks.js'

/** Names the entities whose nametag, body or outline may differ. */
export const entityCursor = (): Cursor<number> => cursorOver((changes) => redrawnEntities(changes, true))

/** The same without the entities of which only the score differs. */
export const bodyCursor = (): Cursor<number> => cursorOver((changes) => redrawnEntities(changes, false))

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

function redrawnEntities(changes: Changes, withScores: boolean): readonly number[] {
  const { before, after, restyled, entities } = changes
  const { self } = after
  const holders = withScores ? changes.rescoredIn(slots.belowName) : nothing
  const modes = keysWhere('gameMode', changes.players)
  const mayBeViewer =
    before.self !== self ||
    self.vehicleId !== null ||
    restyled.includes(self.profile.name) ||
    modes.includes(self.uuid ?? '')
  if (!holders || (mayBeViewer && !same(standpointOf(before), standpointOf(after))))
    return [before, after].flatMap((view) => [view.self.entityId, ...view.entities.keys()])

  const ids: number[] = []
  for (const [, old, next] of entities) {
    if (old && (!next || old.vehicleId !== null)) add(ids, before, old)
    if (next) addWithRiders(ids, after, next)
  }
  // A server can give the viewer an owner too.
  if (before.self !== self || self.data.ownerUuid) {
    add(ids, before, before.self)
    addWithRiders(ids, after, self)
  }
  for (const name of holders) addKnownAs(ids, after, name)
  for (const name of restyled) addKnownAs(ids, after, name)
  for (const uuid of modes) addKnownAs(ids, after, uuid)
  for (const uuid of changedKeys(before.entityIdByUuid, after.entityIdByUuid)) addKnownAs(ids, after, uuid)
  return ids
}

function add(ids: number[], view: View, { entityId, vehicleId }: Entity): void {
  if (ids.at(-1) !== entityId) ids.push(entityId)
  if (vehicleId !== null) ids.push(carrierIdOf(view, entityId))
}

/** A pet wears its owner's team. */
function addWithPets(ids: number[], view: View, entity: Entity): void {
  add(ids, view, entity)
  for (const id of petsOf(view, entity)) add(ids, view, view.entities.get(id)!)
}

function addKnownAs(ids: number[], view: View, name: string): void {
  for (const id of idsKnownAs(view, name)) addWithPets(ids, view, view.entities.get(id)!)
  for (const id of petsOf(view, { uuid: name })) add(ids, view, view.entities.get(id)!)
  if (name === view.self.profile.name) addWithPets(ids, view, view.self)
}

/** Riders move with their vehicle. It does not recurse, since a stack can be deeper than the call stack. */
function addWithRiders(ids: number[], view: View, entity: Entity): void {
  addWithPets(ids, view, entity)
  if (entity.passengerIds.length === 0) return
  const riders = [...entity.passengerIds]
  for (const id of riders) {
    ids.push(id)
    for (const next of entityById(view, id)?.passengerIds ?? nothing) riders.push(next)
  }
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
