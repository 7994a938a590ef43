import type { AttributeRecord, EntityRecord, GameData, ItemRecord, NamedRecord } from './files.js'
import type { Layouts } from './layouts.js'
import { overlaidProtocol } from './overlay-protocol.js'

/** A registry in the order of its ids: runs of the base version's entries, with new ones between them. */
type Parts<Added> = readonly (readonly [start: number, count: number] | Added)[]
type Unnumbered<Entry> = Omit<Entry, 'id'>

interface BlockRecord extends NamedRecord {
  readonly minStateId: number
  readonly maxStateId: number
  readonly defaultState: number
  readonly states: readonly { readonly num_values: number }[]
  readonly harvestTools?: object
  readonly drops: readonly number[]
}

/** It has the shapes and tools of the block that it is `like`, and its states unless it names others. */
interface NewBlock extends Partial<Pick<BlockRecord, 'states'>> {
  readonly name: string
  readonly like: string
  readonly defaultOffset: number
}

/** What `scripts/make-overlay.js` writes. */
export interface Overlay {
  readonly base: string
  readonly protocol: number
  readonly entities: Parts<Unnumbered<EntityRecord>>
  readonly items: Parts<Unnumbered<ItemRecord>>
  readonly blocks: Parts<NewBlock>
  readonly particles: Parts<Unnumbered<NamedRecord>>
  readonly sounds: Parts<Unnumbered<NamedRecord>>
  readonly attributes: Parts<AttributeRecord>
}

type Ingredients = number | null | readonly Ingredients[]
interface Recipe {
  readonly result: { readonly id: number }
  readonly ingredients?: Ingredients
  readonly inShape?: Ingredients
  readonly outShape?: Ingredients
}

/** With the files that only the libraries read. */
interface AllFiles extends GameData {
  readonly version: object
  readonly blocks: readonly BlockRecord[]
  readonly blockCollisionShapes: { readonly blocks: Readonly<Record<string, unknown>> }
  readonly particles: readonly NamedRecord[]
  readonly sounds: readonly NamedRecord[]
  readonly foods: readonly NamedRecord[]
  readonly materials: Readonly<Record<string, object>>
  readonly recipes: Readonly<Record<string, readonly Recipe[]>>
}

const isRun = (part: unknown): part is readonly [number, number] => Array.isArray(part)

function joined<Old, Added>(old: readonly Old[], parts: Parts<Added>): (Old | Added)[] {
  return parts.flatMap<Old | Added>((part) => (isRun(part) ? old.slice(part[0], part[0] + part[1]) : [part]))
}

/** minecraft-data counts sounds from 1, and all else from 0. */
function numbered<Entry extends NamedRecord>(
  old: readonly Entry[],
  parts: Parts<Unnumbered<Entry>>,
): Entry[] {
  return joined(old, parts).map((entry, index) => ({ ...entry, id: old[0]!.id + index }) as Entry)
}

function named<Entry extends { name: string }>(entries: readonly Entry[], name: string): Entry {
  const entry = entries.find((candidate) => candidate.name === name)
  if (!entry) throw new Error(`An overlay needs "${name}", which its base version lacks.`)
  return entry
}

const mapValues = <Value>(
  values: Readonly<Record<string, Value>>,
  change: (value: Value) => Value,
): Record<string, Value> =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, change(value)]))

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= make())
}

/** A version's files in minecraft-data's form. Each is made on first use, and the rest are the base's own. */
export function overlaid(
  baseData: GameData,
  gameVersion: string,
  overlay: Overlay,
  layouts: Layouts,
): GameData {
  const base = baseData as AllFiles
  const itemIds = once(() => new Map(files.items.map(({ name, id }) => [name, id])))
  const itemId = (oldId: number): number => itemIds().get(base.items[oldId]?.name ?? '') ?? oldId
  const byItemId = <Value>(values: object): Record<string, Value> =>
    Object.fromEntries(Object.entries(values).map(([id, value]) => [itemId(Number(id)), value as Value]))
  const ingredients = (old: Ingredients): Ingredients =>
    typeof old === 'number' ? itemId(old) : old && old.map(ingredients)

  const makers: { readonly [Name in keyof AllFiles]?: () => AllFiles[Name] } = {
    // The major version stays the base's, since prismarine-chunk picks its code by that.
    version: () => ({ ...base.version, version: overlay.protocol, minecraftVersion: gameVersion }),
    protocol: () => overlaidProtocol(base.protocol, layouts, files),
    attributes: () => joined(base.attributes, overlay.attributes),
    items: () => numbered(base.items, overlay.items),
    particles: () => numbered(base.particles, overlay.particles),
    sounds: () => numbered(base.sounds, overlay.sounds),
    entities: () =>
      numbered(base.entities, overlay.entities).map((entity) => {
        const changed = layouts.metadata[entity.name]
        const metadataKeys = changed && [
          ...named(base.entities, changed.after).metadataKeys!,
          ...changed.keys,
        ]
        return { ...entity, internalId: entity.id, ...(metadataKeys && { metadataKeys }) }
      }),
    blocks: () =>
      blocksOf(base, overlay).map((block) => ({
        ...block,
        drops: block.drops.map(itemId),
        harvestTools: block.harvestTools && byItemId(block.harvestTools),
      })),
    blockCollisionShapes() {
      const blocks = { ...base.blockCollisionShapes.blocks }
      for (const part of overlay.blocks) if (!isRun(part)) blocks[part.name] = blocks[part.like]
      return { ...base.blockCollisionShapes, blocks }
    },
    foods: () => base.foods.map((food) => ({ ...food, id: itemId(food.id) })),
    materials: () => mapValues(base.materials, byItemId),
    recipes: () =>
      mapValues(byItemId<readonly Recipe[]>(base.recipes), (recipes) =>
        recipes.map(({ result, ...grids }) => ({
          ...mapValues<Ingredients>(grids, ingredients),
          result: { ...result, id: itemId(result.id) },
        })),
      ),
  }
  const files = Object.defineProperties({}, Object.getOwnPropertyDescriptors(base)) as AllFiles
  for (const [name, make] of Object.entries<() => unknown>(makers))
    Object.defineProperty(files, name, { get: once(make) })
  return files
}

/** Item ids are still the base's. What a new block drops is not known. */
function blocksOf(base: AllFiles, overlay: Overlay): BlockRecord[] {
  let nextState = 0
  return joined(base.blocks, overlay.blocks).map((entry, id) => {
    const block = 'like' in entry ? { ...named(base.blocks, entry.like), ...entry, drops: [] } : entry
    const defaultOffset = 'like' in entry ? entry.defaultOffset : entry.defaultState - entry.minStateId
    const minStateId = nextState
    nextState += block.states.reduce((count, property) => count * property.num_values, 1)
    return { ...block, id, minStateId, maxStateId: nextState - 1, defaultState: minStateId + defaultOffset }
  })
}
