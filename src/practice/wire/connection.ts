import type { Socket } from 'node:net'
import protocol from 'minecraft-protocol'
import { indexedDataFor } from '../../support/game-data/provider.js'
import { log } from '../../support/log.js'
import type { Component } from '../../text/component.js'
import { json } from '../../text/index.js'
import { firstFrame, framed } from './frames.js'
import { applyPatches, type Patch, toTag } from './nbt-text.js'
import { rulesFor, type PracticeRules } from './versions.js'

export type ServerPhase = 'handshaking' | 'status' | 'login' | 'configuration' | 'play'

interface Serializer {
  createPacketBuffer(packet: { name: string; params: object }): Buffer
}
interface Deserializer {
  parsePacketBuffer(bytes: Buffer): { data: { name: string; params: unknown } }
}

/** One client's socket. Nothing is compressed or encrypted, so packets leave in the order of the calls. */
export class ClientConnection {
  phase!: ServerPhase
  gameVersion!: string
  rules!: PracticeRules
  /** From 1.21.5 a client counts the player messages that it gets. */
  playerMessageCount = 0

  #serializer!: Serializer
  #deserializer!: Deserializer
  #unread: Buffer = Buffer.alloc(0)
  #patches: Patch[] = []
  readonly #handlers = new Map<string, (params: never) => void>()
  readonly #socket: Socket

  constructor(socket: Socket, gameVersion: string) {
    this.#socket = socket
    this.enter('handshaking', gameVersion)
    socket.setNoDelay(true)
    socket.on('data', (bytes) => this.#read(bytes))
    socket.on('error', () => socket.destroy())
  }

  get address(): string {
    return this.#socket.remoteAddress ?? 'unknown'
  }

  /** Drops the handlers of the phase before. */
  enter(phase: ServerPhase, gameVersion = this.gameVersion): void {
    // minecraft-protocol knows a version with an overlay only once its data has been asked for.
    indexedDataFor(gameVersion)
    const options = {
      state: phase as protocol.States,
      isServer: true,
      version: gameVersion,
      customPackets: {},
    }
    this.#serializer = protocol.createSerializer(options) as Serializer
    this.#deserializer = protocol.createDeserializer(options) as Deserializer
    this.#handlers.clear()
    this.phase = phase
    this.gameVersion = gameVersion
    this.rules = rulesFor(gameVersion)
  }

  on<Params>(name: string, handler: (params: Params) => void): void {
    this.#handlers.set(name, handler)
  }

  onClose(listener: () => void): void {
    this.#socket.once('close', listener)
  }

  /** A component as a field of the next packet. */
  text(component: Component): unknown {
    const written = json.stringify(component, { gameVersion: this.gameVersion })
    const isNbt = this.rules.nbtText && this.phase !== 'login'
    return isNbt ? toTag(JSON.parse(written), this.#patches) : written
  }

  serialize(name: string, params: object): Buffer {
    const packet = this.#serializer.createPacketBuffer({ name, params })
    applyPatches(packet, this.#patches.splice(0))
    return framed(packet)
  }

  write(name: string, params: object = {}): void {
    this.writeSerialized(this.serialize(name, params))
  }

  writeSerialized(frames: Buffer): void {
    if (!this.#socket.writable) return
    // What one step of the server sends leaves in one piece, as a real server flushes once a tick.
    if (this.#socket.writableCorked === 0) {
      this.#socket.cork()
      process.nextTick(() => this.#socket.uncork())
    }
    this.#socket.write(frames)
  }

  disconnect(reason: Component): void {
    this.write(this.phase === 'play' ? 'kick_disconnect' : 'disconnect', { reason: this.text(reason) })
    this.end()
  }

  end(): void {
    this.#handlers.clear()
    this.#socket.end()
  }

  #read(bytes: Buffer): void {
    this.#unread = Buffer.concat([this.#unread, bytes])
    try {
      for (let frame = firstFrame(this.#unread); frame; frame = firstFrame(this.#unread)) {
        this.#unread = frame.rest
        const { name, params } = this.#deserializer.parsePacketBuffer(frame.packet).data
        this.#handlers.get(name)?.(params as never)
      }
    } catch (error) {
      log.warn({ err: error, phase: this.phase }, 'The practice server dropped a client over a packet')
      this.#socket.destroy()
    }
  }
}
