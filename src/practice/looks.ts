import { type Component, text } from '../text/component.js'
import { legacy } from '../text/index.js'
import type { Fault } from './faults.js'
import type { Outfit } from './outfit.js'
import type { Nick, OnlinePlayer } from './player.js'
import { withCodes } from './wording.js'
import type { World } from './world.js'

/** A viewer, or nobody in particular, as when the server list asks. */
type Viewer = OnlinePlayer | undefined

export function canSee(viewer: Viewer, player: OnlinePlayer): boolean {
  return !player.isVanished || viewer === player || viewer?.rank === 'staff'
}

export function onlineCount(world: World, viewer: Viewer): number {
  return world.players.filter((player) => canSee(viewer, player) || world.has('vanish-count')).length
}

/** The player's nick, unless this viewer sees through it. */
export function nickSeen(world: World, player: OnlinePlayer, viewer: Viewer): Nick | undefined {
  const seesThrough = world.style.staffSeeThrough && viewer?.rank === 'staff' && viewer !== player
  const isLockerSelf = world.styleName === 'locker' && viewer === player
  return seesThrough || isLockerSelf ? undefined : player.nick
}

/** The name that reaches a viewer on one surface: the real one where that surface leaks. */
export function nameOn(surface: Fault, world: World, player: OnlinePlayer, viewer: Viewer): string {
  return (world.has(surface) ? undefined : nickSeen(world, player, viewer)?.name) ?? player.name
}

export function outfitOf(world: World, player: OnlinePlayer, viewer: Viewer): Outfit {
  const { own } = player
  const nick = nickSeen(world, player, viewer)
  if (!world.style.changesProfile) return { ...own, listName: essentialsListName(world, player) }
  if (!nick) return own
  const listName = world.has('tab') ? text('', {}, [nick.display, text(` (${player.name})`)]) : nick.display
  return {
    // A client finds its own game mode and skin under the UUID that it logged in with.
    uuid: world.has('uuid') || viewer === player ? own.uuid : nick.uuid,
    name: nick.name,
    skin: world.has('skin') ? own.skin : (nick.skin ?? own.skin),
    listName: world.styleName === 'locker' ? undefined : listName,
  }
}

function essentialsListName({ settings }: World, { name, nick, isAfk }: OnlinePlayer): Component | undefined {
  if (!isAfk || settings.afkListName === undefined)
    return settings.changePlayerList === false ? undefined : nick?.display
  const shown = nick ? legacy.stringify(nick.display) : name
  return withCodes(
    settings.afkListName.replace(/\{(PLAYER|USERNAME)\}/g, (slot) => (slot === '{PLAYER}' ? shown : name)),
  )
}

/** The name as the game writes it into its own messages, with an insertion, a click and a hover. */
export function gameName(world: World, player: OnlinePlayer, viewer: OnlinePlayer): Component {
  const name = (surface: Fault): string => nameOn(surface, world, player, viewer)
  const { uuid } = outfitOf(world, player, viewer)
  return text(name('chat'), {
    insertion: name('insertion'),
    click: { action: 'suggest_command', value: `/tell ${name('click')} ` },
    hover: { action: 'show_entity', type: 'minecraft:player', uuid, name: text(name('hover')) },
  })
}

/** The name in front of a chat line: Bukkit's display name, which Locker leaves alone. */
export function displayName(world: World, player: OnlinePlayer, viewer: OnlinePlayer): Component {
  const nick = world.styleName === 'locker' ? undefined : nickSeen(world, player, viewer)
  const name = nick?.display ?? text(player.name)
  return world.style.serverKnowsNicks ? text('', gameName(world, player, viewer).style, [name]) : name
}
