import { inspect } from 'node:util'
import type { Bot as MineflayerBot } from 'mineflayer'
import { approve, approveAction } from '../events/approval.js'
import type { BotBus } from '../events/catalogue.js'
import type { Nicks } from '../nick/nicks.js'
import type { PlaceholderSettings } from '../placeholders/settings.js'
import type { Action, ClientSettings, TraceEntry } from '../protocol/trace.js'
import { toMs } from '../support/duration.js'
import { OnlookerError } from '../support/errors.js'
import { type Snapshot, snapshotOf, type View } from '../view/index.js'
import type { Group } from '../observe/group.js'
import { History } from '../observe/history.js'
import { defaultClientSettings } from '../link/client-settings.js'
import type { Link } from '../link/types.js'
import * as nickActions from './nick/actions.js'
import type { NickOptions, NickResult } from './nick/change.js'
import { complete } from './nick/completions.js'
import { type AskOptions, realName, type RealNameResult } from './nick/questions.js'
import { Observer } from '../observe/observer.js'
import type { BotOptions } from './options.js'
import { MenuSurface, NametagSurface, Surface, TextSurface } from '../assert/surface.js'
import { settle, type SettleOptions } from '../observe/settle.js'

type Ending = Extract<TraceEntry, { kind: 'closed' }>

/** Asking for completions changes nothing, so what came before it still counts. */
const changesThings = ({ kind }: Action): boolean => kind !== 'complete'

/** One headless player. `connect` and a scenario's `join` make them. */
export class Bot {
  /** The rows of the tab list. */
  readonly tab = new Surface(this, 'tab')
  readonly header = new Surface(this, 'header')
  readonly footer = new Surface(this, 'footer')
  /** Every nametag and hologram in sight. */
  readonly nametags = new Surface(this, 'nametags')
  /** The sidebar's title and lines. */
  readonly sidebar = new Surface(this, 'sidebar')
  readonly bossBars = new Surface(this, 'bossBars')
  readonly chat = new TextSurface(this, 'chat')
  readonly title = new Surface(this, 'title')
  readonly subtitle = new Surface(this, 'subtitle')
  readonly actionBar = new Surface(this, 'actionBar')
  /** The open menu's title, item names and lore. */
  readonly menu = new MenuSurface(this, 'menu')
  /** The open book's pages. */
  readonly book = new TextSurface(this, 'book')

  /** Resolves when the connection ends, for whatever reason. It never rejects. */
  readonly closed: Promise<{ readonly by: 'bot' | 'server' | 'network'; readonly reason: string }>

  /** @internal */
  readonly observer: Observer
  /** @internal */
  readonly group: Group
  /** @internal Present in scenarios and tests. */
  readonly history: History | undefined
  /** @internal How long its actions wait for their effect. */
  readonly timeoutMs: number
  /** @internal What the user said of this player, since no client can see it. */
  readonly permissions: readonly string[]
  /** @internal */
  readonly placeholderSettings: PlaceholderSettings

  readonly #options: BotOptions
  readonly #changeListeners = new Set<() => void>()
  #link: Link | undefined
  #ending: Ending | undefined
  #settings: ClientSettings
  #server: string
  #performing = 0
  #alarm: { readonly at: number; readonly cancel: () => void } | undefined

  /** @internal */
  constructor(options: BotOptions, group: Group) {
    this.#options = options
    this.#server = options.server
    this.#settings = { ...defaultClientSettings, ...options.settings }
    this.group = group
    this.timeoutMs = toMs(options.timeout ?? '5s')
    this.placeholderSettings = options.placeholderSettings ?? {}
    this.permissions = options.permissions ?? []
    const history = (this.history = group.keepsHistory ? new History(group) : undefined)
    const readers = history ? [history.reader] : []
    this.observer = new Observer({ ...options, readers, now: () => group.clock.now() })
    if (history) this.events.overhear((event) => history.events.add(event))
    this.closed = new Promise((resolve) => this.onChange(() => this.#ending && resolve(this.#ending)))
    for (const listener of [options.listeners ?? []].flat()) this.events.register(listener)
  }

  /** The account's name, as the server accepted it. */
  get name(): string {
    return this.#link?.name ?? this.#options.name
  }

  get uuid(): string {
    return this.#joinedLink.uuid
  }

  get gameVersion(): string {
    return this.#joinedLink.gameVersion
  }

  get server(): string {
    return this.#server
  }

  get connected(): boolean {
    return this.#link !== undefined && this.#ending === undefined
  }

  get events(): BotBus {
    return this.observer.events
  }

  /** Who is who, from what this bot has been sent. */
  get nicks(): Nicks {
    return this.observer.nicks
  }

  /** The mineflayer bot underneath. It has a world, and can walk and craft, only with `world: true`. */
  get mineflayer(): MineflayerBot {
    return this.#joinedLink.mineflayer
  }

  /** @internal The latest view that a client could have drawn. */
  get view(): View {
    return this.observer.drawnView
  }

  /** @internal How the connection ended. */
  get ending(): Ending | undefined {
    return this.#ending
  }

  /** Everything that this player sees now, as plain JSON. */
  snapshot(): Snapshot {
    return snapshotOf(this.view, this.group.clock.now())
  }

  /** The lines over one player: a bot under any nick, or whoever has this profile name or UUID. */
  nametagOf(player: Bot | string): NametagSurface {
    return new NametagSurface(this, player)
  }

  /** Sends chat, or a command if it starts with a slash. Resolves once it is sent. */
  send(text: string): Promise<void> {
    return this.perform({ kind: 'chat', text })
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

  async changeSettings(settings: Partial<ClientSettings>): Promise<void> {
    const changed = { ...this.#settings, ...settings }
    await this.perform({ kind: 'settings', settings: changed })
    this.#settings = changed
  }

  registerChannels(...channels: string[]): Promise<void> {
    return this.perform({ kind: 'channels', register: true, channels })
  }

  unregisterChannels(...channels: string[]): Promise<void> {
    return this.perform({ kind: 'channels', register: false, channels })
  }

  /** Waits for the display to stop changing. False means that it never did, as with an animation. */
  settle(options?: SettleOptions): Promise<boolean> {
    return settle(this, options)
  }

  /** Leaves the server. Calling it again is harmless. */
  async quit(): Promise<void> {
    if (!this.connected) return
    this.group.markAction()
    await this.#joinedLink.close()
  }

  /** @internal */
  async join(): Promise<void> {
    const { group, events } = this
    const { server } = await approve(events, 'request.connect', { server: this.#options.server })
    const { name } = await approve(events, 'request.profile', { name: this.#options.name })
    const settings = (this.#settings = await approve(events, 'request.settings', this.#settings))
    const host = { note: (entry: TraceEntry) => this.#note(entry), view: () => this.observer.view }
    this.#server = server
    group.bots.add(this)
    group.markAction()
    try {
      this.#link = await group.backend.open({ ...this.#options, server, name, settings }, host)
    } catch (error) {
      group.bots.delete(this)
      throw error
    }
  }

  /** @internal */
  async perform(action: Action): Promise<void> {
    if (this.#ending) throw new OnlookerError(`${this.name} is no longer connected: ${this.#ending.reason}`)
    if (changesThings(action)) this.group.markAction()
    this.#performing++
    try {
      await this.#joinedLink.perform(await approveAction(this.events, action))
    } finally {
      this.#performing--
    }
  }

  /** @internal Called after each trace entry, and when time alone changes something. Returns the undo. */
  onChange(listener: () => void): () => void {
    this.#changeListeners.add(listener)
    return () => this.#changeListeners.delete(listener)
  }

  /** A bot prints as its name, and not as its whole state. */
  toJSON(): string {
    return this.name
  }

  /** @internal */
  [inspect.custom](): string {
    return this.name
  }

  get #joinedLink(): Link {
    if (!this.#link) throw new OnlookerError(`${this.name} has not joined yet.`)
    return this.#link
  }

  #note(entry: TraceEntry): void {
    this.group.noteEntry(this, entry)
    this.#options.onEntry?.(entry)
    // Pacing can hold an action back, and what arrives meanwhile is no answer to it.
    if (entry.kind === 'action' && this.#performing > 0 && changesThings(entry.action))
      this.group.markAction()
    if (entry.kind === 'closed') {
      this.#ending = entry
      this.group.bots.delete(this)
    }
    this.observer.feed(entry)
    this.#changed()
  }

  #changed(): void {
    const at = this.#ending ? undefined : this.observer.nextDeadline()
    if (at !== this.#alarm?.at) {
      this.#alarm?.cancel()
      this.#alarm =
        at === undefined ? at : { at, cancel: this.group.clock.schedule(at, () => this.#wake(at)) }
    }
    for (const listener of this.#changeListeners) listener()
  }

  #wake(at: number): void {
    this.#alarm = undefined
    this.observer.advanceTo(at)
    this.#changed()
  }
}
