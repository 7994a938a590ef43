import { text } from '../../text/component.js'
import type { Limit } from '../bytes/reader.js'
import type { ChatFault } from '../chat/signed-chat.js'
import { readChatType } from '../chat/types.js'
import type { DecoderMemory } from '../decoder-memory.js'
import type { Handlers, Packet } from '../packet.js'
import type { PlayerChat, Update } from '../updates.js'

const signedContent: Limit = { max: 256, rule: 'string-too-long', field: 'a signed message' }
const signatureLength = 256

const findings: Readonly<Record<ChatFault, string>> = {
  'chat-chain-broken': "does not follow that player's last signed message",
  'chat-signature-invalid': "does not match the signature of that player's chat session",
}

export const playerChatHandlers: Handlers = {
  player_chat(packet, memory) {
    if (packet.rules.firstSignedChat) return readUnchained(packet, memory)
    if (packet.rules.chatChainedBySignature) return readChainedBySignature(packet, memory)
    return readChainedByIndex(packet, memory)
  },

  // Stands in the chain for a message that this player is not shown.
  message_header(packet, memory) {
    const { fault } = readHeader(packet, memory)
    packet.slice() // digest of the message
    if (fault) reportInvalid(packet, fault)
    return undefined
  },

  hide_message(packet, memory) {
    const signature = packet.rules.chatChainedBySignature ? readSignature(packet) : readCited(packet, memory)
    return signature === undefined ? undefined : { kind: 'chat-delete', signature }
  },
}

/** 1.19. */
function readUnchained(packet: Packet, memory: DecoderMemory): Update | undefined {
  const content = packet.component()
  const unsignedContent = packet.optionalComponent()
  const type = readChatType(packet, memory)
  const senderUuid = packet.uuid()
  const names = { senderName: packet.component(), targetName: packet.optionalComponent() }
  packet.skip(16) // time, salt
  const signature = readSignature(packet) || undefined
  if (!type || type.shownIn === 'nothing') return undefined
  if (type.shownIn === 'action-bar')
    return { kind: 'action-bar', text: unsignedContent ?? content, via: 'chat' }
  return {
    kind: 'player-chat',
    decoration: type.decoration,
    senderUuid,
    content,
    unsignedContent,
    signature,
    ...names,
  }
}

/** 1.19.1 and 1.19.2. */
function readChainedBySignature(packet: Packet, memory: DecoderMemory): Update | undefined {
  const { senderUuid, signature, fault } = readHeader(packet, memory)
  const plain = packet.string(signedContent)
  const content = packet.optionalComponent() ?? text(plain)
  packet.skip(16) // time, salt
  packet.list(() => [packet.uuid(), packet.slice()]) // last seen messages
  const display = readDisplay(packet, memory)
  if (fault) reportInvalid(packet, fault)
  return (
    display && { ...display, senderUuid, content, signature: signature || undefined, invalid: fault && true }
  )
}

/** From 1.19.3. */
function readChainedByIndex(packet: Packet, memory: DecoderMemory): Update | undefined {
  const globalIndex = packet.rules.globalChatIndex ? packet.varint() : undefined
  const sender = packet.about('sender', packet.uuid())
  const index = packet.varint()
  const signature = packet.bool() ? readSignature(packet, signatureLength) : undefined
  const body = { content: packet.string(signedContent), sentAtMs: packet.i64(), salt: packet.i64() }
  const cited = packet.list(() => readCited(packet, memory))
  const display = readDisplay(packet, memory)

  const lastSeen = cited.filter((seen) => seen !== undefined)
  const message = { sender, index, signature, lastSeen, ...body }
  memory.signedChat.remember(message)
  const fault = lastSeen.length === cited.length ? memory.signedChat.check(message) : undefined
  if (fault) reportInvalid(packet, fault)
  const content = text(body.content)
  return (
    display && { ...display, senderUuid: sender, content, signature, globalIndex, invalid: fault && true }
  )
}

function readHeader(
  packet: Packet,
  { signedChat }: DecoderMemory,
): { senderUuid: string; signature: string; fault: ChatFault | undefined } {
  const previous = packet.bool() ? readSignature(packet) : undefined
  const senderUuid = packet.about('sender', packet.uuid())
  const signature = readSignature(packet)
  return { senderUuid, signature, fault: signedChat.checkLink(senderUuid, previous, signature) }
}

/** The unsigned tail of the packet. */
function readDisplay(packet: Packet, memory: DecoderMemory): Omit<PlayerChat, 'content'> | undefined {
  const unsignedContent = packet.optionalComponent()
  const filter = readFilter(packet)
  const type = readChatType(packet, memory)
  const names = { senderName: packet.component(), targetName: packet.optionalComponent() }
  return type && { kind: 'player-chat', decoration: type.decoration, unsignedContent, filter, ...names }
}

function readFilter(packet: Packet): PlayerChat['filter'] {
  const kind = packet.choice(['none', 'all', 'some'] as const, 'the filter type')
  if (kind !== 'some') return kind === 'all' ? kind : undefined
  const words = packet.list(() => packet.i64())
  const masked: number[] = []
  for (let index = 0; index < signedContent.max; index++) {
    if (((words[index >> 6] ?? 0n) >> BigInt(index & 63)) & 1n) masked.push(index)
  }
  return masked
}

function readSignature(packet: Packet, length?: number): string {
  return packet.slice(length).toString('base64')
}

/** A signature in full, or its place in the cache. */
function readCited(packet: Packet, { signedChat }: DecoderMemory): string | undefined {
  const id = packet.varint() - 1
  const signature = id === -1 ? readSignature(packet, signatureLength) : signedChat.cached(id)
  if (signature === undefined && !packet.rejections) {
    packet.report(
      'chat-signature-uncached',
      'disconnect',
      `cites signature ${id}, which this client has not cached`,
    )
  }
  return signature
}

function reportInvalid(packet: Packet, fault: ChatFault): void {
  packet.report(fault, packet.rules.invalidChatDisconnects ? 'disconnect' : 'error', findings[fault])
}
