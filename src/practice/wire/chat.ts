import { type Component, type Style, text } from '../../text/component.js'
import { noUuid } from '../outfit.js'
import { translated } from '../wording.js'
import type { ClientConnection } from './connection.js'
import { chatTypeId } from './registries.js'

const whisperStyle: Style = { color: 'gray', italic: true }

/** Each chat type, with the decoration that the server applies itself before 1.19. */
const chatTypes = {
  chat: { key: 'chat.type.text', style: {} },
  emote_command: { key: 'chat.type.emote', style: {} },
  msg_command_incoming: { key: 'commands.message.display.incoming', style: whisperStyle },
  msg_command_outgoing: { key: 'commands.message.display.outgoing', style: whisperStyle },
}

export interface PlayerMessage {
  readonly type: keyof typeof chatTypes
  /** Absent when the viewer has no entry for the sender: naming one would disconnect it. */
  readonly senderUuid: string | undefined
  readonly sender: Component
  readonly target?: Component
  readonly typed: string
  /** What a plugin made of the typed text. */
  readonly rewritten?: Component
}

const positions = { chat: 0, system: 1, actionBar: 2 }

export function sendSystem(
  connection: ClientConnection,
  line: Component,
  place: 'system' | 'actionBar' = 'system',
): void {
  const content = connection.text(line)
  const position = positions[place]
  if (connection.rules.playerChat) {
    connection.write('system_chat', { content, type: position, isActionBar: place === 'actionBar' })
  } else connection.write('chat', { message: content, position, sender: noUuid })
}

export function sendPlayerMessage(connection: ClientConnection, message: PlayerMessage): void {
  const { playerChat, oneWhisperType, chatTypeHolder } = connection.rules
  const { type, senderUuid, sender, target, typed, rewritten } = message
  const isOutgoing = type === 'msg_command_outgoing'
  const { key, style } = chatTypes[type]
  const decorated = translated(key, [(isOutgoing && target) || sender, rewritten ?? text(typed)], style)

  if (!senderUuid || (oneWhisperType && isOutgoing)) return sendSystem(connection, decorated)
  if (!playerChat) {
    const position = type === 'chat' ? positions.chat : positions.system
    return connection.write('chat', { message: connection.text(decorated), position, sender: senderUuid })
  }

  const id = chatTypeId(connection, oneWhisperType ? type.replace('_incoming', '') : type)
  const name = connection.text(sender)
  connection.write('player_chat', {
    globalIndex: connection.playerMessageCount++,
    index: 0,
    senderUuid,
    type: chatTypeHolder ? { chatType: id } : id,
    plainMessage: typed,
    signedChatContent: oneWhisperType ? connection.text(text(typed)) : undefined,
    unsignedChatContent: rewritten && connection.text(rewritten),
    senderName: name,
    networkName: name,
    networkTargetName: target && connection.text(target),
    timestamp: BigInt(Date.now()),
    salt: 0n,
    // Unsigned: an empty signature until 1.19.2, and none since.
    signature: connection.rules.infoFlags ? undefined : Buffer.alloc(0),
    previousMessages: [],
    filterType: 0,
  })
}
