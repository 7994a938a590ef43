import { updateBoard } from './board/update.js'
import { canSee, outfitOf } from './looks.js'
import type { Outfit } from './outfit.js'
import type { OnlinePlayer } from './player.js'
import {
  addEntry,
  removeEntity,
  removeEntry,
  setListName,
  setSneaking,
  showHelmet,
  showSkinLayers,
  spawnPlayer,
  trackWaypoint,
  untrackWaypoint,
} from './wire/players.js'
import type { World } from './world.js'

/** The parts of a player that a faulty plugin leaves on a client. */
export interface Leftovers {
  readonly entry?: boolean
  readonly entity?: boolean
  readonly waypoint?: boolean
}

/** Sends the viewer whatever it lacks of the player: entry, entity and waypoint. */
export function show(world: World, player: OnlinePlayer, viewer: OnlinePlayer): void {
  if (!canSee(viewer, player)) return
  const { connection } = viewer
  const outfit = outfitOf(world, player, viewer)
  const isNew = !viewer.entries.has(player)
  if (isNew) list(player, viewer, outfit)
  if (viewer === player) return

  const { uuid } = viewer.entries.get(player) ?? outfit
  if (!viewer.entities.has(player)) {
    spawnPlayer(connection, player.entityId, uuid, player.position)
    if (player.isSneaking) setSneaking(connection, player.entityId, true)
    if (!(player.nick && world.has('lost-layers'))) showSkinLayers(connection, player.entityId)
    if (player.helmet && !(player.nick && world.has('lost-armour')))
      showHelmet(connection, player.entityId, player.helmet)
    viewer.entities.add(player)
  }
  if (!viewer.waypoints.has(player)) {
    trackWaypoint(connection, uuid, player.position)
    viewer.waypoints.set(player, uuid)
  }
  if (isNew && world.has('profile') && outfit.name !== player.name) {
    // The entity has copied the nick by now, so only the entry holds the real name.
    removeEntry(connection, uuid)
    list(player, viewer, { ...outfit, name: player.name })
  }
}

function list(player: OnlinePlayer, viewer: OnlinePlayer, outfit: Outfit): void {
  addEntry(viewer.connection, outfit)
  viewer.entries.set(player, outfit)
}

export function hide(player: OnlinePlayer, viewer: OnlinePlayer, leftovers: Leftovers = {}): void {
  const { connection } = viewer
  const waypoint = viewer.waypoints.get(player)
  const outfit = viewer.entries.get(player)
  if (!leftovers.waypoint && waypoint) {
    untrackWaypoint(connection, waypoint)
    viewer.waypoints.delete(player)
  }
  if (!leftovers.entity && viewer.entities.delete(player)) removeEntity(connection, player.entityId)
  if (!leftovers.entry && outfit) {
    removeEntry(connection, outfit.uuid)
    viewer.entries.delete(player)
  }
}

export function setVanished(world: World, player: OnlinePlayer, isVanished: boolean): void {
  player.isVanished = isVanished
  const leftovers = {
    entry: world.has('vanish-entry'),
    entity: world.has('vanish-entity'),
    waypoint: world.has('vanish-waypoint'),
  }
  for (const viewer of world.othersThan(player)) {
    if (canSee(viewer, player)) show(world, player, viewer)
    else hide(player, viewer, leftovers)
    updateBoard(world, viewer)
  }
}

/** Changes the list name alone, for everyone who has the player's entry. */
export function sendListName(world: World, player: OnlinePlayer): void {
  for (const viewer of world.players) {
    const entry = viewer.entries.get(player)
    if (entry) setListName(viewer.connection, entry.uuid, outfitOf(world, player, viewer).listName)
  }
}
