import { EventEmitter } from 'node:events'
import type { Phase } from '../protocol/updates.js'
import { messageOf } from '../support/errors.js'
import { log } from '../support/log.js'
import type { Channel } from './channel.js'
import type { Credentials } from './credentials.js'
import type { Frame } from './frames.js'
import { dislikedCommandTree } from './library.js'
import { type PacketTable, packetTable } from './packet-table.js'
import { readVarInt, varInt } from './varint.js'

/** `start` is the offset just past the packet's id. */
type FrameHandler = (frame: Frame, start: number) => void

/** From 1.21.2 a client ends each tick with a packet, and 26.3 kicks for two moves with none between them. */
const moves = new Set(['position', 'position_look', 'look', 'flying'])

/** What carries a wire's bytes: a socket of our own, or a tap on a user's client. */
export type Transport = Pick<
  Channel,
  'socket' | 'encrypted' | 'lastReadAt' | 'compressFrom' | 'encrypt' | 'send' | 'close'
>

export interface WireOwner {
  /** Sees every packet first, unread. */
  packet(id: number, name: string | undefined, frame: Frame, at: number): void
  quit(reason?: string): void
}

/**
 * Packets by name, and the client object that mineflayer is given. A packet is parsed only if someone
 * asks for it. The link's own handlers (`handle`, `watch`) keep the bot on, so a packet that they cannot
 * read ends the connection. The libraries listen with `on`, and nothing that they throw does.
 */
export class Wire extends EventEmitter {
  state: Phase = 'login'
  channel: Transport | undefined
  ended = false
  uuid = ''
  session: Credentials['session'] | undefined
  profileKeys: Credentials['profileKeys']
  /** Packets that the libraries may not send, because the link does. */
  readonly muted = new Set<string>()

  /** Is told of each packet that the libraries write during play. */
  onWrite: ((name: string, params: Readonly<Record<string, unknown>>) => void) | undefined

  // What minecraft-protocol's chat part reads and adds.
  serverFeatures = {}
  _session: { index: number; uuid: string } | undefined
  declare _signedChat: (text: string) => void
  declare signMessage: (text: string, at: bigint, salt: bigint, preview: undefined, seen: Buffer[]) => Buffer
  /** Where mineflayer's own chat goes. */
  declare chat: (text: string) => void

  #table: PacketTable
  readonly #owner: WireOwner
  readonly #handlers = new Map<string, FrameHandler[]>()

  constructor(
    readonly version: string,
    public username: string,
    owner: WireOwner,
  ) {
    super()
    this.setMaxListeners(0)
    this.#owner = owner
    this.#table = packetTable(version, 'login')
  }

  get socket(): Channel['socket'] | undefined {
    return this.channel?.socket
  }

  enter(phase: Phase): void {
    const before = this.state
    this.state = phase
    this.#table = packetTable(this.version, phase)
    this.tell('state', phase, before)
  }

  watch(name: string, handler: FrameHandler): void {
    this.#handlers.set(name, [...(this.#handlers.get(name) ?? []), handler])
  }

  /** The caller vouches for the packet's type. */
  handle<Packet>(name: string, handler: (packet: Packet) => void): void {
    this.watch(name, (frame) => handler(this.#table.read(frame.bytes()) as Packet))
  }

  receive(frame: Frame, at: number): void {
    const { id } = frame
    if (id === undefined) throw new Error('a packet ends before its id')
    const { state } = this
    const table = this.#table
    const name = table.names[id]
    this.#owner.packet(id, name, frame, at)
    if (name === undefined) {
      if (state === 'play') return
      throw new Error(`${this.version} has no packet 0x${id.toString(16)} during ${state}`)
    }
    const handlers = this.#handlers.get(name)
    try {
      if (handlers) for (const handler of handlers) handler(frame, readVarInt(frame.head())!.end)
    } catch (cause) {
      throw new Error(`its ${name} packet is not valid on ${this.version}`, { cause })
    }
    if (this.listenerCount(name) + this.listenerCount('packet') > 0)
      this.#share(table, { name, state }, frame)
  }

  #share(table: PacketTable, meta: { name: string; state: Phase }, frame: Frame): void {
    try {
      // The parser overwrites some packets as it reads them.
      const bytes = Buffer.from(frame.bytes())
      const packet = table.read(bytes)
      this.tell('packet', packet, meta, bytes, bytes)
      this.tell(meta.name, packet, meta)
    } catch (error) {
      log.debug(`mineflayer could not read ${meta.name}: ${messageOf(error)}`)
    }
  }

  /** Emits to the libraries' listeners. */
  tell(event: string, ...values: unknown[]): void {
    for (const listener of this.rawListeners(event)) {
      try {
        Reflect.apply(listener, this, values)
      } catch (error) {
        log.info(`A mineflayer listener for ${event} failed: ${messageOf(error)}`)
      }
    }
  }

  /** Drops a packet that the version or the phase lacks: a play packet in configuration would end a proxy switch. */
  send(name: string, params: object = {}): void {
    if (this.#table.ids.has(name)) this.sendBytes(name, this.#table.write(name, params))
  }

  sendBytes(name: string, body: Buffer): void {
    const id = this.#table.ids.get(name)
    if (id === undefined) return
    this.writeRaw(Buffer.concat([varInt(id), body]))
    if (moves.has(name)) this.send('tick_end')
  }

  write(name: string, params?: object): void {
    try {
      if (this.muted.has(name)) return
      if (this.state === 'play' && params) this.onWrite?.(name, params as Record<string, unknown>)
      this.send(name, params)
    } catch (error) {
      log.warn(`mineflayer could not write its ${name} packet: ${messageOf(error)}`)
    }
  }

  writeRaw(packet: Buffer): void {
    this.channel?.send(packet)
  }

  setEncryption(secret: Buffer): void {
    this.channel?.encrypt(secret)
    this.tell('encrypted')
  }

  end(reason?: string): void {
    if (reason !== dislikedCommandTree) this.#owner.quit(reason)
  }
}
