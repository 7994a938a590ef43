import { gameDataFor, mappedNames } from '../protocol/game-data.js'
import type { Phase } from '../protocol/updates.js'
import { compileReader, compileWriter, type Schema } from './packet-codec.js'
import { readVarInt } from './varint.js'

type Protocol = { types: Schema } & Record<Phase, Record<'toClient' | 'toServer', { types: Schema }>>
/** A packet is its name, and then a body that switches on it. */
type PacketType = [string, [unknown, { type: [string, { fields: Schema }] }]]

/** One direction's packets, each with the code that `compile` makes for it on first use. */
class Direction<Code> {
  readonly names: readonly (string | undefined)[]
  readonly #schema: Schema
  readonly #compiled = new Map<string, Code>()

  constructor(
    common: Schema,
    own: Schema,
    private readonly compile: (schema: Schema, packetType: unknown) => Code,
  ) {
    this.#schema = { ...own, ...common }
    this.names = mappedNames(own.packet)
  }

  codeFor(name: string): Code {
    const bodies = (this.#schema.packet as PacketType)[1][1].type[1].fields
    const code = this.#compiled.get(name) ?? this.compile(this.#schema, bodies[name] ?? 'void')
    this.#compiled.set(name, code)
    return code
  }
}

/** One phase of one version's protocol. */
export class PacketTable {
  /** The server's packets, by id. */
  readonly names: readonly (string | undefined)[]
  /** The client's packets. */
  readonly ids: ReadonlyMap<string | undefined, number>
  readonly #incoming: Direction<ReturnType<typeof compileReader>>
  readonly #outgoing: Direction<ReturnType<typeof compileWriter>>

  constructor(gameVersion: string, phase: Phase) {
    const protocol = gameDataFor(gameVersion).protocol as Protocol
    this.#incoming = new Direction(protocol.types, protocol[phase].toClient.types, compileReader)
    this.#outgoing = new Direction(protocol.types, protocol[phase].toServer.types, compileWriter)
    this.names = this.#incoming.names
    this.ids = new Map([...this.#outgoing.names.entries()].map(([id, name]) => [name, id]))
  }

  /** Takes a whole packet, with its id. */
  read(bytes: Buffer): unknown {
    const id = readVarInt(bytes)
    const name = id && this.names[id.value]
    if (!name) throw new Error('the packet has no known id')
    return this.#incoming.codeFor(name)(bytes, id.end)
  }

  /** Gives the body, without the id. */
  write(name: string, params: object): Buffer {
    return this.#outgoing.codeFor(name)(params)
  }
}

const tables = new Map<string, PacketTable>()

export function packetTable(gameVersion: string, phase: Phase): PacketTable {
  const key = `${gameVersion} ${phase}`
  const table = tables.get(key) ?? new PacketTable(gameVersion, phase)
  tables.set(key, table)
  return table
}
