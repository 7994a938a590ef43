import { holdsOn } from '../../support/game-version.js'
import { readBySchema } from '../bytes/schema.js'
import { mappedNames, type SchemaType } from '../game-data.js'
import { readItem } from '../items/read.js'
import type { Packet } from '../packet.js'
import { perRelease } from '../release.js'

type ReadValue = (packet: Packet) => unknown

export interface ValueType {
  readonly name: string
  readonly read: ReadValue
}

const packedTypes = [
  'byte',
  'short',
  'wide_int',
  'float',
  'string',
  'item_stack',
  'wide_block_pos',
  'rotations',
]

/** The types from 1.9 to 1.19.3 in the order of their ids, each with the version that put it in. */
const unnamedTypes: readonly (readonly [name: string, since?: string])[] = [
  ['byte'],
  ['int'],
  ['long', '1.19.3'],
  ['float'],
  ['string'],
  ['component'],
  ['optional_component', '1.13'],
  ['item_stack'],
  ['boolean'],
  ['rotations'],
  ['block_pos'],
  ['optional_block_pos'],
  ['direction'],
  ['optional_uuid'],
  ['optional_block_state'],
  ['compound_tag', '1.12'],
  ['particle', '1.13'],
  ['villager_data', '1.14'],
  ['optional_unsigned_int', '1.14'],
  ['pose', '1.14'],
  ['cat_variant', '1.19'],
  ['frog_variant', '1.19'],
  ['optional_global_pos', '1.19'],
  ['painting_variant', '1.19'],
]

const varint: ReadValue = (packet) => packet.varint()
const skipping =
  (length: number): ReadValue =>
  (packet) =>
    packet.skip(length)
const particle: ReadValue = (packet) =>
  readBySchema(packet, packet.rules.nbtComponents ? 'Particle' : 'particle')

const readers: Readonly<Record<string, ReadValue | undefined>> = {
  byte: (packet) => packet.i8(),
  short: skipping(2),
  wide_int: (packet) => packet.i32(),
  int: varint,
  long: (packet) => packet.skipVarlong(),
  float: (packet) => packet.f32(),
  string: (packet) => packet.string(),
  component: (packet) => packet.component(),
  optional_component: (packet) => packet.optionalComponent() ?? null,
  item_stack: readItem,
  boolean: (packet) => packet.bool(),
  rotations: skipping(12),
  wide_block_pos: skipping(12),
  block_pos: skipping(8),
  optional_block_pos: (packet) => packet.bool() && packet.skip(8),
  // minecraft-data leaves out the position until 1.21.8.
  optional_global_pos: (packet) => packet.bool() && [packet.skipString(), packet.skip(8)],
  optional_uuid: (packet) => (packet.bool() ? packet.uuid() : null),
  compound_tag: (packet) => packet.skipNbt(),
  particle,
  particles: (packet) => packet.list(() => particle(packet)),
  villager_data: (packet) => packet.list(() => packet.varint(), 3),
  vector3: (packet) => ({ x: packet.f32(), y: packet.f32(), z: packet.f32() }),
  quaternion: skipping(16),
  resolvable_profile: (packet) => readBySchema(packet, 'ResolvableProfile'),
}

/** A version's types of metadata value, by id. */
export const valueTypesOf = perRelease(({ rules, data, gameVersion }): readonly ValueType[] => {
  const entry = data.protocol.types['entityMetadataEntry'] ?? data.protocol.types['entityMetadata']
  const names = rules.metadataKeys
    ? mappedNames(entry)
    : rules.packedMetadata
      ? packedTypes
      : unnamedTypes.filter(([, since]) => holdsOn({ since }, gameVersion)).map(([name]) => name)
  return names.map((name) => ({
    name,
    read: readers[name] ?? (rules.inlineVariants ? idOrInline(name, entry) : varint),
  }))
})

/** The remaining types are all ids. For a few, id 0 means that the value itself follows. */
function idOrInline(name: string, entry: SchemaType | undefined): ReadValue {
  type Members = readonly {
    readonly type: readonly [string, { readonly fields?: Record<string, SchemaType> }]
  }[]
  const type = entry?.[0] === 'container' ? (entry[1] as Members).at(-1)?.type[1].fields?.[name] : undefined
  if (type?.[0] !== 'registryEntryHolder') return varint
  return (packet) => (packet.bytes[packet.offset] === 0 ? readBySchema(packet, type) : packet.varint())
}
