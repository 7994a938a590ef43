import type { SchemaType, SchemaTypes } from './files.js'

export interface Field {
  readonly name?: string
  readonly type: SchemaType
}

/** What a version changes that Minestom's data jar does not tell. Fields have minecraft-data's names. */
export interface Layouts {
  /** The new fields of a server's packet, given the old ones. */
  readonly packets: Readonly<
    Record<'login' | 'play', Readonly<Record<string, (old: readonly Field[]) => readonly Field[]>>>
  >
  readonly itemComponents: readonly {
    readonly id: number
    readonly name: string
    readonly type: SchemaType
  }[]
  /** For the new particles that carry data. */
  readonly particles: SchemaTypes
  /** For new and changed entities: the metadata that follows all that of `after` on the base version. */
  readonly metadata: Readonly<Record<string, { readonly after: string; readonly keys: readonly string[] }>>
}

const container = (...fields: readonly Field[]): SchemaType => ['container', fields]

function withColorAndFlagsLast(field: Field): Field {
  if (field.name !== undefined) return field
  const options = field.type[1] as { fields: { add: readonly [string, readonly Field[]] } }
  const kept = (...names: string[]): Field[] =>
    names.flatMap((name) => options.fields.add[1].filter((old) => old.name === name))
  const settings = container(
    ...kept('name', 'prefix', 'suffix', 'nameTagVisibility', 'collisionRule'),
    { name: 'formatting', type: ['option', 'varint'] },
    ...kept('flags'),
  )
  return { ...field, type: ['switch', { ...options, fields: { add: settings, change: settings } }] }
}

const waterBlocks = { name: 'waterBlocks', type: 'i32' }
const burst = container(waterBlocks, { name: 'burstImpulseBase', type: 'f32' })
/** A giant has the metadata of every mob, and no more. */
const cube = { after: 'giant', keys: ['baby', 'age_locked', 'size'] }

/** The versions that have an overlay. Each has a file of registries beside this one, from `scripts/make-overlay.js`. */
export const layoutsByVersion: ReadonlyMap<string, Layouts> = new Map([
  [
    '26.2',
    {
      packets: {
        login: { success: (old) => [...old, { name: 'sessionId', type: 'UUID' }] },
        play: {
          login: (old) => old.toSpliced(-1, 0, { name: 'onlineMode', type: 'bool' }),
          teams: (old) => old.map(withColorAndFlagsLast),
        },
      },
      itemComponents: [{ id: 78, name: 'sulfur_cube_content', type: 'ItemStackTemplate' }],
      particles: {
        geyser: container(waterBlocks),
        geyser_plume: container(waterBlocks),
        geyser_base: burst,
        geyser_poof: burst,
      },
      metadata: {
        slime: cube,
        magma_cube: cube,
        sulfur_cube: { ...cube, keys: [...cube.keys, 'max_fuse', 'from_bucket'] },
      },
    },
  ],
])
