import type { Expected } from '../assert/expected.js'
import { Surface } from '../assert/surface.js'
import type { Click } from '../text/component.js'
import type { Actor } from './actor.js'
import { clickItem, type ClickItemOptions, clickText, type ClickTextOptions } from './click.js'

/** Chat or a book: text that can be clicked. */
export class TextSurface<Name extends 'chat' | 'book' = 'chat' | 'book'> extends Surface<Name> {
  /** @internal */
  declare readonly bot: Actor

  /** Waits for clickable text that shows this, clicks it, and gives what the click did. */
  click(shown: Expected, options?: ClickTextOptions): Promise<Click> {
    return clickText(this, shown, options)
  }
}

export class MenuSurface extends Surface<'menu'> {
  /** @internal */
  declare readonly bot: Actor

  /** Waits for the item whose name or lore shows this, or for a slot (from 0) to be filled, and clicks it. */
  click(item: Expected | number, options?: ClickItemOptions): Promise<void> {
    return clickItem(this, item, options)
  }

  close(): Promise<void> {
    return this.bot.perform({ kind: 'close-menu' })
  }
}
