import type { Item } from '../updates.js'

/** What an item's NBT or components add to its type and count. */
export type ItemDetails = Partial<Omit<Item, 'id' | 'count'>>
