import { readBlockPosition } from '../entities/positions.js'
import type { Handler, Handlers, Packet } from '../packet.js'
import { readChunkSigns } from '../signs/chunks.js'
import { isSignState, signIn, signLineOf } from '../signs/read.js'
import type { Position, Update } from '../updates.js'

interface BlockChange {
  readonly position: Position
  readonly state: number
}

/** Blocks are read only for their signs, so nothing in them is judged. */
const unjudged =
  (handler: Handler): Handler =>
  (packet, memory) => {
    packet.unsure = true
    return handler(packet, memory)
  }

const emptied = (chunkX: number, chunkZ: number): Update => ({
  kind: 'chunk-signs',
  chunkX,
  chunkZ,
  isWhole: true,
  signs: [],
})

const replaced = ({ release }: Packet, changes: readonly BlockChange[]): Update => ({
  kind: 'signs-remove',
  positions: changes.filter(({ state }) => !isSignState(state, release)).map(({ position }) => position),
})

export const signHandlers: Handlers = {
  map_chunk: unjudged(readChunkSigns),

  map_chunk_bulk: unjudged(readBulkPlaces),

  unload_chunk: unjudged((packet) => {
    const [first, second] = [packet.i32(), packet.i32()]
    return packet.rules.unloadNamesZFirst ? emptied(second, first) : emptied(first, second)
  }),

  block_change: unjudged((packet) =>
    replaced(packet, [{ position: readBlockPosition(packet), state: packet.varint() }]),
  ),

  multi_block_change: unjudged((packet) =>
    replaced(packet, packet.rules.changesBySection ? changesInSection(packet) : changesInChunk(packet)),
  ),

  tile_entity_data: unjudged((packet) => {
    const position = readBlockPosition(packet)
    if (packet.rules.packedBlockEntities) packet.varint()
    else packet.skip(1)
    const sign = signIn(packet.nbt(), position, packet.release)
    return sign ? { kind: 'sign', sign } : { kind: 'signs-remove', positions: [position] }
  }),

  update_sign(packet) {
    const position = readBlockPosition(packet)
    const front = packet.list(() => signLineOf(packet.string(), packet.release), 4)
    return { kind: 'sign', sign: { position, front, back: [] } }
  },

  open_sign_entity: (packet) => ({
    kind: 'sign-prompt',
    prompt: { position: readBlockPosition(packet), isFront: !packet.rules.twoSidedSigns || packet.bool() },
  }),
}

/** The chunks that one packet brings on 1.8. Their signs follow in packets of their own. */
export function readBulkPlaces(packet: Packet): Update[] {
  packet.skip(1) // sky light
  return packet.list(() => {
    const update = emptied(packet.i32(), packet.i32())
    packet.skip(2) // sections
    return update
  })
}

function changesInChunk(packet: Packet): BlockChange[] {
  const [x, z] = [packet.i32() * 16, packet.i32() * 16]
  return packet.list(() => {
    const within = packet.u8()
    return {
      position: { x: x + (within >> 4), y: packet.u8(), z: z + (within & 15) },
      state: packet.varint(),
    }
  })
}

function changesInSection(packet: Packet): BlockChange[] {
  const packed = packet.i64()
  const part = (shift: bigint, bits: number): number => Number(BigInt.asIntN(bits, packed >> shift)) * 16
  const [x, y, z] = [part(42n, 22), part(0n, 20), part(20n, 22)]
  if (packet.rules.lightFlagInChanges) packet.skip(1)
  return packet.list(() => {
    const bits = packet.varint()
    const position = { x: x + ((bits >> 8) & 15), y: y + (bits & 15), z: z + ((bits >> 4) & 15) }
    return { position, state: bits >>> 12 }
  })
}
