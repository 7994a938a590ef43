import { text, type Component } from '../../text/component.js'
import type { ItemRecord } from '../game-data.js'
import type { Packet } from '../packet.js'
import { perRelease, type Release } from '../release.js'
import type { Item } from '../updates.js'
import { readItemComponents } from './item-components.js'
import { detailsInNbt } from './item-nbt.js'

const recordsOf = perRelease(({ data }) => new Map(data.items.map((item) => [item.id, item])))

/** Reads one slot. It gives `null` for an empty one. */
export function readItem(packet: Packet): Item | null {
  const { rules, release } = packet
  if (rules.itemComponents) {
    const count = packet.varint()
    return count <= 0
      ? null
      : { ...plainItem(release, packet.varint(), count), ...readItemComponents(packet) }
  }
  if (!rules.itemDamage && !packet.bool()) return null
  const id = rules.itemDamage ? packet.i16() : packet.varint()
  if (id < 0 && rules.itemDamage) return null
  const item = plainItem(release, id, packet.i8(), rules.itemDamage ? packet.i16() : 0)
  const details = detailsInNbt(packet.nbt(), item.id, release)
  return id === 0 ? null : { ...item, ...details }
}

function plainItem(release: Release, id: number, count: number, variant = 0): Item {
  const record = recordsOf(release).get(id) ?? { id, name: `unknown_${id}`, displayName: `Item ${id}` }
  return { id: record.name, count, defaultName: defaultNameOf(record, variant, release), lore: [] }
}

function defaultNameOf(record: ItemRecord, variant: number, { data }: Release): Component {
  const key = [`item.minecraft.${record.name}`, `block.minecraft.${record.name}`].find(
    (name) => name in data.language,
  )
  if (key !== undefined) return { ...text(''), content: { kind: 'translatable', key, args: [] } }
  return text((record.variations?.find(({ metadata }) => metadata === variant) ?? record).displayName)
}
