import type { Bot as MineflayerBot } from 'mineflayer'
import { approve, approveAction } from '../events/approval.js'
import type { Backend } from '../link/backend.js'
import { defaultClientSettings } from '../link/client-settings.js'
import type { Link } from '../link/types.js'
import type { Group } from '../observe/group.js'
import { Viewer } from '../observe/viewer.js'
import type { Action, ClientSettings, TraceEntry } from '../protocol/trace.js'
import { OnlookerError } from '../support/errors.js'
import type { BotOptions } from './options.js'

/** Bots that play together, on a server or from a recording. */
export type BotGroup = Group<Actor, Backend>

/** Asking for completions changes nothing, so what came before it still counts. */
const changesThings = ({ kind }: Action): boolean => kind !== 'complete'

/** A viewer with a link to a server, over which it acts. */
export class Actor extends Viewer {
  /** @internal */
  declare readonly group: BotGroup

  readonly #options: BotOptions
  #link: Link | undefined
  #settings: ClientSettings
  #server: string
  #performing = 0

  /** @internal */
  constructor(options: BotOptions, group: BotGroup) {
    super(options, group)
    this.#options = options
    this.#server = options.server
    this.#settings = { ...defaultClientSettings, ...options.settings }
  }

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
    return this.#link !== undefined && this.ending === undefined
  }

  /** The mineflayer bot underneath. It has a world, and can walk and craft, only with `world: true`. */
  get mineflayer(): MineflayerBot {
    return this.#joinedLink.mineflayer
  }

  /** Sends chat, or a command if it starts with a slash. Resolves once it is sent. */
  send(text: string): Promise<void> {
    return this.perform({ kind: 'chat', text })
  }

  async changeSettings(settings: Partial<ClientSettings>): Promise<void> {
    const changed = { ...this.#settings, ...settings }
    await this.perform({ kind: 'settings', settings: changed })
    this.#settings = changed
  }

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
    const host = { note: (entry: TraceEntry) => this.note(entry), view: () => this.observer.view }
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
    if (this.ending) throw new OnlookerError(`${this.name} is no longer connected: ${this.ending.reason}`)
    if (changesThings(action)) this.group.markAction()
    this.#performing++
    try {
      await this.#joinedLink.perform(await approveAction(this.events, action))
    } finally {
      this.#performing--
    }
  }

  get #joinedLink(): Link {
    if (!this.#link) throw new OnlookerError(`${this.name} has not joined yet.`)
    return this.#link
  }

  /** @internal */
  protected override note(entry: TraceEntry): void {
    // Pacing can hold an action back, and what arrives meanwhile is no answer to it.
    if (entry.kind === 'action' && this.#performing > 0 && changesThings(entry.action))
      this.group.markAction()
    super.note(entry)
  }
}
