import { text } from '../../text/component.js'
import { updateBoard } from '../board/update.js'
import { canSee, nickSeen } from '../looks.js'
import { randomUuid } from '../outfit.js'
import type { OnlinePlayer } from '../player.js'
import { hide, show } from '../presence.js'
import { sendSystem } from '../wire/chat.js'
import { sendTitle } from '../wire/overlays.js'
import { addEntry, removeEntry } from '../wire/players.js'
import { endLoadingScreen, sendPosition, sendRespawn } from '../wire/self.js'
import type { World } from '../world.js'

const flickerDelayTicks = 2
const flickerTicks = 3

/** The faults that are packets of their own, sent once the viewers have the new nick. */
export function misbehaveAfterChange(world: World, player: OnlinePlayer): void {
  if (world.has('lost-flight') && player.nick && !player.isDead) {
    sendRespawn(player.connection, { keepsData: true })
    sendPosition(player.connection, player.position, 1)
    endLoadingScreen(player.connection)
  }
  if (!player.nick) return
  flashRealName(world, player)
  if (world.has('flicker')) world.later(flickerDelayTicks, player, () => flicker(world, player))
  if (world.has('kicking-packet')) {
    const name = `[Nicked] ${player.nick.name}`.padEnd(17, '_')
    const outfit = { uuid: randomUuid(world.random), name, skin: '' }
    for (const { connection } of world.othersThan(player)) {
      addEntry(connection, outfit)
      removeEntry(connection, outfit.uuid)
    }
  }
}

export function flashRealName(world: World, player: OnlinePlayer): void {
  const line = text(`${player.name} is in disguise`)
  for (const viewer of world.othersThan(player)) {
    if (!nickSeen(world, player, viewer) || !canSee(viewer, player)) continue
    if (world.has('title')) sendTitle(viewer.connection, line)
    if (world.has('actionbar')) sendSystem(viewer.connection, line, 'actionBar')
  }
}

function flicker(world: World, player: OnlinePlayer): void {
  for (const viewer of world.othersThan(player)) hide(player, viewer)
  world.later(flickerTicks, player, () => {
    for (const viewer of world.othersThan(player)) {
      show(world, player, viewer)
      updateBoard(world, viewer)
    }
  })
}
