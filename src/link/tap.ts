import type { Socket } from 'node:net'
import { wallClock } from '../support/clock.js'
import { Frame } from './frames.js'
import type { StockClient } from './library.js'
import type { Transport } from './wire.js'

export interface TapListener {
  frame(frame: Frame, at: number): void
  /** The client is about to send this packet. */
  writing(name: string, params: Readonly<Record<string, unknown>>): void
  /** One of the other two threw. The client is not told. */
  failed(error: unknown): void
}

/**
 * Listens in on a user's client, and changes nothing that passes. Frames are taken before the client parses
 * them, since it drops those that it cannot read and holds bundles back.
 */
export class Tap implements Transport {
  lastReadAt = 0
  readonly #client: StockClient
  readonly #unsent: Buffer[] = []
  #compressed: boolean
  #listener: TapListener | undefined

  constructor(client: StockClient, listener: TapListener) {
    this.#client = client
    this.#listener = listener
    this.#compressed = Boolean(client.decompressor)
    const { splitter } = client
    const push = splitter.push.bind(splitter)
    splitter.push = (data: Buffer | null, encoding) => {
      this.lastReadAt = wallClock.now()
      if (data?.length) this.#tell((to) => to.frame(Frame.read(data, this.#compressed), this.lastReadAt))
      return push(data, encoding)
    }
    const write = client.write.bind(client)
    client.write = (name, params) => {
      this.#tell((to) => to.writing(name, params))
      write(name, params)
    }
  }

  get socket(): Socket {
    return this.#client.socket
  }

  get encrypted(): boolean {
    return Boolean(this.#client.cipher)
  }

  compressFrom(threshold: number): void {
    this.#compressed = threshold >= 0
  }

  /** The client decrypts for itself. */
  encrypt(): void {}

  send(packet: Buffer): void {
    if (this.#unsent.push(packet) === 1) this.#flush()
  }

  /** Stops listening, and leaves the client as it is. Others may have wrapped its methods since. */
  close(): Promise<void> {
    this.#listener = undefined
    return Promise.resolve()
  }

  /** Raw bytes skip the client's queue, and a round trip that overtook a command would vouch for it too soon. */
  #flush(): void {
    if (!this.#listener) return
    const { serializer } = this.#client
    if (serializer.writableLength + serializer.readableLength > 0) setTimeout(() => this.#flush(), 1)
    else for (const packet of this.#unsent.splice(0)) this.#client.writeRaw(packet)
  }

  #tell(call: (listener: TapListener) => void): void {
    const listener = this.#listener
    try {
      if (listener) call(listener)
    } catch (error) {
      listener?.failed(error)
    }
  }
}
