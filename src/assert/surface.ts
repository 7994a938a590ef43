import { inspect } from 'node:util'
import type { Click } from '../text/component.js'
import type { Bot } from '../bot/bot.js'
import { clickItem, type ClickItemOptions, clickText, type ClickTextOptions } from '../bot/click.js'
import type { Expected } from './expected.js'
import { linesOn, plainLine, type SurfaceName } from './lines.js'

const spokenNames: Partial<Record<SurfaceName, string>> = { bossBars: 'boss bars', actionBar: 'action bar' }

/** One part of one player's screen, to hand to `expect`. It always shows the present. */
export class Surface<Name extends SurfaceName = SurfaceName> {
  /** @internal */
  readonly bot: Bot
  readonly name: Name

  /** @internal */
  constructor(bot: Bot, name: Name) {
    this.bot = bot
    this.name = name
  }

  /** What is drawn there now, as plain text. */
  lines(): string[] {
    return linesOn(this, this.bot.view, this.bot.group.clock.now()).map(plainLine)
  }

  toString(): string {
    return `${this.bot.name}'s ${spokenNames[this.name] ?? this.name}`
  }

  toJSON(): string {
    return this.toString()
  }

  /** @internal */
  [inspect.custom](): string {
    return this.toString()
  }
}

/** The lines over one player's head. */
export class NametagSurface extends Surface<'nametag'> {
  /** @internal */
  readonly player: Bot | string

  /** @internal */
  constructor(bot: Bot, player: Bot | string) {
    super(bot, 'nametag')
    this.player = player
  }

  override toString(): string {
    return `${this.bot.name}'s view of ${typeof this.player === 'string' ? this.player : this.player.name}'s nametag`
  }
}

/** Chat or a book: text that can be clicked. */
export class TextSurface<Name extends 'chat' | 'book' = 'chat' | 'book'> extends Surface<Name> {
  /** Waits for clickable text that shows this, clicks it, and gives what the click did. */
  click(shown: Expected, options?: ClickTextOptions): Promise<Click> {
    return clickText(this, shown, options)
  }
}

export class MenuSurface extends Surface<'menu'> {
  /** Waits for the item whose name or lore shows this, or for a slot (from 0) to be filled, and clicks it. */
  click(item: Expected | number, options?: ClickItemOptions): Promise<void> {
    return clickItem(this, item, options)
  }

  close(): Promise<void> {
    return this.bot.perform({ kind: 'close-menu' })
  }
}
