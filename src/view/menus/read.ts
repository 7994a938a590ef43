import type { Item } from '../../protocol/updates.js'
import { text } from '../../text/component.js'
import type { Client } from '../client.js'
import { memoised, memoisedEach } from '../memo.js'
import { firstHotbarSlot, offhandSlot } from './apply.js'
import type { Book, Hotbar, ItemStack, Menu, MenuItem } from '../snapshot-types.js'
import { skinIn } from '../tab/skin.js'
import { drawFor, drawOnce } from '../text/draw.js'

function ownerOf({ name, uuid, properties }: NonNullable<Item['owner']>): MenuItem['owner'] {
  const skin = skinIn(properties)
  return { ...(name !== undefined && { name }), ...(uuid !== undefined && { uuid }), ...(skin && { skin }) }
}

export const drawStack = memoisedEach(
  (client, { id, count, name, defaultName, lore, owner }: Item): ItemStack => ({
    id,
    count,
    name: name ? drawFor(client, text('', { italic: true }, [name])) : drawFor(client, defaultName),
    lore: lore.map((line) => drawFor(client, text('', { color: 'dark_purple', italic: true }, [line]))),
    ...(owner && { owner: ownerOf(owner) }),
  }),
)

const drawItem = memoisedEach((client, item: Item, slot: number): MenuItem => ({
  slot,
  ...drawStack(client, item),
}))

function drawItems(client: Client, items: readonly (Item | null)[]): readonly MenuItem[] {
  return items.flatMap((item, slot) => (item ? [drawItem(client, item, slot)] : []))
}

/** The open menu. Empty slots are left out. */
export const menuOf = memoised(
  (view) => [view.menu],
  ({ client, menu }): Menu | null =>
    menu && {
      title: drawOnce(client, menu.title),
      size: menu.items.length,
      items: drawItems(client, menu.items),
    },
)

/** The viewer's own items, by slot of window 0. */
export const inventoryOf = memoised(
  (view) => [view.inventory.items],
  (view) => drawItems(view.client, view.inventory.items),
)

export const hotbarOf = memoised(
  (view) => [view.inventory],
  (view): Hotbar => ({
    selected: view.inventory.hotbarSlot,
    items: inventoryOf(view)
      .filter(({ slot }) => slot >= firstHotbarSlot && slot < offhandSlot)
      .map((item) => ({ ...item, slot: item.slot - firstHotbarSlot })),
  }),
)

export const bookOf = memoised(
  (view) => [view.book],
  ({ client, book }): Book | null => book && { pages: book.map((page) => drawFor(client, page)) },
)
