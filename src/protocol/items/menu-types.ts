import { holdsOn, type VersionRule } from '../../support/game-version.js'
import { perRelease } from '../release.js'

export interface MenuType extends Omit<VersionRule, 'why'> {
  readonly type: string
  readonly size: number
}

/** The game's registry of menus from 1.14, in the order of their ids. minecraft-data does not have it. */
const menuTypes: readonly MenuType[] = [
  ...[1, 2, 3, 4, 5, 6].map((rows) => ({ type: `generic_9x${rows}`, size: 9 * rows })),
  { type: 'generic_3x3', size: 9 },
  { type: 'crafter_3x3', size: 9, since: '1.20.3' },
  { type: 'anvil', size: 3 },
  { type: 'beacon', size: 1 },
  { type: 'blast_furnace', size: 3 },
  { type: 'brewing_stand', size: 5 },
  { type: 'crafting', size: 10 },
  { type: 'enchantment', size: 2 },
  { type: 'furnace', size: 3 },
  { type: 'grindstone', size: 3 },
  { type: 'hopper', size: 5 },
  { type: 'lectern', size: 1 },
  { type: 'loom', size: 4 },
  { type: 'merchant', size: 3 },
  { type: 'shulker_box', size: 27 },
  { type: 'smithing', size: 3, since: '1.16', until: '1.19.4' },
  { type: 'smithing', size: 4, since: '1.19.4' },
  { type: 'smoker', size: 3 },
  { type: 'cartography_table', size: 3 },
  { type: 'stonecutter', size: 2 },
]

export const menuTypesOf = perRelease(({ gameVersion }) =>
  menuTypes.filter((menu) => holdsOn(menu, gameVersion)),
)

const currentNames = new Map([
  ['crafting_table', 'crafting'],
  ['dispenser', 'generic_3x3'],
  ['dropper', 'generic_3x3'],
  ['enchanting_table', 'enchantment'],
  ['EntityHorse', 'horse'],
  ['villager', 'merchant'],
])

/** A menu of 1.13.2 or older under today's name. Those that store nothing are sent with no slots. */
export function namedMenuType(name: string, slots: number): MenuType {
  const plain = name.replace(/^minecraft:/, '')
  if (plain === 'chest' || plain === 'container')
    return { type: `generic_9x${Math.floor(slots / 9)}`, size: slots }
  const type = currentNames.get(plain) ?? plain
  return { type, size: slots || (menuTypes.find((menu) => menu.type === type)?.size ?? 0) }
}
