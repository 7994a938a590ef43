import nbt from 'prismarine-nbt'
import { indexedDataFor } from '../../support/game-data/provider.js'
import type { ClientConnection } from './connection.js'

/** What a vanilla server of the version sent at login. Absent before 1.16, which needs no registries. */
export interface CapturedLogin {
  readonly dimensionCodec?: object
  readonly dimension?: unknown
}

interface Registry {
  readonly entries: readonly { readonly key: string }[]
}
type Codec = Record<string, { value: { name: string; id: number }[] } | undefined>

const chatTypes = 'minecraft:chat_type'

export const capturedLogin = (gameVersion: string): CapturedLogin =>
  indexedDataFor(gameVersion).loginPacket ?? {}

// Both are the same for every client of a version, and slow enough to matter when each scenario logs in.
const framesByVersion = new Map<string, Buffer>()
const chatTypesByVersion = new Map<string, ReadonlyMap<string, number>>()

export function sendRegistries(connection: ClientConnection): void {
  const frames = framesByVersion.get(connection.gameVersion) ?? serializeRegistries(connection)
  framesByVersion.set(connection.gameVersion, frames)
  connection.writeSerialized(frames)
}

function serializeRegistries(connection: ClientConnection): Buffer {
  const codec = capturedLogin(connection.gameVersion).dimensionCodec ?? {}
  const packets = connection.rules.registryPerPacket ? (Object.values(codec) as Registry[]) : [{ codec }]
  return Buffer.concat(packets.map((packet) => connection.serialize('registry_data', packet)))
}

export function chatTypeId(connection: ClientConnection, name: string): number {
  const ids = chatTypesByVersion.get(connection.gameVersion) ?? readChatTypes(connection)
  chatTypesByVersion.set(connection.gameVersion, ids)
  const id = ids.get(`minecraft:${name}`)
  if (id === undefined) throw new Error(`${connection.gameVersion} has no chat type "${name}".`)
  return id
}

function readChatTypes({ gameVersion, rules }: ClientConnection): ReadonlyMap<string, number> {
  const codec = capturedLogin(gameVersion).dimensionCodec
  if (rules.registryPerPacket) {
    const registry = (codec as Record<string, Registry | undefined>)[chatTypes]
    return new Map(registry?.entries.map(({ key }, id) => [key, id]))
  }
  const registry = (nbt.simplify(codec as nbt.NBT) as Codec)[chatTypes]
  return new Map(registry?.value.map(({ name, id }) => [name, id]))
}
