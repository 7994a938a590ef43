import { draw, type Item, type View } from '../../view/index.js'
import { same } from '../../view/same.js'
import type { ArmorSlot, ShownItem } from '../catalogue.js'
import type { Reader, ReaderContext, Step } from '../reader.js'

/** In the order of the inventory's slots 5 to 8. */
const armorSlots: readonly ArmorSlot[] = ['head', 'chest', 'legs', 'feet']
const firstArmorSlot = 5
const firstStorageSlot = 9
const inventoryWindow = 0
const resultSlot = 0
/** What an entity already wears comes right behind its spawn. */
const spawnBurstMs = 20
/** How long after a result left the grid it can still turn up in the inventory. */
const pickUpMs = 2000

function shown(view: View, { id, count, name, defaultName, lore }: Item): ShownItem {
  const plain = (component: Item['defaultName']): string => draw(view, component).plain
  return { id, count, name: plain(name ?? defaultName), lore: lore.map(plain) }
}

const sameKind = (a: Item | null | undefined, b: Item): boolean =>
  a?.id === b.id && same(a.name, b.name) && same(a.lore, b.lore)

/** Armour that is put on, as against armour that a player wore on coming into sight. */
export function armorReader({ raise, viewer }: ReaderContext): Reader {
  const justSpawned = new Set<number>()
  let spawnedAt = 0
  /** Kept across respawns, after which the server sends the same inventory again. Unknown after a login. */
  let worn: (Item | null)[] | undefined

  function readOwn({ update, after }: Step): void {
    const isWhole = update.kind === 'menu-items'
    const known = worn ?? (isWhole ? undefined : [])
    worn = [...(worn ?? [])]
    for (const [index, slot] of armorSlots.entries()) {
      if (update.kind === 'menu-slot' && update.slot !== firstArmorSlot + index) continue
      const item = after.inventory.items[firstArmorSlot + index] ?? null
      worn[index] = item
      if (!known || !item || sameKind(known[index], item)) continue
      const fields = {
        name: viewer,
        uuid: after.self.uuid ?? undefined,
        self: true,
        slot,
        item: shown(after, item),
      }
      raise('player.equip', fields, "an armour slot of the bot's inventory changed")
    }
  }

  return {
    step(step) {
      const { at, update, before, after } = step
      if (update.kind === 'login') worn = undefined
      if (update.kind === 'menu-items' || update.kind === 'menu-slot') {
        if (update.windowId === inventoryWindow) readOwn(step)
      }
      if (update.kind !== 'entity-spawn' && update.kind !== 'equipment') return
      if (at - spawnedAt > spawnBurstMs) justSpawned.clear()
      const { entityId } = update
      const { profile, uuid } = after.entities.get(entityId) ?? {}
      if (!profile) return
      if (update.kind === 'entity-spawn') {
        spawnedAt = at
        return void justSpawned.add(entityId)
      }
      const { item } = update
      const slot = armorSlots.find((armor) => armor === update.slot)
      if (!slot || !item || justSpawned.has(entityId)) return
      if (sameKind(before.entities.get(entityId)?.equipment[slot], item)) return
      const fields = {
        name: profile.name,
        uuid: uuid ?? undefined,
        self: false,
        slot,
        item: shown(after, item),
      }
      raise('player.equip', fields, 'equipment packet')
    },
  }
}

/** No packet says "crafted". A custom item stands in a grid's result slot, and then the bot has one more. */
export function craftReader({ raise, viewer }: ReaderContext): Reader {
  let offer: { item: Item; until: number; clicked?: true } | undefined

  const resultIn = ({ menu, inventory }: View): Item | null | undefined =>
    menu
      ? /crafting|workbench/.test(menu.type)
        ? menu.items[resultSlot]
        : null
      : inventory.items[resultSlot]
  const countOf = (item: Item, { inventory }: View): number =>
    inventory.items
      .slice(firstStorageSlot)
      .reduce((sum, held) => sum + (sameKind(held, item) ? held!.count : 0), 0)

  return {
    note(note) {
      const action = note.kind === 'action' ? note.action : undefined
      if (action?.kind === 'click-slot' && action.slot === resultSlot && offer?.until === Infinity)
        offer.clicked = true
    },
    step({ at, update, before, after }) {
      if (update.kind === 'login' || update.kind === 'respawn' || update.kind === 'menu-open')
        offer = undefined
      if (update.kind !== 'menu-items' && update.kind !== 'menu-slot') return
      const result = resultIn(after)
      if (offer && at <= offer.until) {
        // A click leaves the item on the pointer, which no slot shows.
        const onPointer = offer.clicked && !sameKind(result, offer.item) ? offer.item.count : 0
        const count = countOf(offer.item, after) - countOf(offer.item, before) || onPointer
        if (count > 0) {
          const item = shown(after, { ...offer.item, count })
          raise('player.craft', { name: viewer, item }, "the bot took a crafting grid's result")
          offer = undefined
          return
        }
      }
      if (result && (result.name || result.lore.length > 0)) {
        if (!sameKind(offer?.item, result) || offer?.until !== Infinity)
          offer = { item: result, until: Infinity }
      } else if (offer?.until === Infinity) offer.until = at + pickUpMs
    },
  }
}
