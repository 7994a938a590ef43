import type { EventEmitter } from 'node:events'
import { createRequire } from 'node:module'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import type * as MinecraftData from 'minecraft-data'
import type * as Mineflayer from 'mineflayer'
import { indexedDataFor } from '../support/game-data/provider.js'
import type { Credentials } from './credentials.js'

// The libraries load on first use. minecraft-protocol is pinned, and its parts are used one by one:
// its whole client parses every packet, and lets a bad display packet end the connection.
const require = createRequire(import.meta.url)

/** Every private file of minecraft-protocol that is loaded. A test notices when one of them changes. */
export const privateFiles = [
  'client/chat',
  'client/encrypt',
  'client/microsoftAuth',
  'client/pluginChannels',
  'datatypes/compiler-minecraft',
  'datatypes/uuid',
] as const

/** minecraft-protocol ends a client with this reason when it dislikes a command tree that the game accepts. */
export const dislikedCommandTree = 'impossibleCommandTree'

/** The members of a user's minecraft-protocol client that are used. It may be of another release than ours. */
export interface StockClient extends EventEmitter {
  readonly state: string
  readonly username?: string
  readonly socket: Socket
  /** Is given decrypted bytes, and pushes one frame at a time. */
  readonly splitter: Duplex
  readonly serializer: Duplex
  readonly decompressor: unknown
  readonly cipher: unknown
  readonly ended: boolean
  /** Present once `end` has been called, even with no reason. */
  readonly _endReason?: string
  write: (name: string, params: Readonly<Record<string, unknown>>) => void
  writeRaw(packet: Buffer): void
  chat?(text: string): void
}

const part = (path: (typeof privateFiles)[number]): unknown => require(`minecraft-protocol/src/${path}.js`)

interface Generator<Body> {
  generate(): string
  compile(code: string): { body: Body }
}

/** protodef's compiler. `body` is the type that the link gives it. */
export interface ProtoCompiler {
  addTypes(types: unknown): void
  addTypesToCompile(types: object): void
  readonly readCompiler: Generator<(bytes: Buffer, start: number) => { value: unknown }>
  readonly writeCompiler: Generator<(params: object, bytes: Buffer, start: number) => number>
  readonly sizeOfCompiler: Generator<(params: object) => number>
}

type ClientPart = (client: EventEmitter, options: object) => void
type Authenticate = (client: Partial<Credentials> & { emit(): void }, options: object) => Promise<void>

export const library = {
  /** mineflayer refuses a version that is newer than those it was tested on, even with data for it. */
  createBot(options: Mineflayer.BotOptions & { version: string }): Mineflayer.Bot {
    indexedDataFor(options.version)
    const dataSeenByMineflayer = createRequire(require.resolve('mineflayer'))(
      'minecraft-data',
    ) as typeof MinecraftData.default
    const { version } = dataSeenByMineflayer(options.version)
    const original = { ...version }
    Object.assign(version, { '>': () => false })
    try {
      return (require('mineflayer') as typeof Mineflayer).createBot(options)
    } finally {
      Object.assign(version, original)
    }
  },
  /** Undefined for anything but a mineflayer bot on a minecraft-protocol client. */
  clientOf(bot: unknown): StockClient | undefined {
    const client = (bot as { _client?: Partial<StockClient> } | null | undefined)?._client
    return client?.splitter && client.serializer && client.writeRaw ? (client as StockClient) : undefined
  },
  protoCompiler(): ProtoCompiler {
    const { Compiler } = require('protodef') as { Compiler: { ProtoDefCompiler: new () => ProtoCompiler } }
    const compiler = new Compiler.ProtoDefCompiler()
    compiler.addTypes(part('datatypes/compiler-minecraft'))
    return compiler
  },
  addNbtTypes(compiler: ProtoCompiler): void {
    const nbt = require('prismarine-nbt') as { addTypesToCompiler(order: 'big', to: ProtoCompiler): void }
    nbt.addTypesToCompiler('big', compiler)
  },
  clientPart(name: 'encrypt' | 'chat' | 'pluginChannels'): ClientPart {
    return part(`client/${name}`) as ClientPart
  },
  authenticate(): Authenticate {
    return (part('client/microsoftAuth') as { authenticate: Authenticate }).authenticate
  },
  offlineUuid(name: string): string {
    return (part('datatypes/uuid') as { nameToMcOfflineUUID(name: string): string }).nameToMcOfflineUUID(name)
  },
  chunks(gameVersion: string): unknown {
    return (require('prismarine-chunk') as (version: string) => unknown)(gameVersion)
  },
}
