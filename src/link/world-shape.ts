import nbt from 'prismarine-nbt'
import type { ClientConnection } from './client-connection.js'
import { onRegistry } from './registries.js'

export interface WorldShape {
  readonly minY: number
  readonly height: number
  readonly skyLight: boolean
}

interface DimensionType {
  readonly min_y?: number
  readonly height?: number
}

interface Spawn {
  /** A number, then the type itself (1.16.2), its name (1.19), and its index (1.20.5). */
  readonly dimension?: number | string | nbt.NBT
  readonly worldType?: string
  readonly worldName?: string
  readonly name?: string
  readonly dimensionCodec?: nbt.NBT
  readonly worldState?: Spawn
}

type Codec = Record<string, { value: { name: string; element: DimensionType }[] } | undefined>

const tallestWorld = 4064

/** Follows which world the bot is in. The result gives that world's shape, which a chunk does not state. */
export function followWorld({ wire, rules }: ClientConnection, onNewWorld: () => void): () => WorldShape {
  const registered = onRegistry<nbt.NBT>(wire, 'minecraft:dimension_type')
  let named = new Map<string, DimensionType>()
  let spawn: Pick<Spawn, 'dimension' | 'worldType'> = {}
  let world: unknown
  let shape: WorldShape | undefined

  const readCodec = (codec: nbt.NBT): void => {
    const types = (nbt.simplify(codec) as Codec)['minecraft:dimension_type']?.value ?? []
    named = new Map(types.map(({ name, element: { min_y, height } }) => [name, { min_y, height }]))
  }
  const arrive = (packet: Spawn, isLogin: boolean): void => {
    const { dimension, worldType, worldName, name, dimensionCodec } = packet.worldState ?? packet
    if (dimensionCodec) readCodec(dimensionCodec)
    const next = name ?? worldName ?? dimension
    // A respawn in the same world keeps its chunks.
    if (isLogin || next !== world) onNewWorld()
    world = next
    spawn = { dimension, worldType }
    shape = undefined
  }
  wire.on('login', (packet: Spawn) => arrive(packet, true))
  wire.on('respawn', (packet: Spawn) => arrive(packet, false))
  if (!rules.registriesOneByOne) wire.on('registry_data', ({ codec }: { codec: nbt.NBT }) => readCodec(codec))

  const typeOf = (dimension: Spawn['dimension']): DimensionType | undefined => {
    if (typeof dimension === 'string') return named.get(dimension)
    const tag = typeof dimension === 'number' ? registered()[dimension]?.value : dimension
    return tag && (nbt.simplify(tag) as DimensionType)
  }
  return () => {
    if (shape) return shape
    const { min_y: minY = 0, height = 256 } = typeOf(spawn.worldType ?? spawn.dimension) ?? {}
    if (!(Math.abs(minY) <= tallestWorld && height <= tallestWorld)) throw new Error('the world is too tall')
    return (shape = { minY, height, skyLight: spawn.dimension === 0 })
  }
}
