import type { GameMode } from '../../protocol/updates.js'
import type { Text } from '../../text/drawn.js'
import type { Note, Reader, ReaderContext, Step } from '../reader.js'
import { readStatus } from './status.js'
import { Switches, type SwitchWay } from './switches.js'

const switchEvidence = {
  configuration: 'the server sent the bot back to configuration',
  login: 'a second login packet',
  respawn: 'a respawn, then the brand of a new back end',
}

/** The life of a connection, from its socket to its end, with every server switch between. */
export class ConnectionReader implements Reader {
  readonly #context: ReaderContext
  readonly #switches = new Switches()
  /** The world that the bot last stood in, whatever a respawn has named since. */
  #stoodIn: string | undefined
  #target = { server: '', gameVersion: '' }
  #encrypted = false
  #place: { world: string; gameMode: GameMode } | undefined
  #switch: { from: string; loggedIn: boolean } | undefined
  #commands: ReadonlySet<string> | undefined
  #screen: Text | undefined

  constructor(context: ReaderContext) {
    this.#context = context
  }

  note(note: Note): void {
    const { raise, viewer } = this.#context
    if (note.kind === 'open') this.#target = { server: note.server, gameVersion: note.gameVersion }
    if (note.kind === 'status') {
      const fields = { latencyMs: note.latencyMs, ...readStatus(note.status, this.#context.view()) }
      raise('connection.ping', fields, 'status response')
    }
    if (note.kind === 'closed') {
      const { phase, by } = note
      const text = this.#screen
      raise('connection.disconnect', { phase, by, reason: text?.plain ?? note.reason, text }, note.reason)
      raise('connection.shutdown', {}, 'the connection is closed')
    }
    if (note.kind !== 'milestone') return
    switch (note.milestone) {
      case 'connected':
        return raise('connection.connect', { server: this.#target.server }, 'the socket opened')
      case 'handshake':
        return raise('connection.handshake', this.#target, 'the bot sent its handshake')
      case 'login-start':
        return raise('connection.pre-login', { name: viewer }, 'the bot sent its name')
      case 'ready':
        return raise('connection.ready', {}, 'the bot is in the world and can act')
      case 'encrypted':
        this.#encrypted = true
    }
  }

  step(step: Step): void {
    const { update, line } = step
    const { raise } = this.#context
    const way = this.#switches.step(step)
    if (way) this.#beginSwitch(way)
    switch (update.kind) {
      case 'encryption':
        this.#encrypted = true
        return
      case 'login-success': {
        const fields = { name: update.profile.name, uuid: update.uuid, encrypted: this.#encrypted }
        return raise('connection.login', fields, 'login success packet')
      }
      case 'login':
        return this.#logIn(update.world, update.gameMode)
      case 'respawn':
        this.#place = { world: update.world, gameMode: update.gameMode }
        return
      case 'own-position':
        this.#stoodIn = this.#place?.world
        return this.#endSwitch()
      case 'brand':
        return raise('connection.brand', { brand: update.brand }, 'plugin message on the brand channel')
      case 'channels': {
        const verb = update.register ? 'register' : 'unregister'
        const fields = { channels: update.channels }
        return raise(`connection.channel-${verb}`, fields, `plugin message on the ${verb} channel`)
      }
      case 'commands':
        return this.#readCommands(update.names)
      case 'transfer':
        return raise('connection.transfer', { host: update.host, port: update.port }, 'transfer packet')
      case 'kick':
        this.#screen = line?.text
    }
  }

  #logIn(world: string, gameMode: GameMode): void {
    if (!this.#place)
      this.#context.raise('connection.post-login', { world, gameMode }, 'the first login packet of play')
    this.#place = { world, gameMode }
  }

  #beginSwitch(via: SwitchWay): void {
    if (!this.#place) return
    const from = this.#switch?.from ?? (via === 'respawn' ? this.#stoodIn : undefined) ?? this.#place.world
    if (!this.#switch) this.#context.raise('connection.pre-switch', { from, via }, switchEvidence[via])
    this.#switch = { from, loggedIn: via !== 'configuration' }
  }

  /** Before 1.20.2 a proxy passes through a false dimension, so only the position shows the true world. */
  #endSwitch(): void {
    if (!this.#switch?.loggedIn || !this.#place) return
    const fields = { from: this.#switch.from, ...this.#place }
    this.#switch = undefined
    this.#context.raise('connection.post-switch', fields, 'the new server placed the bot')
  }

  #readCommands(names: readonly string[]): void {
    const known = this.#commands
    const sent = new Set(names)
    const added = [...sent].filter((name) => !known?.has(name))
    const removed = [...(known ?? [])].filter((name) => !sent.has(name))
    this.#commands = sent
    // Servers send the same tree again on every respawn.
    if (known && added.length + removed.length === 0) return
    this.#context.raise('connection.commands', { commands: [...sent], added, removed }, 'command tree packet')
  }
}
