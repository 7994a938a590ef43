import type { Expected } from '../../assert/expected.js'
import { Surface } from '../../assert/surface.js'
import { actionsOf } from '../../observe/actions.js'
import { progressOf } from '../../observe/progress.js'
import type { Duration } from '../../support/duration.js'
import { OnlookerError, UsageError } from '../../support/errors.js'
import { hotbarOf, type MenuItem } from '../../view/index.js'
import type { Actor } from '../actor.js'
import type { ClickOptions } from './click-options.js'
import { itemSearch } from './menu.js'
import { waitToFind } from './wait-to-find.js'

const hotbarSize = 9

export class HotbarSurface extends Surface<'hotbar'> {
  /** @internal */
  declare readonly bot: Actor

  /** Takes a slot (from 0) into the hand, or waits for the item that shows this or has this id, and takes that. */
  async select(item: Expected | number, { within }: { readonly within?: Duration } = {}): Promise<void> {
    await this.bot.perform({ kind: 'select-slot', slot: await this.#slotOf(item, within) })
  }

  /** Selects the item, if one is named, and clicks with it in the air. */
  async use(item?: Expected | number, { button = 'right', within }: ClickOptions = {}): Promise<void> {
    const { bot } = this
    const slot = item === undefined ? undefined : await this.#slotOf(item, within)
    await actionsOf(bot.group).asOne(`${bot.name} uses an item`, async () => {
      if (slot !== undefined) await bot.perform({ kind: 'select-slot', slot })
      await bot.perform({ kind: 'use-item', button })
    })
  }

  async #slotOf(item: Expected | number, within: Duration | undefined): Promise<number> {
    if (typeof item === 'number') {
      if (Number.isInteger(item) && item >= 0 && item < hotbarSize) return item
      throw new UsageError(`The hotbar has no slot ${item}. Its slots are 0 to ${hotbarSize - 1}.`)
    }
    const { description, find } = itemSearch(this, item)
    const matching = (): MenuItem[] => {
      const { items } = hotbarOf(this.bot.view)
      const shown = find(items)
      return shown.length > 0 ? shown : items.filter(({ id }) => id === item || `minecraft:${id}` === item)
    }
    return (await waitToFind(this, description, within, matching))[0].slot
  }
}

/** Fails if the server has put the hand back on another slot, or taken the item out of it. */
export async function confirmHeld(bot: Actor, item: string): Promise<void> {
  // A recording of the first edition was made without this wait.
  if (bot.view.client.edition < 2) return
  const id = item.replace(/^minecraft:/, '')
  await progressOf(bot.group).finished([bot])
  const { items, selected } = hotbarOf(bot.view)
  const held = items.find(({ slot }) => slot === selected)?.id
  if (held !== id)
    throw new OnlookerError(
      `The server did not let ${bot.name} hold the ${id}. The hand holds ${held ?? 'nothing'}.`,
    )
}
