import { text } from '../../text/component.js'
import { readBySchema } from '../bytes/schema.js'
import { componentTypesIn, schemaTypesOf } from '../bytes/schema-corrections.js'
import { mappedNames } from '../game-data.js'
import type { Packet } from '../packet.js'
import { profileName, readProfile, readProperties } from '../profiles.js'
import { Malformed } from '../rejections.js'
import { perRelease } from '../release.js'
import type { Item } from '../updates.js'
import type { ItemDetails } from './details.js'

/** The components that put words or a face in front of the player. */
const readers: Readonly<Record<string, ((packet: Packet) => ItemDetails) | undefined>> = {
  custom_name: (packet) => ({ name: packet.component() }),
  item_name: (packet) => ({ defaultName: packet.component() }),
  lore: (packet) => ({ lore: packet.list(() => packet.component()) }),
  profile: (packet) => ({ owner: readOwner(packet) }),
  writable_book_content: (packet) => ({
    pages: packet.list(() => text(unfiltered(packet, () => packet.string()))),
  }),
  written_book_content(packet) {
    const title = unfiltered(packet, () => packet.string())
    packet.skipString() // author
    packet.varint() // generation
    const pages = packet.list(() => unfiltered(packet, () => packet.component()))
    packet.skip(1) // resolved
    return title === '' ? { pages } : { pages, defaultName: text(title) }
  },
}

const componentsOf = perRelease((release) => {
  const types = schemaTypesOf(release)
  return { names: mappedNames(types['SlotComponentType']), layouts: componentTypesIn(types) }
})

/** Reads the components that an item adds to and removes from those of its type, from 1.20.5. */
export function readItemComponents(packet: Packet): ItemDetails {
  const { names, layouts } = componentsOf(packet.release)
  const added = packet.varint()
  const removed = packet.varint()
  const details: ItemDetails = {}
  for (let left = packet.count(added); left > 0; left--) {
    const id = packet.varint()
    const name = names[id]
    if (name === undefined)
      throw new Malformed('packet-malformed', `has an item with the unknown component ${id}`)
    const read = readers[name]
    if (read) Object.assign(details, read(packet))
    else readBySchema(packet, layouts[name] ?? 'void')
  }
  packet.list(() => packet.varint(), removed)
  return details
}

/** A value may be followed by another for players who have the profanity filter on. */
function unfiltered<Value>(packet: Packet, read: () => Value): Value {
  const value = read()
  if (packet.bool()) read()
  return value
}

function readOwner(packet: Packet): Item['owner'] {
  const isResolvable = packet.rules.resolvableProfiles
  const owner =
    isResolvable && packet.bool()
      ? { uuid: packet.uuid(), ...readProfile(packet) }
      : {
          name: packet.bool() ? packet.string(profileName) : undefined,
          uuid: packet.bool() ? packet.uuid() : undefined,
          properties: readProperties(packet),
        }
  if (isResolvable) skipSkinPatch(packet)
  return owner
}

function skipSkinPatch(packet: Packet): void {
  for (let texture = 0; texture < 3; texture++) if (packet.bool()) packet.skipString() // body, cape, elytra
  if (packet.bool()) packet.skip(1) // slim
}
