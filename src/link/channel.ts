import { type Cipher, createCipheriv, createDecipheriv, type Decipher } from 'node:crypto'
import { connect, type Socket } from 'node:net'
import { deflateSync } from 'node:zlib'
import { wallClock } from '../support/clock.js'
import { messageOf } from '../support/errors.js'
import { type Endpoint, formatEndpoint } from './address.js'
import { Frame, FrameSplitter } from './frames.js'
import { varInt, withLength } from './varint.js'

/** `dial`: never connected. `cut`: the other side closed or reset. `garbled`: it sent what cannot be read. */
export interface ChannelEnd {
  readonly kind: 'dial' | 'cut' | 'garbled'
  readonly reason: string
}

export interface ChannelListener {
  connected(): void
  /** A throw ends the channel as `garbled`. */
  frame(frame: Frame, at: number): void
  ended(end: ChannelEnd): void
}

// Each read is handled before the next begins, so every socket can share one buffer.
const readBuffer = Buffer.allocUnsafeSlow(256 * 1024)
/** The server's hanging up shows that it has seen the bot leave, so a lagging link gets time for that. */
const goodbyeMs = 5000

const otherServices = [
  { greeting: /^(HTTP\/|<!doctype|<html)/i, name: 'a web server' },
  // eslint-disable-next-line no-control-regex -- A TLS alert record.
  { greeting: /^\x15\x03[\0-\x04]\0\x02/, name: 'a TLS server' },
  { greeting: /^SSH-/, name: 'an SSH server' },
]

/** A TCP connection that carries the game's frames, with its compression and encryption. */
export class Channel {
  readonly socket: Socket
  /** When bytes last arrived; 0 until they do. */
  lastReadAt = 0
  readonly #address: string
  readonly #listener: ChannelListener
  readonly #splitter = new FrameSplitter()
  readonly #closed: Promise<void>
  #threshold = -1
  #cipher: Cipher | undefined
  #decipher: Decipher | undefined
  #connected = false
  #open = true

  constructor(endpoint: Endpoint, listener: ChannelListener) {
    this.#address = formatEndpoint(endpoint)
    this.#listener = listener
    const onread = {
      buffer: readBuffer,
      callback: (size: number) => this.#read(readBuffer.subarray(0, size)),
    }
    this.socket = connect({ ...endpoint, noDelay: true, onread })
    this.#closed = new Promise((resolve) => this.socket.once('close', () => resolve()))
    this.socket.once('connect', () => {
      this.#connected = true
      if (this.#open) listener.connected()
    })
    this.socket.on('end', () => this.#cut('closed'))
    this.socket.on('error', (error: NodeJS.ErrnoException) => {
      // A reset can overtake the news that the connection was made.
      if (this.#connected || error.code === 'ECONNRESET') this.#cut('cut')
      else this.#end({ kind: 'dial', reason: explainDialError(error, endpoint) })
    })
  }

  get encrypted(): boolean {
    return this.#cipher !== undefined
  }

  compressFrom(threshold: number): void {
    this.#threshold = threshold
  }

  encrypt(secret: Buffer): void {
    this.#cipher = createCipheriv('aes-128-cfb8', secret, secret)
    this.#decipher = createDecipheriv('aes-128-cfb8', secret, secret)
  }

  send(packet: Buffer): void {
    if (!this.#open) return
    const frame = withLength(this.#compress(packet))
    if (this.socket.writableCorked === 0) {
      // The answers to one read leave in one system call.
      this.socket.cork()
      process.nextTick(() => this.socket.uncork())
    }
    this.socket.write(this.#cipher?.update(frame) ?? frame)
  }

  /** Waits briefly for the server to close its side, so that it has seen the bot leave. */
  close({ politely }: { politely: boolean }): Promise<void> {
    if (this.#open && politely && this.#connected) {
      this.socket.end()
      const timer = setTimeout(() => this.socket.destroy(), goodbyeMs)
      this.socket.once('close', () => clearTimeout(timer))
    } else if (this.#open) this.socket.destroy()
    this.#open = false
    return this.#closed
  }

  #compress(packet: Buffer): Buffer {
    if (this.#threshold < 0) return packet
    if (packet.length < this.#threshold) return Buffer.concat([varInt(0), packet])
    return Buffer.concat([varInt(packet.length), deflateSync(packet)])
  }

  #read(chunk: Buffer): true {
    if (!this.#open) return true
    const service = this.lastReadAt === 0 ? otherServiceOf(chunk) : undefined
    this.lastReadAt = wallClock.now()
    if (service) {
      const reason = `${this.#address} is ${service}, not a Minecraft server. Check the port: it is server-port in server.properties.`
      this.#end({ kind: 'dial', reason })
      return true
    }
    try {
      this.#splitter.push(this.#decipher?.update(chunk) ?? chunk, this.#take)
    } catch (error) {
      this.#end({ kind: 'garbled', reason: `The server sent what no client can read: ${messageOf(error)}.` })
    }
    return true
  }

  readonly #take = (source: Buffer, start: number, end: number): boolean => {
    this.#listener.frame(Frame.read(source, this.#threshold >= 0, start, end), this.lastReadAt)
    return this.#open
  }

  #cut(how: string): void {
    const where = this.#splitter.midFrame ? ' in the middle of a packet' : ''
    this.#end({ kind: 'cut', reason: `The server ${how} the connection${where}` })
  }

  #end(end: ChannelEnd): void {
    if (!this.#open) return
    void this.close({ politely: false })
    this.#listener.ended(end)
  }
}

function otherServiceOf(chunk: Buffer): string | undefined {
  const start = chunk.toString('latin1', 0, 16)
  return otherServices.find(({ greeting }) => greeting.test(start))?.name
}

export function explainDialError(error: NodeJS.ErrnoException, endpoint: Endpoint): string {
  const address = formatEndpoint(endpoint)
  switch (error.code) {
    case 'ECONNREFUSED':
      return `Nothing is listening on ${address} (connection refused). Start the server, or check the port.`
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
    case 'ENODATA':
      return `The host name "${endpoint.host}" was not found (${error.code}). Check its spelling and your DNS.`
    case 'EMFILE':
      return 'This process has too many open files. Raise the limit with `ulimit -n`.'
    default:
      return `${address} cannot be reached (${error.code ?? error.message}). Check the address and any firewall.`
  }
}
