import type { Handlers, Packet } from '../packet.js'
import type { Position } from '../updates.js'

const actions = ['track', 'untrack', 'update'] as const
const chunkMiddle = (chunk: number): number => chunk * 16 + 8

export const waypointHandlers: Handlers = {
  tracked_waypoint(packet) {
    const action = packet.choice(actions, 'the action')
    const id = packet.about('waypoint', packet.bool() ? packet.uuid() : packet.string())
    packet.skipString() // icon
    const color = packet.bool() ? `#${packet.slice(3).toString('hex')}` : undefined
    return { kind: 'waypoint', action, id, color, position: readPosition(packet) }
  },
}

function readPosition(packet: Packet): Partial<Position> | undefined {
  const precision = packet.choice(['none', 'block', 'chunk', 'bearing'] as const, 'the waypoint type')
  if (precision === 'block') return { x: packet.varint(), y: packet.varint(), z: packet.varint() }
  if (precision === 'chunk') return { x: chunkMiddle(packet.varint()), z: chunkMiddle(packet.varint()) }
  if (precision === 'bearing') packet.skip(4)
  return undefined
}
