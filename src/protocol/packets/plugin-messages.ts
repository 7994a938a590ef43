import { Reader } from '../bytes/reader.js'
import type { Handlers, Packet } from '../packet.js'
import type { Update } from '../updates.js'

const brand = (payload: Buffer): Update => ({ kind: 'brand', brand: brandIn(payload) })
const register = (payload: Buffer): Update => ({
  kind: 'channels',
  register: true,
  channels: namesIn(payload),
})
const unregister = (payload: Buffer): Update => ({
  kind: 'channels',
  register: false,
  channels: namesIn(payload),
})
const openBook = (payload: Buffer): Update => ({
  kind: 'book-open',
  hand: payload[0] === 1 ? 'offhand' : 'hand',
})

/** The channels that are read, under their names before and since 1.13. The others are plugins' own. */
const channels = new Map([
  ['MC|Brand', brand],
  ['minecraft:brand', brand],
  ['REGISTER', register],
  ['minecraft:register', register],
  ['UNREGISTER', unregister],
  ['minecraft:unregister', unregister],
  ['MC|BOpen', openBook],
  ['minecraft:book_open', openBook],
])

export const pluginMessageHandlers: Handlers = {
  custom_payload(packet: Packet) {
    const read = channels.get(packet.string())
    const payload = packet.slice(packet.remaining)
    return read?.(payload)
  },
}

export function isReadChannel(channel: string): boolean {
  return channels.has(channel)
}

function namesIn(payload: Buffer): string[] {
  return payload.toString().split('\0').filter(Boolean)
}

/** Some servers leave out the length that should come first. */
function brandIn(payload: Buffer): string {
  const reader = new Reader(payload)
  try {
    return reader.string()
  } catch {
    return payload.toString()
  }
}
