import { text } from '../../text/component.js'
import { miniMessage, plain } from '../../text/index.js'
import { updateBoard } from '../board/update.js'
import { nickSeen } from '../looks.js'
import { randomUuid, skinOf } from '../outfit.js'
import type { Nick, OnlinePlayer } from '../player.js'
import { hide, sendListName, show } from '../presence.js'
import { withCodes } from '../wording.js'
import type { World } from '../world.js'
import { misbehaveAfterChange } from './misbehave.js'
import { sendInNickedOrder } from './nicked-order.js'

const longestProfileName = 16

/** Stands in for a nick that no Mojang account has. */
const lookupFails = (name: string): boolean => name.startsWith('NoSkin')

export function makeNick(world: World, typed: string, prefix = ''): Nick {
  const read = world.has('nick-tags') ? miniMessage.parse : world.style.changesProfile ? text : withCodes
  const bare = read(typed)
  // A colour in the prefix runs on into the nick.
  const display =
    prefix && read !== withCodes ? text('', {}, [withCodes(prefix), bare]) : read(prefix + typed)
  const name = plain.stringify(bare).slice(0, longestProfileName)
  const uuid = randomUuid(world.random)
  const hasSkin = !(world.styleName === 'nicked' && lookupFails(name))
  return { name, display, uuid, skin: hasSkin ? skinOf(name, uuid) : undefined }
}

/** What the command has to say, each at the moment that the style's plugin says it. */
export interface Replies {
  readonly done?: () => void
  readonly noSkin?: () => void
}

/** Gives the player a nick, or takes it away, and sends the change as the style does. */
export function changeNick(
  world: World,
  player: OnlinePlayer,
  nick: Nick | undefined,
  replies: Replies = {},
): void {
  const reply = (): void => replies.done?.()
  const falseReply = !nick ? 'false-unnick' : player.nick ? 'false-renick' : undefined
  if ((nick && world.has('false-success')) || (falseReply && world.has(falseReply))) return reply()

  const sawNick = new Set(world.players.filter((viewer) => nickSeen(world, player, viewer)))
  player.nick = nick
  if (world.styleName === 'nicked') {
    return sendInNickedOrder(world, player, reply, nick?.skin ? undefined : replies.noSkin)
  }
  if (world.style.changesProfile) {
    for (const viewer of world.players) {
      if (sawNick.has(viewer) || nickSeen(world, player, viewer)) swapOutfit(world, player, viewer)
    }
  } else if (world.settings.changePlayerList !== false) sendListName(world, player)
  for (const viewer of world.players) updateBoard(world, viewer)
  misbehaveAfterChange(world, player)
  reply()
}

// The old outfit is wholly gone, with its team and score, before the new one arrives.
function swapOutfit(world: World, player: OnlinePlayer, viewer: OnlinePlayer): void {
  hide(player, viewer, { entity: world.has('stale-nametag') })
  updateBoard(world, viewer)
  show(world, player, viewer)
}
