import { text } from '../../text/component.js'
import { uuidOfInts } from '../../text/uuid.js'
import { compoundOf, listOf, stringOf, type Nbt, type NbtCompound } from '../bytes/nbt.js'
import { componentOrNothing } from '../components/read.js'
import type { Release } from '../release.js'
import type { Item, Profile } from '../updates.js'
import type { ItemDetails } from './details.js'

/** An item's texts and owner until 1.20.4. A client passes over any part that it cannot read. */
export function detailsInNbt(nbt: Nbt | undefined, itemId: string, release: Release): ItemDetails {
  const { rules } = release
  const tag = compoundOf(nbt)
  if (!tag) return {}
  const display = compoundOf(tag['display']) ?? {}
  const name = stringOf(display['Name'])
  const lore = stringsIn(display['Lore'])
  return {
    name: name === undefined ? undefined : rules.itemDamage ? text(name) : componentOrNothing(name, release),
    lore: lore.flatMap((line) => (rules.legacyLore ? text(line) : (componentOrNothing(line, release) ?? []))),
    owner: ownerOf(tag['SkullOwner']),
    ...bookOf(tag, itemId, release),
  }
}

function bookOf(tag: NbtCompound, itemId: string, release: Release): ItemDetails {
  const pages = stringsIn(tag['pages'])
  if (itemId === 'writable_book') return { pages: pages.map((page) => text(page)) }
  if (itemId !== 'written_book') return {}
  const title = stringOf(tag['title'])
  return {
    pages: pages.map((page) => componentOrNothing(page, release) ?? text(page)),
    ...(title && { defaultName: text(title) }),
  }
}

function ownerOf(nbt: Nbt | undefined): Item['owner'] {
  if (typeof nbt === 'string') return { name: nbt }
  const owner = compoundOf(nbt)
  return (
    owner && { name: stringOf(owner['Name']), uuid: uuidOf(owner['Id']), properties: propertiesOf(owner) }
  )
}

/** A string until 1.15.2, and four ints since. */
function uuidOf(id: Nbt | undefined): string | undefined {
  if (!Array.isArray(id) || id.length !== 4) return stringOf(id)
  return uuidOfInts(id.map(Number))
}

function propertiesOf(owner: NbtCompound): Profile['properties'] {
  return Object.entries(compoundOf(owner['Properties']) ?? {}).flatMap(([name, entries]) =>
    listOf(entries).map((entry) => {
      const { Value: value, Signature: signature } = compoundOf(entry) ?? {}
      return { name, value: stringOf(value) ?? '', signature: stringOf(signature) }
    }),
  )
}

function stringsIn(list: Nbt | undefined): string[] {
  return listOf(list).filter((element) => typeof element === 'string')
}
