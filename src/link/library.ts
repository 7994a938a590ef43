import { createRequire } from 'node:module'
import type * as MinecraftData from 'minecraft-data'
import type * as Mineflayer from 'mineflayer'
import { indexedDataFor } from '../support/game-data/provider.js'
import type { Credentials } from './accounts.js'
import type { Wire } from './wire.js'

// The libraries load on first use. minecraft-protocol is pinned, and its parts are used one by one:
// its whole client parses every packet, and lets a bad display packet end the connection.
const require = createRequire(import.meta.url)
const part = (path: string): unknown => require(`minecraft-protocol/src/${path}.js`)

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

type ClientPart = (client: Wire, options: object) => void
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
