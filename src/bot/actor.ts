import type { Bot as MineflayerBot } from 'mineflayer'
import { approve, approveAction } from '../events/approval.js'
import type { Backend } from '../link/backend.js'
import { defaultClientSettings } from '../link/client-settings.js'
import type { Link } from '../link/types.js'
import { actionsOf } from '../observe/actions.js'
import type { Group } from '../observe/group.js'
import { progressOf } from '../observe/progress.js'
import { Viewer } from '../observe/viewer.js'
import type { Action, ClientSettings, TraceEntry } from '../protocol/trace.js'
import { actionText, joinText, quitText } from '../recording/notes.js'
import { OnlookerError } from '../support/errors.js'
import type { BotOptions } from './options.js'

/** Bots that play together, on a server or from a recording. */
export type BotGroup = Group<Actor, Backend>

/** Asking for completions or a round trip changes nothing, so what came before it still counts. */
const changesThings = ({ kind }: Action): boolean => kind !== 'complete' && kind !== 'round-trip'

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

  /** The mineflayer bot underneath. It has players, chat events and a world only with `world: true` or `plugins`. */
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
    const link = this.#joinedLink
    try {
      await actionsOf(this.group).take(quitText(this.name), () => link.close())
    } catch {
      // A bot can leave a server that has stalled, or a scenario that has failed.
      await link.close()
    }
  }

  /** @internal */
  async join(): Promise<void> {
    const { group, events } = this
    const { server } = await approve(events, 'request.connect', { server: this.#options.server })
    const { name } = await approve(events, 'request.profile', { name: this.#options.name })
    const settings = (this.#settings = await approve(events, 'request.settings', this.#settings))
    const host = {
      note: (entry: TraceEntry) => this.note(entry),
      view: () => this.observer.view,
      userActs: (action: Action) => this.follow(action),
    }
    this.#server = server
    const open = async (): Promise<void> => {
      group.bots.add(this)
      const readsPlayers = group.keepsHistory || events.wants('connection.ping')
      this.useLink(await group.backend.open({ ...this.#options, server, name, settings, readsPlayers }, host))
    }
    try {
      await actionsOf(group).take(joinText(name), open, { isJoin: true })
    } catch (error) {
      group.bots.delete(this)
      throw error
    }
    if (group.keepsHistory) await progressOf(group).meet(this)
  }

  /** @internal */
  async perform(asked: Action): Promise<void> {
    if (this.ending) throw new OnlookerError(`${this.name} is no longer connected: ${this.ending.reason}`)
    const link = this.#joinedLink
    const deed = async (action: Action): Promise<void> => {
      this.#performing++
      await link.perform(action).finally(() => this.#performing--)
    }
    if (!changesThings(asked)) return deed(asked)
    const actions = actionsOf(this.group)
    const label = actionText(this.name, asked)
    // A listener may take an action of its own first, so this one has no place in the order until they agree.
    const action = await actions.whileRunning(label, () => approveAction(this.events, asked))
    await actions.take(label, () => deed(action), { actor: this })
  }

  /** @internal Counts an action that the user's code sends through mineflayer, which cannot be held back. */
  protected follow(action: Action): void {
    if (!changesThings(action)) return
    const options = { actor: this, isUnderWay: true }
    void actionsOf(this.group).take(actionText(this.name, action), () => Promise.resolve(), options)
  }

  /** @internal */
  protected sendRoundTrip(): void {
    // It fails only when the connection ends, which its wait notices by itself.
    this.#link?.perform({ kind: 'round-trip' }).catch(() => {})
  }

  /** @internal */
  protected useLink(link: Link): void {
    this.#link = link
  }

  get #joinedLink(): Link {
    if (!this.#link) throw new OnlookerError(`${this.name} has not joined yet.`)
    return this.#link
  }

  /** @internal */
  protected override note(entry: TraceEntry): void {
    if (entry.kind === 'action' && this.#performing > 0 && changesThings(entry.action))
      actionsOf(this.group).noteSent()
    super.note(entry)
  }
}
