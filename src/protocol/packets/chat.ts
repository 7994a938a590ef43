import type { Component } from '../../text/component.js'
import { dialogRegistry, readDialogRegistry } from './dialogs.js'
import { chatTypeRegistry, readChatType, readChatTypeRegistry, readChatTypesInCodec } from '../chat/types.js'
import type { Handlers } from '../packet.js'
import type { Update } from '../updates.js'

const positions = { player: 0, actionBar: 2 }
const nobody = '00000000-0000-0000-0000-000000000000'

const actionBar = (text: Component): Update => ({ kind: 'action-bar', text, via: 'chat' })

/** Chat that no player has signed. */
export const chatHandlers: Handlers = {
  chat(packet) {
    const text = packet.component()
    const position = packet.i8()
    const sender = packet.rules.chatSender ? packet.uuid() : nobody
    if (position === positions.actionBar) return actionBar(text)
    const senderUuid = sender === nobody ? undefined : sender
    return { kind: 'system-chat', text, senderUuid, fromPlayer: position === positions.player }
  },

  system_chat(packet, { chatTypes }) {
    const text = packet.component()
    if (!packet.rules.firstSignedChat) return packet.bool() ? actionBar(text) : { kind: 'system-chat', text }
    const id = packet.varint()
    const shownIn = chatTypes?.[id]?.shownIn ?? (id === positions.actionBar ? 'action-bar' : 'chat')
    if (shownIn === 'nothing') return undefined
    return shownIn === 'chat' ? { kind: 'system-chat', text } : actionBar(text)
  },

  profileless_chat(packet, memory) {
    const content = packet.component()
    const type = readChatType(packet, memory)
    const names = { senderName: packet.component(), targetName: packet.optionalComponent() }
    return type && { kind: 'player-chat', decoration: type.decoration, content, ...names }
  },

  server_data(packet) {
    packet.skipRest()
    if (!packet.rules.secureChatInServerData) return undefined
    return { kind: 'secure-chat', enforced: packet.bytes.at(-1) === 1 }
  },
}

/** For the configuration phase. */
export const chatRegistryHandlers: Handlers = {
  registry_data(packet, memory) {
    const name = packet.rules.registryPerPacket ? packet.string() : undefined
    if (name === undefined) memory.chatTypes = readChatTypesInCodec(packet)
    else if (name === chatTypeRegistry) memory.chatTypes = readChatTypeRegistry(packet)
    else if (name === dialogRegistry) readDialogRegistry(packet, memory)
    else packet.skipRest()
    return undefined
  },

  reset_chat: () => ({ kind: 'chat-reset' }),
}
