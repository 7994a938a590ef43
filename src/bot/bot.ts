import { NametagSurface, Surface } from '../assert/surface.js'
import { Mark } from '../assert/window.js'
import { actionsOf } from '../observe/actions.js'
import { settle, type SettleOptions } from '../observe/settle.js'
import type { Action } from '../protocol/trace.js'
import { surfaceNames, type surfaceTable } from '../surfaces/table.js'
import { Actor } from './actor.js'
import { MenuSurface, TextSurface } from './clickable-surfaces.js'
import * as nickActions from './nick/actions.js'
import type { NickOptions, NickResult } from './nick/change.js'
import { complete } from './nick/completions.js'
import { type AskOptions, realName, type RealNameResult } from './nick/questions.js'

type Table = Omit<typeof surfaceTable, 'nametag' | 'chat' | 'menu' | 'book'>

/** A member for each row of the table of surfaces, apart from those that can do more than be looked at. */
type PlainSurfaces = { readonly [Name in keyof Table]: Surface<Name> }

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the constructor sets them */
export interface Bot extends PlainSurfaces {}

/** One headless player. `connect` and a scenario's `join` make them. */
export class Bot extends Actor {
  readonly chat = new TextSurface(this, 'chat')
  /** The open menu's title, item names and lore. */
  readonly menu = new MenuSurface(this, 'menu')
  /** The open book's pages. */
  readonly book = new TextSurface(this, 'book')

  /** @internal */
  constructor(...args: ConstructorParameters<typeof Actor>) {
    super(...args)
    for (const name of surfaceNames)
      if (name !== 'nametag' && !Object.hasOwn(this, name))
        Object.assign(this, { [name]: new Surface(this, name) })
  }

  /** The lines over one player: a bot under any nick, or whoever has this profile name or UUID. */
  nametagOf(player: Bot | string): NametagSurface {
    return new NametagSurface(this, player)
  }

  /** Asks for a nick, and resolves when the other bots see it, or with the server's refusal. */
  nick(name: string, options: NickOptions = {}): Promise<NickResult> {
    return nickActions.nick(this, this, name, options)
  }

  nickOther(player: Bot | string, name: string, options: NickOptions = {}): Promise<NickResult> {
    return nickActions.nick(this, player, name, options)
  }

  randomNick(options: NickOptions = {}): Promise<NickResult> {
    return nickActions.randomNick(this, options)
  }

  /** Asks for a random nick for everyone. */
  nickAll(options: NickOptions = {}): Promise<NickResult> {
    return nickActions.nickAll(this, options)
  }

  unnick(options: NickOptions = {}): Promise<NickResult> {
    return nickActions.unnick(this, options)
  }

  /** Asks the plugin who is behind a name. */
  realName(name: string, options: AskOptions = {}): Promise<RealNameResult> {
    return realName(this, name, options)
  }

  /** What the server offers when Tab is pressed after this text. */
  complete(text: string, options: AskOptions = {}): Promise<string[]> {
    return complete(this, text, options)
  }

  sneak(sneaking = true): Promise<void> {
    return this.perform({ kind: 'sneak', sneaking })
  }

  /** Moves an item from the inventory, such as `iron_helmet`, into the hand or onto the body. */
  equip(item: string, to: Extract<Action, { kind: 'equip' }>['to'] = 'hand'): Promise<void> {
    return this.perform({ kind: 'equip', item, to })
  }

  registerChannels(...channels: string[]): Promise<void> {
    return this.perform({ kind: 'channels', register: true, channels })
  }

  unregisterChannels(...channels: string[]): Promise<void> {
    return this.perform({ kind: 'channels', register: false, channels })
  }

  /** Gives a moment for a matcher's `since`, once every bot has what the server has sent so far. */
  async mark(): Promise<Mark> {
    await actionsOf(this.group).clear()
    return new Mark(this)
  }

  /** Waits for the display to stop changing. False means that it never did, as with an animation. */
  settle(options?: SettleOptions): Promise<boolean> {
    return settle(this, options)
  }
}
