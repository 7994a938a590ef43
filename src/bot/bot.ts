import type { WaitOptions } from '../assert/check.js'
import type { Expected } from '../assert/expected.js'
import { NametagSurface, Surface } from '../assert/surface.js'
import { Mark } from '../assert/window.js'
import { actionsOf } from '../observe/actions.js'
import { settle, type SettleOptions } from '../observe/settle.js'
import type { Action } from '../protocol/trace.js'
import { OnlookerError, UsageError } from '../support/errors.js'
import { surfaceNames, surfaceTable, whyUnseen } from '../surfaces/table.js'
import { Actor } from './actor.js'
import * as nickActions from './nick/actions.js'
import type { NickOptions, NickResult } from './nick/change.js'
import { complete } from './nick/completions.js'
import { type AskOptions, realName, type RealNameResult } from './nick/questions.js'
import type { ClickOptions } from './surfaces/click-options.js'
import { DialogSurface } from './surfaces/dialog.js'
import { confirmHeld, HotbarSurface } from './surfaces/hotbar.js'
import { MenuSurface } from './surfaces/menu.js'
import { answerPrompt } from './surfaces/prompts.js'
import { clickPlayer, EntitySurface, SignSurface } from './surfaces/targets.js'
import { TextSurface } from './surfaces/text.js'

type Table = Omit<typeof surfaceTable, 'nametag' | 'chat' | 'menu' | 'book' | 'dialog' | 'hotbar'>

/** A member for each row of the table of surfaces, apart from those that can do more than be looked at. */
type PlainSurfaces = { readonly [Name in keyof Table]: Surface<Name> }

const longestWalk = 100

/** A surface that cannot be seen would look empty, and every `never` would pass on it. */
function seen<Seen extends Surface>(surface: Seen): Seen {
  const { bot, name } = surface
  const why = bot.observer.opened && whyUnseen(name, bot.view)
  if (why) throw new OnlookerError(`${String(surface)} cannot be judged. ${why}`)
  return surface
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the constructor sets them */
export interface Bot extends PlainSurfaces {}

/** One headless player. `connect` and a scenario's `join` make them. */
export class Bot extends Actor {
  readonly chat = new TextSurface(this, 'chat')
  /** The open menu's title, item names and lore. */
  readonly menu = new MenuSurface(this, 'menu')
  /** The open book's pages. */
  readonly book = new TextSurface(this, 'book')
  /** The names and lore of the items in the hotbar. */
  readonly hotbar = new HotbarSurface(this, 'hotbar')
  readonly #dialog = new DialogSurface(this, 'dialog')

  /** @internal */
  constructor(...args: ConstructorParameters<typeof Actor>) {
    super(...args)
    for (const name of surfaceNames) {
      if (name === 'nametag' || name in this) continue
      const surface = new Surface(this, name)
      if (surfaceTable[name].edition) Object.defineProperty(this, name, { get: () => seen(surface) })
      else Object.assign(this, { [name]: surface })
    }
  }

  /** The lines over one player: a bot under any nick, or whoever has this profile name or UUID. */
  nametagOf(player: Bot | string): NametagSurface {
    return new NametagSurface(this, player)
  }

  /** The open dialog's title, body, inputs and buttons. */
  get dialog(): DialogSurface {
    return seen(this.#dialog)
  }

  /** The nearest hologram, NPC or player that has a line which shows this. */
  entity(shown: Expected): EntitySurface {
    return new EntitySurface(this.nametags, 'nametag', shown)
  }

  /** The nearest sign that has a line which shows this. */
  sign(shown: Expected): SignSurface {
    return new SignSurface(this.signs, 'signs', shown)
  }

  /** Clicks on another bot, under any nick. */
  clickPlayer(player: Bot, options: ClickOptions = {}): Promise<void> {
    return clickPlayer(this, player, options)
  }

  /** Waits for an anvil or a sign to ask for text, and gives it. A sign takes up to four lines, from the top. */
  answer(text: string | readonly string[], { within }: WaitOptions = {}): Promise<void> {
    return answerPrompt(this.menu, text, within)
  }

  /** Walks in a straight line on level ground, by so many blocks east (`x`) and south (`z`). */
  async walk(by: { readonly x?: number; readonly z?: number }): Promise<void> {
    const { x = 0, z = 0 } = by
    const distance = Math.hypot(x, z)
    if (!(distance > 0 && distance <= longestWalk))
      throw new UsageError(`A walk is up to ${longestWalk} blocks, given as in walk({ x: 3, z: -2 }).`)
    await this.perform({ kind: 'walk', x, z })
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
  async equip(item: string, to: Extract<Action, { kind: 'equip' }>['to'] = 'hand'): Promise<void> {
    await this.perform({ kind: 'equip', item, to })
    if (to === 'hand') await confirmHeld(this, item)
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
