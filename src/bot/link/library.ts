import { createRequire } from 'node:module'
import type * as MinecraftData from 'minecraft-data'
import type * as Mineflayer from 'mineflayer'
import type { Credentials } from './accounts.js'
import type { Wire } from './wire.js'

// The libraries load on first use. minecraft-protocol is pinned, and its parts are used one by one:
// its whole client parses every packet, and lets a bad display packet end the connection.
const require = createRequire(import.meta.url)
const part = (path: string): unknown => require(`minecraft-protocol/src/${path}.js`)

interface CodecOptions {
  readonly state: string
  readonly version: string
}

interface Serializers {
  createSerializer(options: CodecOptions): { createPacketBuffer(packet: object): Buffer }
  createDeserializer(options: CodecOptions): {
    parsePacketBuffer(bytes: Buffer): { data: { params: unknown } }
  }
}

type ClientPart = (client: Wire, options: object) => void
type Authenticate = (client: Partial<Credentials> & { emit(): void }, options: object) => Promise<void>

export const library = {
  gameData: (gameVersion: string) => (require('minecraft-data') as typeof MinecraftData.default)(gameVersion),
  mineflayer: () => require('mineflayer') as typeof Mineflayer,
  serializers: () => part('transforms/serializer') as Serializers,
  clientPart: (name: 'encrypt' | 'chat' | 'pluginChannels') => part(`client/${name}`) as ClientPart,
  authenticate: () => (part('client/microsoftAuth') as { authenticate: Authenticate }).authenticate,
  offlineUuid: (name: string) =>
    (part('datatypes/uuid') as { nameToMcOfflineUUID(name: string): string }).nameToMcOfflineUUID(name),
  chunks: (gameVersion: string) => (require('prismarine-chunk') as (version: string) => unknown)(gameVersion),
}
