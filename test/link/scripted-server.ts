import { once } from 'node:events'
import { type AddressInfo, createServer, type Socket } from 'node:net'
import minecraftData from 'minecraft-data'
import protocol from 'minecraft-protocol'
import { onTestFinished } from 'vitest'
import { forget } from '../../src/link/known-versions.js'
import { indexedDataFor } from '../../src/support/game-data/provider.js'
import { holdsOn } from '../../src/support/game-version.js'

/** A TCP server on loopback that lasts as long as the test. */
export async function listen(onSocket: (socket: Socket) => void, host = '127.0.0.1') {
  const sockets = new Set<Socket>()
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('error', () => {}))
    onSocket(socket)
  })
  await once(server.listen(0, host), 'listening')
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
    // A later test may be given this port for another version.
    forget({ host, port })
  })
  const { port } = server.address() as AddressInfo
  return { port, address: host.includes(':') ? `[${host}]:${port}` : `${host}:${port}` }
}

/** The server's end of one connection, on minecraft-protocol's own framing. A test drives it step by step. */
export class Peer {
  readonly client
  readonly received = []
  handshake
  name = ''
  /** Whether it has stopped answering round trips. */
  isFrozen = false
  #waits = []
  #taken = new Set()

  constructor(
    readonly socket: Socket,
    readonly version: string,
  ) {
    this.client = new protocol.Client(true, version, undefined, true)
    this.client.on('error', () => {})
    this.client.on('packet', (data, { name, state }, _, bytes) => {
      if (name === 'set_protocol') this.client.state = data.nextState === 1 ? 'status' : 'login'
      if (name === 'login_acknowledged' || name === 'configuration_acknowledged')
        this.client.state = 'configuration'
      if (name === 'finish_configuration') this.client.state = 'play'
      const asksStatistics = name === 'client_command' && bytes.at(-1) === 1
      if (asksStatistics && !this.isFrozen) this.write('statistics', { entries: [] })
      this.received.push({ name, state, data, bytes })
      for (const wake of this.#waits.splice(0)) wake()
    })
    this.client.setSocket(socket)
  }

  since = (version: string) => holdsOn({ since: version }, this.version)
  write = (name: string, params = {}) => this.client.write(name, params)
  all = (name: string) => this.received.filter((packet) => packet.name === name).map(({ data }) => data)
  text = (text: string) => (this.since('1.20.3') ? { type: 'string', value: text } : JSON.stringify({ text }))

  /** The oldest packet with one of these names that no earlier call has returned. */
  async next(...names: string[]) {
    for (;;) {
      const packet = this.received.find((found) => names.includes(found.name) && !this.#taken.has(found))
      if (packet && this.#taken.add(packet)) return packet.data
      await new Promise((resolve) => this.#waits.push(resolve))
    }
  }

  async nextChat(): Promise<string> {
    const { message, command } = await this.next(
      'chat',
      'chat_message',
      'chat_command',
      'chat_command_signed',
    )
    return message ?? `/${command}`
  }

  /** The body of the next packet with this id, one character a byte. */
  nextBytes(id: number): Promise<string> {
    return new Promise((resolve) => {
      const look = (bytes: Buffer) => bytes[0] === id && resolve(bytes.toString('latin1', 1))
      this.client.decompressor.on('data', look)
    })
  }

  /** Returns once the bot has handled all that was sent before. */
  async sync() {
    this.write('keep_alive', { keepAliveId: this.since('1.12.2') ? 7n : 7 })
    await this.next('keep_alive')
  }

  /** Sends a packet whose body is given as bytes. */
  writeBytes(name: string, body: Buffer) {
    const { mappings } = minecraftData(this.version).protocol[this.client.state].toClient.types.packet[1][0]
      .type[1]
    const id = Number(Object.keys(mappings).find((key) => mappings[key] === name))
    this.client.writeRaw(Buffer.concat([Buffer.from(id < 128 ? [id] : [id, 1]), body]))
  }

  async logIn(uuid = '00000000-0000-3000-8000-000000000001') {
    this.write('compress', { threshold: 256 })
    this.client.compressionThreshold = 256
    this.write('success', { uuid, username: this.name, properties: [], sessionId: uuid })
    if (this.since('1.20.2')) await this.next('login_acknowledged')
    else this.client.state = 'play'
  }

  async enterWorld({ place = true } = {}) {
    const { loginPacket } = minecraftData(this.version)
    if (this.since('1.20.2')) {
      const codec = loginPacket.dimensionCodec
      if (!this.since('1.20.5')) this.write('registry_data', { codec })
      else
        for (const id of ['minecraft:dimension_type', 'minecraft:chat_type'])
          this.write('registry_data', codec[id])
      this.write('finish_configuration')
      await this.next('finish_configuration')
    }
    const old = {
      gameMode: 0,
      dimension: 0,
      difficulty: 0,
      maxPlayers: 20,
      levelType: 'flat',
      hashedSeed: 0n,
      viewDistance: 4,
    }
    this.write('login', { ...old, ...loginPacket, entityId: 1 })
    if (place) this.teleport({ x: 0.5, y: 64, z: 0.5 })
  }

  async admit(options?: { place?: boolean }) {
    await this.logIn()
    await this.enterWorld(options)
  }

  teleport(position: { x: number; y: number; z: number }, teleportId = 1) {
    const flags = this.since('1.20.5') ? {} : 0
    this.write('position', { ...position, dx: 0, dy: 0, dz: 0, yaw: 0, pitch: 0, flags, teleportId })
  }

  say(text: string) {
    if (this.since('1.19'))
      this.write('system_chat', { content: this.text(text), type: 1, isActionBar: false })
    else
      this.write('chat', {
        message: this.text(text),
        position: 1,
        sender: '00000000-0000-0000-0000-000000000000',
      })
  }

  kick(text: string) {
    const { state } = this.client
    const reason = state === 'login' ? JSON.stringify({ text }) : this.text(text)
    this.write(state === 'play' ? 'kick_disconnect' : 'disconnect', { reason })
    this.socket.end()
  }
}

interface ServerOptions {
  /** The `version` of the status, given the protocol that asked. */
  claims?: (protocol: number) => { name: string; protocol: number }
  status?: object
  host?: string
}

/** Answers status requests, and hands each login to `script` once its name has arrived. */
export async function serve(
  version: string,
  script = (peer: Peer): unknown => peer.admit(),
  options: ServerOptions = {},
) {
  const { version: ownProtocol } = indexedDataFor(version).version
  const { claims = () => ({ name: version, protocol: ownProtocol }) } = options
  const peers: Peer[] = []
  const statusPeers: Peer[] = []
  const server = await listen(async (socket) => {
    const peer = new Peer(socket, version)
    peer.handshake = await peer.next('set_protocol')
    if (peer.handshake.nextState === 1) {
      await peer.next('ping_start')
      const status = {
        version: claims(peer.handshake.protocolVersion),
        description: 'A test',
        ...options.status,
      }
      statusPeers.push(peer)
      peer.write('server_info', { response: JSON.stringify(status) })
      return peer.write('ping', await peer.next('ping'))
    }
    peer.name = (await peer.next('login_start')).username
    peers.push(peer)
    await script(peer)
  }, options.host)
  return { ...server, peers, statusPeers }
}
