import { holdsOn, type VersionRule } from '../../support/game-version.js'
import type { SchemaType, SchemaTypes } from '../game-data.js'
import { perRelease } from '../release.js'

interface Correction extends VersionRule {
  readonly components: readonly string[]
  readonly correct: (type: SchemaType) => SchemaType
}

interface Member {
  readonly name?: string
  readonly type: SchemaType
}

const container = (...members: Member[]): SchemaType => ['container', members]
const listOf = (type: SchemaType): SchemaType => ['array', { countType: 'varint', type }]
const idOr = (type: string): SchemaType => ['registryEntryHolder', { otherwise: { type } }]

function withMember(name: string, type: SchemaType): Correction['correct'] {
  return ([, members]) =>
    container(...(members as Member[]).map((member) => (member.name === name ? { name, type } : member)))
}

/** Where minecraft-data 3.119.0 describes an item component otherwise than the game reads it. */
export const corrections: readonly Correction[] = [
  {
    components: ['food'],
    since: '1.20.5',
    until: '1.20.6',
    why: 'Food leaves no item behind before 1.21.',
    correct: withMember('usingConvertsTo', 'void'),
  },
  {
    components: ['food'],
    since: '1.21',
    until: '1.21.1',
    why: 'The item that food leaves behind is optional.',
    correct: withMember('usingConvertsTo', ['option', 'Slot']),
  },
  {
    components: ['potion_contents'],
    since: '1.20.5',
    until: '1.21.1',
    why: 'A potion has no custom name before 1.21.2.',
    correct: withMember('customName', 'void'),
  },
  {
    components: ['custom_model_data'],
    since: '1.21.2',
    until: '1.21.3',
    why: 'It is one number before 1.21.4.',
    correct: () => 'varint',
  },
  {
    components: ['bees'],
    since: '1.21.9',
    why: "Each bee's data follows its entity type.",
    correct: () =>
      listOf(container({ type: 'varint' }, { type: 'anonymousNbt' }, { type: 'varint' }, { type: 'varint' })),
  },
  {
    components: ['damage_type', 'chicken/variant', 'chicken/sound_variant', 'zombie_nautilus/variant'],
    since: '26.1',
    why: 'These are plain registry ids.',
    correct: () => 'varint',
  },
  {
    components: ['damage_resistant', 'provides_banner_patterns'],
    since: '26.1',
    why: 'A tag name became a set of ids.',
    correct: () => 'IDSet',
  },
  {
    components: ['blocks_attacks'],
    since: '26.1',
    why: 'A tag name became a set of ids.',
    correct: withMember('bypassedBy', ['option', 'IDSet']),
  },
  {
    components: ['instrument'],
    since: '26.1',
    why: 'It cannot be a key.',
    correct: () => idOr('InstrumentData'),
  },
  {
    components: ['jukebox_playable'],
    since: '26.1',
    why: 'It cannot be a key.',
    correct: () => idOr('JukeboxSongData'),
  },
  {
    components: ['provides_trim_material'],
    since: '26.1',
    why: 'It cannot be a key.',
    correct: () => idOr('ArmorTrimMaterial'),
  },
]

/** The layout of each item component in a schema, by name. */
export function componentTypesIn(types: SchemaTypes): SchemaTypes {
  const [, data] = (types['SlotComponent']?.[1] ?? []) as Member[]
  return (data?.type[1] as { fields: SchemaTypes } | undefined)?.fields ?? {}
}

/** A version's named types, corrected in a copy: other libraries share the original. */
export const schemaTypesOf = perRelease(({ data, gameVersion }): SchemaTypes => {
  const types = { ...data.protocol.types, ...data.protocol.play?.toClient.types }
  const fields = { ...componentTypesIn(types) }
  for (const { components, correct } of corrections.filter((correction) =>
    holdsOn(correction, gameVersion),
  )) {
    for (const name of components) fields[name] = correct(fields[name] ?? 'void')
  }
  const SlotComponent = container(
    { name: 'type', type: 'SlotComponentType' },
    { name: 'data', type: ['switch', { compareTo: 'type', fields }] },
  )
  return { ...types, SlotComponent }
})
