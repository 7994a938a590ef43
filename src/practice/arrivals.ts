import type { Component } from '../text/component.js'
import { announce } from './announce.js'
import { updateBoard } from './board/update.js'
import { sendInNickedOrder } from './nicks/nicked-order.js'
import { ownOutfit } from './outfit.js'
import type { OnlinePlayer } from './player.js'
import { hide, show } from './presence.js'
import { defaultRankOf, type Rank } from './ranks.js'
import type { ClientConnection } from './wire/connection.js'
import { sendArrival, sendLogin } from './wire/self.js'
import { translated } from './wording.js'
import type { World } from './world.js'

// There are no chunks. Above the build limit a vanilla client does not wait for one.
const spawnHeight = 400
const spawnGridWidth = 4
const reapplyTicks = 5

export function rankOf(world: World, name: string): Rank {
  const ranks = world.settings.ranks ?? {}
  return (Object.hasOwn(ranks, name) ? ranks[name] : undefined) ?? defaultRankOf(name)
}

export function join(world: World, connection: ClientConnection, name: string): OnlinePlayer {
  const namesake = world.players.find((player) => player.name === name)
  if (namesake) kick(world, namesake, translated('multiplayer.disconnect.duplicate_login'))

  const entityId = world.nextEntityId++
  const player: OnlinePlayer = {
    connection,
    name,
    entityId,
    own: ownOutfit(name),
    rank: rankOf(world, name),
    // Close enough together for everyone to see the line below each name.
    position: {
      x: entityId % spawnGridWidth,
      y: spawnHeight,
      z: Math.floor(entityId / spawnGridWidth) % spawnGridWidth,
    },
    joinedAt: Date.now(),
    nick: world.keptNicks.get(name),
    entries: new Map(),
    entities: new Set(),
    waypoints: new Map(),
  }
  sendLogin(connection, entityId)
  announce(world, player, 'multiplayer.player.joined', { color: 'yellow' })
  world.players.push(player)
  for (const other of world.players) {
    show(world, other, player)
    show(world, player, other)
  }
  for (const viewer of world.players) updateBoard(world, viewer)
  sendArrival(connection, player.position)

  if (player.nick && world.styleName === 'nicked') {
    world.later(reapplyTicks, player, () => sendInNickedOrder(world, player, () => {}))
  }
  connection.onClose(() => quit(world, player))
  return player
}

export function kick(world: World, player: OnlinePlayer, reason: Component): void {
  player.connection.disconnect(reason)
  quit(world, player)
}

function quit(world: World, player: OnlinePlayer): void {
  const index = world.players.indexOf(player)
  if (index < 0) return
  world.players.splice(index, 1)

  const keepsNicks = (world.settings.keepNicks ?? world.style.keepsNicks) && !world.has('lost-nick')
  if (keepsNicks && player.nick) world.keptNicks.set(player.name, player.nick)
  else world.keptNicks.delete(player.name)

  announce(world, player, 'multiplayer.player.left', { color: 'yellow' })
  for (const viewer of world.players) {
    hide(player, viewer)
    updateBoard(world, viewer)
  }
}
