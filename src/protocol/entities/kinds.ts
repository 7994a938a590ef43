import { text, type Component } from '../../text/component.js'
import { gameDataFor, type EntityRecord } from '../game-data.js'
import { perRelease, type Release } from '../release.js'
import type { EntityType } from '../updates.js'
import { metadataKeysOf } from './metadata-keys.js'
import { currentName, missingMobs, objectNames } from './old-names.js'

export interface EntityKind {
  readonly type: EntityType
  /** The name of the metadata at each index. */
  readonly keys: readonly (string | undefined)[]
  /** False when the entity may have more metadata than `keys` names. */
  readonly hasAllKeys: boolean
}

interface EntityKinds {
  readonly player: EntityKind
  named(name: string): EntityKind
  withId(id: number): EntityKind
  /** For the separate ids of objects, until 1.13.2. */
  object(id: number): EntityKind
}

/** The oldest version for which minecraft-data names the metadata. Older ones are worked out from it. */
const referenceVersion = '1.19.4'
/** For each unit of size. minecraft-data has 2.04 on some versions, which the game scales down. */
const slimeHeight = 0.52

export const entityKindsOf = perRelease((release): EntityKinds => {
  const { rules, data } = release
  const own = data.entities.filter((entity) => !rules.objectTypes || entity.type === 'mob')
  const names = new Map(own.map((entity) => [entity.id, currentName(entity.name)]))
  const described = rules.metadataKeys ? own : gameDataFor(referenceVersion).entities
  const records = new Map(described.map((entity) => [entity.name, entity]))
  const kinds = new Map<string, EntityKind>()

  function named(name = 'unknown'): EntityKind {
    let kind = kinds.get(name)
    if (!kind) kinds.set(name, (kind = kindOf(name, records, release)))
    return kind
  }
  return {
    player: named('player'),
    named,
    withId: (id) => named(names.get(id) ?? (rules.objectTypes ? missingMobs[id] : undefined)),
    object: (id) => named(objectNames[id]),
  }
})

function kindOf(name: string, records: ReadonlyMap<string, EntityRecord>, release: Release): EntityKind {
  const record = records.get(name)
  const describedBy = records.get(name === 'ocelot' && release.rules.tameOcelots ? 'cat' : name)
  // Every entity starts with the same metadata, which is all that a marker has.
  const keys = metadataKeysOf((describedBy ?? records.get('marker'))?.metadataKeys ?? [], name, release)
  const type: EntityType = {
    name,
    displayName: displayNameOf(name, record?.displayName ?? name, release),
    living: keys.includes('health'),
    height: name === 'slime' || name === 'magma_cube' ? slimeHeight : (record?.height ?? 0),
  }
  return { type, keys, hasAllKeys: record !== undefined && release.rules.metadataKeys }
}

function displayNameOf(name: string, english: string, { data }: Release): Component {
  const key = `entity.minecraft.${name}`
  return key in data.language
    ? { ...text(''), content: { kind: 'translatable', key, args: [] } }
    : text(english)
}
