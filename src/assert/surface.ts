import { inspect } from 'node:util'
import type { Viewer } from '../observe/viewer.js'
import { linesOn, plainLine, type SurfaceName } from './lines.js'

const spokenNames: Partial<Record<SurfaceName, string>> = { bossBars: 'boss bars', actionBar: 'action bar' }

/** One part of one player's screen, to hand to `expect`. It always shows the present. */
export class Surface<Name extends SurfaceName = SurfaceName> {
  /** @internal */
  readonly bot: Viewer
  readonly name: Name

  /** @internal */
  constructor(bot: Viewer, name: Name) {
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
  readonly player: Viewer | string

  /** @internal */
  constructor(bot: Viewer, player: Viewer | string) {
    super(bot, 'nametag')
    this.player = player
  }

  override toString(): string {
    return `${this.bot.name}'s view of ${typeof this.player === 'string' ? this.player : this.player.name}'s nametag`
  }
}
