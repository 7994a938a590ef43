import { announce } from './announce.js'
import { gameName } from './looks.js'
import type { OnlinePlayer } from './player.js'
import { hide, show } from './presence.js'
import { setSneaking, showDeath, showHelmet } from './wire/players.js'
import { sendArrival, sendDeath, sendRespawn } from './wire/self.js'
import { translated } from './wording.js'
import type { World } from './world.js'

const deathKey = 'death.attack.generic'

const watchersOf = (world: World, player: OnlinePlayer): OnlinePlayer[] =>
  world.players.filter((viewer) => viewer.entities.has(player))

export function die(world: World, player: OnlinePlayer): void {
  if (player.isDead) return
  player.isDead = true
  announce(world, player, deathKey)
  sendDeath(player.connection, player.entityId, translated(deathKey, [gameName(world, player, player)]))
  for (const viewer of watchersOf(world, player)) showDeath(viewer.connection, player.entityId)
}

export function respawn(world: World, player: OnlinePlayer): void {
  if (!player.isDead) return
  player.isDead = false
  sendRespawn(player.connection, { keepsData: false })
  sendArrival(player.connection, player.position)
  for (const viewer of watchersOf(world, player)) {
    // The new entity copies its name from the entry, which the `profile` fault has to renew first.
    hide(player, viewer, { entry: !world.has('profile'), waypoint: true })
    show(world, player, viewer)
  }
}

export function wear(world: World, player: OnlinePlayer, helmet: string): void {
  player.helmet = helmet
  for (const viewer of watchersOf(world, player)) showHelmet(viewer.connection, player.entityId, helmet)
}

export function sneak(world: World, player: OnlinePlayer, isSneaking: boolean): void {
  if (isSneaking === (player.isSneaking ?? false)) return
  player.isSneaking = isSneaking
  for (const viewer of watchersOf(world, player)) setSneaking(viewer.connection, player.entityId, isSneaking)
}
