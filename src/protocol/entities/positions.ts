import type { Packet } from '../packet.js'
import type { Position } from '../updates.js'

export function readEntityPosition(packet: Packet): Position {
  if (!packet.rules.fixedPointEntities) return packet.position()
  return { x: packet.i32() / 32, y: packet.i32() / 32, z: packet.i32() / 32 }
}

export function readEntityStep(packet: Packet): Position {
  if (packet.rules.fixedPointEntities)
    return { x: packet.i8() / 32, y: packet.i8() / 32, z: packet.i8() / 32 }
  return { x: packet.i16() / 4096, y: packet.i16() / 4096, z: packet.i16() / 4096 }
}

export function readBlockPosition(packet: Packet): Position {
  const packed = packet.i64()
  const part = (shift: bigint, bits: number): number => Number(BigInt.asIntN(bits, packed >> shift))
  if (packet.rules.heightLastInBlockPosition) return { x: part(38n, 26), y: part(0n, 12), z: part(12n, 26) }
  return { x: part(38n, 26), y: part(26n, 12), z: part(0n, 26) }
}
