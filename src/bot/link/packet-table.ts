import type { Phase } from '../../protocol/updates.js'
import { library } from './library.js'

interface Direction {
  readonly types: { readonly packet: [string, [{ type: [string, { mappings: Record<string, string> }] }]] }
}

/** One phase of one version's protocol. Its reader and writer are compiled when first used. */
export class PacketTable {
  /** The server's packets, by id. */
  readonly names: readonly (string | undefined)[]
  /** The client's packets. */
  readonly ids: ReadonlyMap<string, number>
  readonly #codec: { state: Phase; version: string }
  #reader: ReturnType<ReturnType<typeof library.serializers>['createDeserializer']> | undefined
  #writer: ReturnType<ReturnType<typeof library.serializers>['createSerializer']> | undefined

  constructor(version: string, state: Phase) {
    const protocol = library.gameData(version).protocol as unknown as Record<Phase, Record<string, Direction>>
    const entries = (direction: string): [string, number][] =>
      Object.entries(protocol[state][direction]?.types.packet[1][0].type[1].mappings ?? {}).map(
        ([id, name]) => [name, Number(id)],
      )
    const names: string[] = []
    for (const [name, id] of entries('toClient')) names[id] = name
    this.names = names
    this.ids = new Map(entries('toServer'))
    this.#codec = { state, version }
  }

  read(bytes: Buffer): unknown {
    this.#reader ??= library.serializers().createDeserializer(this.#codec)
    return this.#reader.parsePacketBuffer(bytes).data.params
  }

  write(name: string, params: object): Buffer {
    this.#writer ??= library.serializers().createSerializer(this.#codec)
    return this.#writer.createPacketBuffer({ name, params })
  }
}

const tables = new Map<string, PacketTable>()

export function packetTable(gameVersion: string, phase: Phase): PacketTable {
  const key = `${gameVersion} ${phase}`
  const table = tables.get(key) ?? new PacketTable(gameVersion, phase)
  tables.set(key, table)
  return table
}
