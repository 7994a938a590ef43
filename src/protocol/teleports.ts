import type { Packet } from './packet.js'
import type { Position } from './updates.js'

export interface Teleport {
  readonly position: Position
  readonly relative: readonly (keyof Position)[]
}

export const allAxes: Teleport['relative'] = ['x', 'y', 'z']
export const noAxes: Teleport['relative'] = []

/** The axes that the lowest three bits mark as relative. */
export function relativeAxes(flags: number): Teleport['relative'] {
  return allAxes.filter((_axis, bit) => flags & (1 << bit))
}

/** The form that players and entities share from 1.21.2. */
export function readPositionAndMotion(packet: Packet): Position {
  const position = packet.position()
  packet.skip(3 * 8 + 2 * 4) // velocity, yaw, pitch
  return position
}
