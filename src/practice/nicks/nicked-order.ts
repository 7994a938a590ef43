import { updateBoard } from '../board/update.js'
import type { OnlinePlayer } from '../player.js'
import { hide, sendListName, show } from '../presence.js'
import {
  endLoadingScreen,
  sendAbilities,
  sendExperienceAndSlot,
  sendPosition,
  sendRespawn,
  sendVelocity,
} from '../wire/self.js'
import type { World } from '../world.js'
import { misbehaveAfterChange } from './misbehave.js'

const skinLookupTicks = 1
const viewerDelayTicks = 2

/** Nicked's order: the list name and the reply come first, and the nametag some ticks later. */
export function sendInNickedOrder(
  world: World,
  player: OnlinePlayer,
  reply: () => void,
  afterLookup: () => void = () => {},
): void {
  const refresh = (): void => {
    refreshSelf(world, player)
    world.later(viewerDelayTicks, player, () => refreshViewers(world, player))
  }
  sendListName(world, player)
  if (player.nick) {
    world.later(skinLookupTicks, player, () => {
      afterLookup()
      refresh()
    })
  } else refresh()
  reply()
}

// A client reloads its own skin only on a respawn.
function refreshSelf(world: World, player: OnlinePlayer): void {
  const { connection, entityId, position } = player
  hide(player, player)
  show(world, player, player)
  if (player.isDead) return
  sendRespawn(connection, { keepsData: true })
  sendPosition(connection, position, 0)
  sendAbilities(connection)
  sendVelocity(connection, entityId)
  endLoadingScreen(connection)
  world.later(1, player, () => {
    sendPosition(connection, position, 1)
    sendAbilities(connection)
    sendExperienceAndSlot(connection)
    sendVelocity(connection, entityId)
  })
}

function refreshViewers(world: World, player: OnlinePlayer): void {
  for (const viewer of world.othersThan(player)) {
    hide(player, viewer, { entity: world.has('stale-nametag') })
    show(world, player, viewer)
  }
  for (const viewer of world.players) updateBoard(world, viewer)
  misbehaveAfterChange(world, player)
}
