import { holdsOn } from '../../support/game-version.js'
import type { Release } from '../release.js'

/** When the metadata that all entities or all living ones share was added. Each moved the later indexes. */
const addedIn: Readonly<Record<string, string>> = {
  no_gravity: '1.10',
  pose: '1.14',
  sleeping_pos: '1.14',
  stinger_count: '1.15',
  ticks_frozen: '1.17',
}

/** 1.8 numbers its metadata by hand. */
const packedIndexes: Readonly<Record<string, number>> = {
  shared_flags: 0,
  custom_name: 2,
  custom_name_visible: 3,
  health: 6,
  player_mode_customisation: 10,
  client_flags: 10,
  baby: 12,
  size: 16,
  tame_flags: 16,
  owneruuid: 17,
}

/**
 * The name of each metadata index of an entity type. Before 1.19.4, `described` are the keys of 1.19.4;
 * those that bear on the display have only been shifted since.
 */
export function metadataKeysOf(
  described: readonly string[],
  entity: string,
  release: Release,
): (string | undefined)[] {
  const keys = described
    .filter((key) => holdsOn({ since: addedIn[key] }, release.gameVersion))
    .map((key) => unambiguous(key, entity, described))
  if (!release.rules.packedMetadata) return keys

  const packed: (string | undefined)[] = []
  for (const key of keys) {
    const index = packedIndexes[key]
    if (index !== undefined)
      packed[index] = key === 'baby' ? (/^zombi/.test(entity) ? 'zombie_baby' : 'packed_age') : key
  }
  return packed
}

/** Unrelated entities use some of the same names. */
function unambiguous(key: string, entity: string, keys: readonly string[]): string {
  if (key === 'flags' && keys.includes('owneruuid')) return 'tame_flags'
  if (key === 'height' && entity === 'interaction') return 'interaction_height'
  if (key === 'size' && !['slime', 'magma_cube', 'sulfur_cube'].includes(entity)) return 'other_size'
  return key
}
