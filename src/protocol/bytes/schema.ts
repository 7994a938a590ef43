import type { SchemaType } from '../game-data.js'
import type { Packet } from '../packet.js'
import { Malformed } from '../rejections.js'
import { schemaTypesOf } from './schema-corrections.js'

/** The fields read so far in one container, for a switch or a count to look at. */
interface Scope {
  readonly fields: Record<string, unknown>
  readonly parent: Scope | undefined
  readonly depth: number
}

/** The options of every kind of type; each kind has only its own. */
interface Options {
  readonly type: SchemaType
  readonly countType?: SchemaType
  readonly count?: string | number
  readonly compareTo: string
  readonly fields: Readonly<Record<string, SchemaType | undefined>>
  readonly default?: SchemaType
  readonly mappings: Readonly<Record<string, string | undefined>>
  readonly base: { readonly type: SchemaType }
  readonly otherwise: { readonly type: SchemaType }
}

/** Items can hold items. */
const maxDepth = 128

const primitives: Readonly<Record<string, ((packet: Packet) => unknown) | undefined>> = {
  void: () => undefined,
  bool: (packet) => packet.bool(),
  u8: (packet) => packet.u8(),
  i8: (packet) => packet.i8(),
  u16: (packet) => packet.u16(),
  i16: (packet) => packet.i16(),
  u32: (packet) => packet.i32() >>> 0,
  i32: (packet) => packet.i32(),
  i64: (packet) => packet.i64(),
  f32: (packet) => packet.f32(),
  f64: (packet) => packet.f64(),
  varint: (packet) => packet.varint(),
  optvarint: (packet) => packet.varint(),
  varlong: (packet) => packet.skipVarlong(),
  string: (packet) => packet.string(),
  UUID: (packet) => packet.uuid(),
  position: (packet) => packet.i64(),
  nbt: (packet) => packet.skipNbt(),
  optionalNbt: (packet) => packet.skipNbt(),
  anonymousNbt: (packet) => packet.skipNbt(),
  anonOptionalNbt: (packet) => packet.skipNbt(),
}

/**
 * Gets past a value whose layout changes too often to follow by hand: an item component, a particle, a
 * command argument. It follows minecraft-data's schema, with the limits on length and depth that
 * protodef lacks, and with nothing to compile.
 */
export function readBySchema(packet: Packet, type: SchemaType): unknown {
  packet.unsure = true
  return read(packet, type, { fields: {}, parent: undefined, depth: 0 })
}

function read(packet: Packet, type: SchemaType, scope: Scope): unknown {
  if (typeof type === 'string') {
    const primitive = primitives[type]
    return primitive ? primitive(packet) : read(packet, definitionOf(packet, type), scope)
  }
  const options = type[1] as Options
  switch (type[0]) {
    case 'container':
      return readContainer(packet, type[1] as Field[], scope)
    case 'option':
      return packet.bool() ? read(packet, type[1] as SchemaType, scope) : undefined
    case 'array':
      return packet.list(() => read(packet, options.type, scope), countOf(packet, options, scope))
    case 'buffer':
    case 'pstring':
      return packet.slice(countOf(packet, options, scope))
    case 'switch':
      return read(
        packet,
        options.fields[String(lookUp(options.compareTo, scope))] ?? options.default ?? 'void',
        scope,
      )
    case 'mapper': {
      const number = read(packet, options.type, scope) as number
      return options.mappings[number] ?? number
    }
    case 'bitfield':
      return readBits(packet, type[1] as Bits[])
    case 'registryEntryHolder':
      return packet.varint() || read(packet, options.otherwise.type, scope)
    case 'registryEntryHolderSet': {
      const count = packet.varint()
      if (count === 0) return read(packet, options.base.type, scope)
      return packet.list(() => read(packet, options.otherwise.type, scope), count - 1)
    }
    default: {
      // A named switch, such as particleData, which is told here what to compare.
      const [kind, named] = definitionOf(packet, type[0]) as [string, Options]
      return read(packet, [kind, { ...named, ...options }], scope)
    }
  }
}

interface Field {
  readonly name?: string
  readonly type: SchemaType
}

function readContainer(packet: Packet, members: readonly Field[], parent: Scope): unknown {
  if (parent.depth > maxDepth) lost('data nested this deep')
  const scope: Scope = { fields: {}, parent, depth: parent.depth + 1 }
  for (const { name, type } of members) {
    if (name !== undefined) scope.fields[name] = read(packet, type, scope)
    else Object.assign(scope.fields, read(packet, type, scope))
  }
  return scope.fields
}

interface Bits {
  readonly name: string
  readonly size: number
}

function readBits(packet: Packet, parts: readonly Bits[]): unknown {
  let left = parts.reduce((bits, { size }) => bits + size, 0)
  const all = packet.slice(left / 8).reduce((value, byte) => value * 256 + byte, 0)
  const fields: Record<string, number> = {}
  for (const { name, size } of parts) {
    left -= size
    fields[name] = Math.floor(all / 2 ** left) % 2 ** size
  }
  return fields
}

function countOf(packet: Packet, { countType, count = 0 }: Options, scope: Scope): number {
  if (countType) return read(packet, countType, scope) as number
  return typeof count === 'number' ? count : Number(lookUp(count, scope) ?? lost(`the count ${count}`))
}

/** Follows a path such as `../flags/has_redirect_node`, from the nearest container that has its first name. */
function lookUp(path: string, from: Scope): unknown {
  const [first = '', ...rest] = path.split('/').filter((step) => step !== '..')
  let scope: Scope | undefined = from
  while (scope && !(first in scope.fields)) scope = scope.parent
  return rest.reduce((value, step) => (value as Scope['fields'] | undefined)?.[step], scope?.fields[first])
}

function definitionOf(packet: Packet, name: string): SchemaType {
  const type = schemaTypesOf(packet.release)[name]
  return type === undefined || type === 'native' ? lost(`the type ${name}`) : type
}

function lost(what: string): never {
  throw new Malformed('packet-malformed', `has ${what}, which minecraft-data does not describe`)
}
