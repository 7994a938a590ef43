import { BoundedCache } from '../bounded-cache.js'
import { compoundOf, listOf, stringOf, type Nbt, type NbtCompound } from '../bytes/nbt.js'
import { styleOf } from '../components/read.js'
import type { DecoderMemory } from '../decoder-memory.js'
import type { Packet } from '../packet.js'
import { perRelease } from '../release.js'
import type { ChatDecoration } from '../updates.js'
import type { ChatType } from './chat-type.js'

type Registry = readonly (ChatType | undefined)[]
type Parameters = ChatDecoration['parameters']

export const chatTypeRegistry = 'minecraft:chat_type'
const parameterIds: Parameters = ['sender', 'target', 'content']
const whisper = { color: 'gray', italic: true }
const undecorated: ChatDecoration = { key: '%s', parameters: ['content'], style: {} }
const plainChat: ChatDecoration = {
  name: 'chat',
  key: 'chat.type.text',
  parameters: ['sender', 'content'],
  style: {},
}

/** A server sends only the name of a type that the client said it has. */
const vanillaDecorations: readonly ChatDecoration[] = [
  plainChat,
  { ...plainChat, name: 'emote_command', key: 'chat.type.emote' },
  { ...plainChat, name: 'say_command', key: 'chat.type.announcement' },
  { ...plainChat, name: 'msg_command_incoming', key: 'commands.message.display.incoming', style: whisper },
  {
    name: 'msg_command_outgoing',
    key: 'commands.message.display.outgoing',
    parameters: ['target', 'content'],
    style: whisper,
  },
  {
    name: 'team_msg_command_incoming',
    key: 'chat.type.team.text',
    parameters: ['target', 'sender', 'content'],
    style: {},
  },
  {
    name: 'team_msg_command_outgoing',
    key: 'chat.type.team.sent',
    parameters: ['target', 'sender', 'content'],
    style: {},
  },
]

const registriesOf = perRelease(() => new BoundedCache<Registry>(512 * 1024))

/** Reads the NBT that holds every registry, until 1.20.4. */
export function readChatTypesInCodec(packet: Packet): Registry {
  const start = packet.offset
  packet.skipNbt()
  return shared(packet, start, () => {
    const registry: (ChatType | undefined)[] = []
    for (const entry of listOf(compoundOf(compoundOf(packet.nbt())?.[chatTypeRegistry])?.['value'])) {
      const { id, name, element } = compoundOf(entry) ?? {}
      if (typeof id === 'number') registry[id] = chatTypeOf(packet, stringOf(name) ?? '', element)
    }
    return registry
  })
}

/** Reads the rest of the packet that holds this registry, from 1.20.5. */
export function readChatTypeRegistry(packet: Packet): Registry {
  const start = packet.skip(packet.remaining)
  return shared(packet, start, () =>
    packet.list(() => chatTypeOf(packet, packet.string(), packet.bool() ? packet.nbt() : undefined)),
  )
}

/** Reads the type that a message cites. Gives nothing, and reports it, if the registry has no such id. */
export function readChatType(packet: Packet, { chatTypes }: DecoderMemory): ChatType | undefined {
  const id = packet.varint() - (packet.rules.inlineChatTypes ? 1 : 0)
  if (id === -1 && packet.rules.inlineChatTypes) {
    const decoration = readInlineDecoration(packet)
    readInlineDecoration(packet) // narration
    return { decoration, shownIn: 'chat' }
  }
  // Packets read without the start of their connection have no registry to be wrong about.
  if (!chatTypes) return { decoration: plainChat, shownIn: 'chat' }
  const type = chatTypes[id]
  if (!type)
    packet.report('chat-type-unknown', 'disconnect', `has the chat type ${id}, which is not in the registry`)
  return type
}

/** Gives all connections one object for the bytes from `start` to here, which `read` reads if they are new. */
function shared(packet: Packet, start: number, read: () => Registry): Registry {
  const registries = registriesOf(packet.release)
  const key = packet.keySince(start)
  const known = registries.get(key)
  if (known) return known
  packet.offset = start
  return registries.set(key, read())
}

function chatTypeOf(packet: Packet, key: string, element: Nbt | undefined): ChatType {
  const name = key.replace(/^minecraft:/, '')
  const { chat, overlay } = compoundOf(element) ?? {}
  if (packet.rules.firstSignedChat) {
    const decoration = decorationOf(packet, name, compoundOf(compoundOf(chat ?? overlay)?.['decoration']))
    return { decoration, shownIn: chat ? 'chat' : overlay ? 'action-bar' : 'nothing' }
  }
  const vanilla = element === undefined && vanillaDecorations.find((known) => known.name === name)
  return { decoration: vanilla || decorationOf(packet, name, compoundOf(chat)), shownIn: 'chat' }
}

function decorationOf(packet: Packet, name: string, fields: NbtCompound = {}): ChatDecoration {
  const key = stringOf(fields['translation_key'])
  if (key === undefined) return { ...undecorated, name }
  // 1.19 calls the target team_name.
  const parameters = listOf(fields['parameters']).map(
    (sent) => parameterIds.find((id) => id === sent) ?? 'target',
  )
  return { name, key, parameters, style: styleOf(fields['style'], packet.release) }
}

function readInlineDecoration(packet: Packet): ChatDecoration {
  return {
    key: packet.string(),
    parameters: packet.list(() => parameterIds[packet.varint()] ?? 'sender'),
    style: styleOf(packet.nbt(), packet.release),
  }
}
