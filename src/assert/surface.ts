import { inspect } from 'node:util'
import type { Viewer } from '../observe/viewer.js'
import { wholeLine, plainLine } from '../surfaces/line.js'
import { surfaceTable, linesOn, type SurfaceName } from '../surfaces/table.js'
import type { Text } from '../text/drawn.js'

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

  /** The same lines with their styles, tooltips and clicks. */
  texts(): Text[] {
    return linesOn(this, this.bot.view, this.bot.group.clock.now()).map(wholeLine)
  }

  toString(): string {
    return `${this.bot.name}'s ${surfaceTable[this.name].spoken ?? this.name}`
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
