import type { Item, MenuUpdate } from '../../protocol/updates.js'
import { edited, editedIfDifferent } from '../edit.js'
import { patched } from '../same.js'
import type { Inventory, View } from '../state.js'

type Items = readonly (Item | null)[]
type Of<Kind> = Extract<MenuUpdate, { kind: Kind }>

const inventoryWindow = 0
const firstStorageSlot = 9
export const firstHotbarSlot = 36
export const offhandSlot = 45
/** Old versions give a menu's size in one byte. */
const largestMenu = 255

const emptySlots = (count: number): Items => Array.from({ length: count }, () => null)

export const emptyInventory: Inventory = { stateId: 0, items: emptySlots(offhandSlot + 1), hotbarSlot: 0 }

export const noWindow = { menu: null, book: null, dialog: null, signPrompt: null } as const

/** Writes `items` from slot `first` on, leaving out what falls outside `from` to `to`. */
function written(slots: Items, items: Items, first: number, from = 0, to = slots.length - 1): Items {
  return slots.map((old, slot) => {
    const item = slot >= from && slot <= to ? items[slot - first] : undefined
    return item === undefined ? old : item
  })
}

function withInventory(view: View, change: Partial<Inventory>): View {
  const inventory = patched(view.inventory, change)
  return inventory === view.inventory ? view : edited(view, { inventory })
}

function setSlots(
  view: View,
  windowId: number,
  stateId: number | undefined,
  first: number,
  items: Items,
): View {
  const { menu, inventory } = view
  if (windowId === inventoryWindow)
    return withInventory(view, { stateId, items: written(inventory.items, items, first) })
  if (menu?.windowId !== windowId) return view
  // A menu's own slots are followed by the player's storage and hotbar.
  const shifted = first - menu.items.length + firstStorageSlot
  const below = written(inventory.items, items, shifted, firstStorageSlot, offhandSlot - 1)
  const next = withInventory(view, { items: below })
  const filled = patched(menu, { stateId, items: written(menu.items, items, first) })
  return filled === menu ? next : edited(next, { menu: filled })
}

export function openMenu(view: View, { windowId, type, title, size }: Of<'menu-open'>): View {
  const items = emptySlots(Math.min(size, largestMenu))
  return editedIfDifferent(view, { ...noWindow, menu: { windowId, stateId: 0, type, title, items } })
}

export const setMenuItems = (view: View, { windowId, stateId, items }: Of<'menu-items'>): View =>
  setSlots(view, windowId, stateId, 0, items)

export const setMenuSlot = (view: View, { windowId, stateId, slot, item }: Of<'menu-slot'>): View =>
  setSlots(view, windowId, stateId, slot, [item])

export const closeScreen = (view: View): View => editedIfDifferent(view, noWindow)

export function holdSlot(view: View, hotbarSlot: number): View {
  const valid = hotbarSlot >= 0 && firstHotbarSlot + hotbarSlot < offhandSlot
  return valid ? withInventory(view, { hotbarSlot }) : view
}

/** The client reads the pages as the book opens, so a server can take the item back at once. */
export function openBook(view: View, hand: 'hand' | 'offhand'): View {
  const { items, hotbarSlot } = view.inventory
  const pages = items[hand === 'hand' ? firstHotbarSlot + hotbarSlot : offhandSlot]?.pages
  return pages ? editedIfDifferent(view, { ...noWindow, book: pages }) : view
}
