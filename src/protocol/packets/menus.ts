import { menuTypesOf, namedMenuType } from '../items/menu-types.js'
import { readItem } from '../items/read.js'
import type { Handlers, Packet } from '../packet.js'
import type { Item, Update } from '../updates.js'

/** Window ids that stand for no window, until 1.21.1. */
const pseudoWindows = { cursor: 255, inventory: 254 }

export const menuHandlers: Handlers = {
  open_window(packet) {
    if (!packet.rules.namedMenuTypes) {
      const windowId = packet.about('menu', packet.varint())
      const menu = menuTypesOf(packet.release)[packet.varint()]
      const title = packet.component()
      return menu && { kind: 'menu-open', windowId, type: menu.type, title, size: menu.size }
    }
    const windowId = readWindowId(packet)
    const name = packet.string()
    const title = packet.component()
    const { type, size } = namedMenuType(name, packet.u8())
    if (type === 'horse') packet.skip(4) // its entity
    return { kind: 'menu-open', windowId, type, title, size }
  },

  window_items(packet) {
    const hasState = packet.rules.menuStateIds
    const windowId = readWindowId(packet)
    const stateId = hasState ? packet.varint() : undefined
    const count = packet.count(hasState ? packet.varint() : packet.i16())
    const items: (Item | null)[] = []
    packet.asFarAsPossible(() => {
      while (items.length < count) items.push(readItem(packet))
      if (hasState) readItem(packet) // on the cursor
    })
    return { kind: 'menu-items', windowId, stateId, items }
  },

  set_slot(packet) {
    const { rules } = packet
    const windowId = readWindowId(packet)
    const stateId = rules.menuStateIds ? packet.varint() : undefined
    const slot = packet.i16()
    const item = readItem(packet)
    if (!rules.wideWindowIds && windowId === pseudoWindows.cursor) return undefined
    if (!rules.wideWindowIds && windowId === pseudoWindows.inventory) return inventorySlot(slot, item)
    return { kind: 'menu-slot', windowId, stateId, slot, item }
  },

  set_player_inventory: (packet) => inventorySlot(packet.varint(), readItem(packet)),

  close_window(packet) {
    readWindowId(packet)
    return { kind: 'menu-close' }
  },

  held_item_slot(packet) {
    const hotbarSlot = packet.rules.wideHeldSlot ? packet.varint() : packet.i8()
    return hotbarSlot >= 0 && hotbarSlot < 9 ? { kind: 'held-slot', hotbarSlot } : undefined
  },

  open_book: (packet) => ({
    kind: 'book-open',
    hand: packet.choice(['hand', 'offhand'] as const, 'the hand'),
  }),
}

function readWindowId(packet: Packet): number {
  return packet.about('menu', packet.rules.wideWindowIds ? packet.varint() : packet.u8())
}

/** The inventory counts hotbar, storage, armour from the feet up, and off hand. Window 0 has another order. */
function inventorySlot(index: number, item: Item | null): Update | undefined {
  if (index < 0 || index > 40) return undefined
  const slot = index < 9 ? 36 + index : index < 36 ? index : index < 40 ? 44 - index : 45
  return { kind: 'menu-slot', windowId: 0, slot, item }
}
