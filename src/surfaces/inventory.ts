import { cursorOn, hotbarOf, inventoryOf, type MenuItem } from '../view/index.js'
import { defineSurface } from './definition.js'
import { linesIn, type SurfaceLine } from './line.js'
import { menu } from './menu.js'

const linesOf = (items: readonly MenuItem[]): SurfaceLine[] =>
  items.flatMap(({ name, lore }) => linesIn(name, ...lore))

export const inventory = defineSurface({
  life: 'standing',
  lines: (view) => linesOf(inventoryOf(view)),
  cursor: () => cursorOn(({ inventory }) => inventory.items),
  leak: {
    name: 'inventory',
    who: 'anyone who is given the item',
    fix: 'Build the names and lore of items from the display name.',
    *texts(view) {
      for (const { slot, name, lore } of inventoryOf(view)) {
        // The game's own name for an item, such as "Diamond", gives no player away.
        const { name: given, defaultName } = view.inventory.items[slot] ?? {}
        if (given || defaultName?.content.kind !== 'translatable')
          yield [`the name of the item in inventory slot ${slot}`, name]
        for (const line of lore) yield [`the lore of the item in inventory slot ${slot}`, line]
      }
    },
  },
  traffic: menu.traffic,
  section: { name: 'inventory', heading: 'Inventory' },
})

export const hotbar = defineSurface({
  life: 'standing',
  lines: (view) => linesOf(hotbarOf(view).items),
  cursor: () => cursorOn(({ inventory }) => inventory),
  leak: null,
  traffic: menu.traffic,
  section: { name: 'hotbar', heading: 'Hotbar' },
})
