import type { Component } from '../../text/component.js'
import { kick } from '../arrivals.js'
import type { Plugin } from '../commands/command.js'
import type { OnlinePlayer } from '../player.js'
import type { World } from '../world.js'
import type { Sanction } from './sanctions.js'

/** Whether a message was typed in chat, or in a command of the plugin's such as /msg. */
export type Voice = 'chat' | 'command'

/** A moderation plugin: its commands, and its say in who joins and who speaks. */
export interface Moderator extends Plugin {
  /** The screen for a banned player who tries to join. */
  banScreen(ban: Sanction, by: 'name' | 'address'): Component
  /** The lines that a player gets instead of being heard. None lets the message through. */
  objectionsTo(world: World, sender: OnlinePlayer, typed: string, by: Voice): readonly Component[]
}

/** The last address of the named player; else the argument itself, when it is an address. */
export function addressOf(world: World, nameOrAddress: string): string | undefined {
  const known = world.sanctions.addresses.get(nameOrAddress.toLowerCase())
  return known ?? (/^\d+(\.\d+){3}$/.test(nameOrAddress) ? nameOrAddress : undefined)
}

/** Every player has the loopback address, so staff are spared: someone must be left to lift the ban. */
export function kickAddress(world: World, address: string, screen: Component): void {
  const banned = world.players.filter(
    ({ rank, connection }) => rank !== 'staff' && connection.address === address,
  )
  for (const player of banned) kick(world, player, screen)
}
