import { type Expected, patternOf } from '../../assert/expected.js'
import { Surface } from '../../assert/surface.js'
import { OnlookerError } from '../../support/errors.js'
import { linesIn } from '../../surfaces/line.js'
import { type MenuItem, menuOf } from '../../view/index.js'
import type { Actor } from '../actor.js'
import type { ClickOptions } from './click-options.js'
import { waitToFind } from './wait-to-find.js'

export class MenuSurface extends Surface<'menu'> {
  /** @internal */
  declare readonly bot: Actor

  /** Waits for the item whose name or lore shows this, or for a slot (from 0) to be filled, and clicks it. */
  click(item: Expected | number, options?: ClickOptions): Promise<void> {
    return clickItem(this, item, options)
  }

  close(): Promise<void> {
    return this.bot.perform({ kind: 'close-menu' })
  }
}

async function clickItem(
  menu: MenuSurface,
  wanted: Expected | number,
  { button = 'left', within }: ClickOptions = {},
): Promise<void> {
  const { description, find } = itemSearch(menu, wanted)
  const [item, ...others] = await waitToFind(menu, description, within, () =>
    find(menuOf(menu.bot.view)?.items ?? []),
  )
  if (others.length > 0) {
    const slots = [item, ...others].map(({ slot }) => slot).join(', ')
    throw new OnlookerError(
      `${String(menu)} has ${description} in each of the slots ${slots}. Click one by its number.`,
    )
  }
  await menu.bot.perform({ kind: 'click-slot', slot: item.slot, button })
}

export function itemSearch(
  menu: Surface,
  wanted: Expected | number,
): { description: string; find: (items: readonly MenuItem[]) => MenuItem[] } {
  if (typeof wanted === 'number') {
    return {
      description: `an item in slot ${wanted}`,
      find: (items) => items.filter(({ slot }) => slot === wanted),
    }
  }
  const pattern = patternOf(wanted, menu)
  return {
    description: `an item with ${pattern.description}`,
    find(items) {
      // The closest match wins, so that "Shadow" picks that item over "Dark Shadow" or a mention in lore.
      const searches = [
        items.filter(({ name }) => name.plain === wanted),
        items.filter(({ name }) => pattern.matches({ text: name })),
        items.filter(({ lore }) => linesIn(...lore).some(pattern.matches)),
      ]
      return searches.find((found) => found.length > 0) ?? []
    },
  }
}
