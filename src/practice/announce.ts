import type { Component, Style } from '../text/component.js'
import { canSee, gameName } from './looks.js'
import { type Player, tell } from './player.js'
import { translated } from './wording.js'
import type { World } from './world.js'

/** Tells all who can see the player one of the game's own lines about them. */
export function announce(world: World, player: Player, key: string, style: Style = {}): void {
  announceEach(world, player, (name) => translated(key, [name], style))
}

export function announceEach(
  world: World,
  player: Player,
  lineFor: (name: Component, viewer: Player) => Component,
): void {
  for (const viewer of world.players) {
    if (canSee(viewer, player)) tell(viewer, lineFor(gameName(world, player, viewer), viewer))
  }
}
