import type { DecoderMemory } from '../decoder-memory.js'
import type { Handlers, Packet } from '../packet.js'
import { gameModeOf, readProfile } from '../profiles.js'
import type { PlayerChange, Update } from '../updates.js'

type Change = { -readonly [Key in keyof PlayerChange]: PlayerChange[Key] }

/** The fields follow in the order of these bits. minecraft-data has the last two the wrong way round. */
const actionBits = {
  add: 0x01,
  chatSession: 0x02,
  gameMode: 0x04,
  listed: 0x08,
  ping: 0x10,
  listName: 0x20,
  listOrder: 0x40,
  hat: 0x80,
}

/** Before 1.19.3 a packet has one action, which stands for these bits. */
const singleActions = [
  actionBits.add | actionBits.gameMode | actionBits.ping | actionBits.listName,
  actionBits.gameMode,
  actionBits.ping,
  actionBits.listName,
  'remove',
] as const

export const tabHandlers: Handlers = {
  player_info(packet, memory) {
    const actions = packet.rules.playerActionBits ? packet.u8() : packet.choice(singleActions, 'the action')
    if (actions === 'remove') return readRemoval(packet, memory)
    return { kind: 'players', changes: packet.list(() => readChange(packet, actions, memory)) }
  },

  player_remove: readRemoval,

  playerlist_header: (packet) => ({
    kind: 'header-footer',
    header: packet.component(),
    footer: packet.component(),
  }),
}

function readChange(packet: Packet, actions: number, { signedChat }: DecoderMemory): PlayerChange {
  const { rules } = packet
  const change: Change = { uuid: packet.about('player', packet.uuid()) }
  if (actions & actionBits.add) change.profile = readProfile(packet)
  if (actions & actionBits.chatSession) {
    change.hasChatSession = packet.bool()
    if (change.hasChatSession) signedChat.open(change.uuid, packet.uuid(), readPublicKey(packet))
    else signedChat.close(change.uuid)
  }
  if (actions & actionBits.gameMode) change.gameMode = gameModeOf(packet.varint())
  if (actions & actionBits.listed) change.listed = packet.bool()
  if (actions & actionBits.ping) change.ping = packet.varint()
  if (actions & actionBits.listName) change.listName = packet.optionalComponent() ?? null
  if (actions & actionBits.listOrder && rules.listOrder) change.listOrder = packet.varint()
  if (actions & actionBits.hat && rules.hatInPlayerInfo) change.hat = packet.bool()
  if (actions & actionBits.add && rules.keysInPlayerInfo) {
    change.hasChatSession = packet.bool()
    if (change.hasChatSession) signedChat.open(change.uuid, '', readPublicKey(packet))
  }
  return change
}

function readPublicKey(packet: Packet): Buffer {
  packet.skip(8) // expiry
  const key = packet.slice()
  packet.slice() // Mojang's signature on the key
  return key
}

function readRemoval(packet: Packet, { signedChat }: DecoderMemory): Update {
  const uuids = packet.list(() => packet.uuid())
  for (const uuid of uuids) signedChat.close(uuid)
  return { kind: 'players-remove', uuids }
}
