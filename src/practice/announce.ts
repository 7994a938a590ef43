import type { Component, Style } from '../text/component.js'
import { canSee, gameName } from './looks.js'
import { type OnlinePlayer, tell } from './player.js'
import { translated } from './wording.js'
import type { World } from './world.js'

/** Tells all who can see the player one of the game's own lines about them. */
export function announce(world: World, player: OnlinePlayer, key: string, style: Style = {}): void {
  announceEach(world, player, (name) => translated(key, [name], style))
}

export function announceEach(
  world: World,
  player: OnlinePlayer,
  lineFor: (name: Component, viewer: OnlinePlayer) => Component,
): void {
  for (const viewer of world.players) {
    if (canSee(viewer, player)) tell(viewer, lineFor(gameName(world, player, viewer), viewer))
  }
}
