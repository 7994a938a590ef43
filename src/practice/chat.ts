import { text } from '../text/component.js'
import { miniMessage } from '../text/index.js'
import { displayName, gameName } from './looks.js'
import { moderatorOf } from './moderation/choose.js'
import type { Voice } from './moderation/moderator.js'
import { flashRealName } from './nicks/misbehave.js'
import { type OnlinePlayer, tell } from './player.js'
import { sendPlayerMessage } from './wire/chat.js'
import type { World } from './world.js'

/** Asks moderation, and passes its objections on to the sender. */
export function maySpeak(world: World, sender: OnlinePlayer, typed: string, by: Voice = 'chat'): boolean {
  const objections = moderatorOf(world).objectionsTo(world, sender, typed, by)
  for (const objection of objections) tell(sender, objection)
  return objections.length === 0
}

export function say(
  world: World,
  sender: OnlinePlayer,
  typed: string,
  type: 'chat' | 'emote_command' = 'chat',
): void {
  if (!maySpeak(world, sender, typed)) return
  const rewritten = world.has('chat-tags') ? miniMessage.parse(typed) : undefined
  for (const viewer of world.players) {
    if (world.sanctions.isBlocking(viewer.name, sender.name)) continue
    if (world.styleName === 'essentialsx') {
      // EssentialsXChat writes the whole line, so the packet names no sender.
      tell(viewer, text('<', {}, [displayName(world, sender, viewer), text('> '), rewritten ?? text(typed)]))
      continue
    }
    sendPlayerMessage(viewer.connection, {
      type,
      senderUuid: viewer.entries.get(sender)?.uuid,
      sender: (type === 'chat' ? displayName : gameName)(world, sender, viewer),
      typed,
      rewritten,
    })
  }
  flashRealName(world, sender)
}
