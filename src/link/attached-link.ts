import { errorMonitor } from 'node:events'
import type { Bot as MineflayerBot } from 'mineflayer'
import { holdSecrets, releaseSecrets, secrets } from '../protocol/login-secrets.js'
import { type Action, traceEdition } from '../protocol/trace.js'
import { resolveVersion, versionOfProtocol } from '../protocol/versions.js'
import { wallClock } from '../support/clock.js'
import { formatMs, toMs } from '../support/duration.js'
import { JoinError, messageOf, OnlookerError, UsageError } from '../support/errors.js'
import { ActionSender } from './action-sender.js'
import { defaultPort, formatEndpoint, parseAddress } from './address.js'
import { onArrival } from './arrival.js'
import { noteWalking } from './body.js'
import { ClientConnection } from './client-connection.js'
import { defaultClientSettings } from './client-settings.js'
import { dislikedCommandTree, library, type StockClient } from './library.js'
import { passwordOf } from './login-plugin.js'
import { reportKicks } from './phases.js'
import { Tap } from './tap.js'
import type { Link, LinkHost, LinkOptions } from './types.js'

/** The bot's client, if nothing that a view is made of has reached it yet. */
export function attachableClient(bot: MineflayerBot): StockClient {
  const client = library.clientOf(bot)
  if (!client) {
    throw new UsageError(
      'Onlooker can be attached only to what mineflayer.createBot() returns. A bot from connect() needs no attaching.',
    )
  }
  const hasEnded = client.ended && client.socket !== undefined
  if (!hasEnded && ['handshaking', 'login'].includes(client.state)) return client
  throw new UsageError(
    `It is too late to attach Onlooker to ${client.username ?? 'this bot'}: it has ${hasEnded ? 'disconnected' : 'logged in'}, and a server does not send its teams, tab list or scores again. Attach straight after createBot(), with no await between them.`,
  )
}

/** A link over a user's own mineflayer bot. That bot answers the server; this one reads along, and acts. */
export class AttachedLink implements Link {
  readonly gameVersion: string
  /** Resolves once the bot is in the world, or rejects with a `JoinError`. */
  readonly ready: Promise<void>
  /** Whether the server has let the bot into play. */
  hasEntered = false
  readonly #client: StockClient
  readonly #host: LinkHost
  readonly #connection: ClientConnection
  readonly #sender: ActionSender
  readonly #timeoutMs: number
  #opened = false
  #saying = false
  #cancelTimeout = (): void => {}
  #actions: Promise<unknown> = Promise.resolve()

  constructor(
    readonly mineflayer: MineflayerBot,
    options: LinkOptions,
    host: LinkHost,
  ) {
    this.#client = attachableClient(mineflayer)
    this.#host = host
    this.#timeoutMs = toMs(options.joinTimeout ?? '30s')
    this.gameVersion =
      versionOfProtocol(Number(mineflayer.protocolVersion)) ?? resolveVersion(mineflayer.version)
    const connection = (this.#connection = new ClientConnection({
      endpoint: { port: defaultPort, ...parseAddress(options.server) },
      gameVersion: this.gameVersion,
      intent: 'login',
      name: options.name,
      credentials: undefined,
      password: passwordOf(options),
      cookies: new Map(),
      options: { ...options, world: true },
      host,
    }))
    connection.mineflayer = mineflayer
    this.#sender = new ActionSender(connection, (text) => this.#say(text))
    this.ready = this.#arrival()
  }

  get name(): string {
    return this.#connection.wire.username
  }

  get uuid(): string {
    return this.#connection.wire.uuid
  }

  /** Taps the client. The trace begins now if the client has said who it is, and else when it does. */
  start(): void {
    const connection = this.#connection
    connection.wire.channel = new Tap(this.#client, {
      frame: (frame, at) => connection.wire.receive(frame, at),
      writing: (name, params) => this.#noteWritten(name, params),
      failed: (error) =>
        connection.end('network', `Onlooker can no longer follow the bot: ${messageOf(error)}.`),
    })
    holdSecrets(this)
    if (connection.plan.password) secrets().add(connection.plan.password)
    this.#followPhases()
    this.#followEnd()
    noteWalking(connection)
    if (this.#client.state === 'login') this.#open()
  }

  perform(action: Action): Promise<void> {
    const done = this.#actions.then(async () => {
      if (await this.#sender.perform(action, this.#timeoutMs)) return
      const { reason } = await this.#connection.ended
      throw new OnlookerError(`${this.name} is no longer on the server. ${reason}`)
    })
    this.#actions = done.catch(() => {})
    return done
  }

  async close(): Promise<void> {
    if (!this.#connection.ending) this.mineflayer.end('disconnect.quitting')
    this.#connection.end('bot', 'The bot left.')
    await this.#connection.ended
  }

  #open(): void {
    if (this.#opened) return
    this.#opened = true
    const connection = this.#connection
    const { endpoint, options } = connection.plan
    // A Microsoft account has no name until it has signed in.
    const name = (connection.wire.username = this.#client.username ?? options.name)
    const { locale } = { ...defaultClientSettings, ...options.settings }
    const server = formatEndpoint(endpoint)
    this.#host.note({
      kind: 'open',
      edition: traceEdition,
      at: wallClock.now(),
      name,
      server,
      gameVersion: this.gameVersion,
      locale,
    })
    for (const milestone of ['connected', 'handshake', 'login-start'] as const) connection.reach(milestone)
    this.#cancelTimeout = connection.after(this.#timeoutMs, () =>
      connection.giveUp(formatMs(this.#timeoutMs)),
    )
  }

  /** The client's own state can lag behind the frames, so the phase is read from them. */
  #followPhases(): void {
    const { wire, rules } = this.#connection
    for (const name of ['compress', 'set_compression'])
      wire.handle<{ threshold: number }>(name, ({ threshold }) => wire.channel?.compressFrom(threshold))
    wire.handle<{ uuid: string; username: string }>('success', ({ uuid, username }) => {
      Object.assign(wire, { uuid, username })
      wire.enter(rules.configuration ? 'configuration' : 'play')
    })
    wire.watch('login', () => (this.hasEntered = true))
    wire.watch('start_configuration', () => wire.enter('configuration'))
    wire.watch('finish_configuration', () => wire.enter('play'))
  }

  #followEnd(): void {
    const client = this.#client
    const connection = this.#connection
    let lastError = ''
    reportKicks(connection)
    client.on(errorMonitor, (error) => (lastError = ` Its last error was: ${messageOf(error)}`))
    client.once('end', (reason: string) => {
      // The library ends a client by the same call as its user, with reasons such as `keepAliveError`.
      const quit = '_endReason' in client && !/Error$/.test(reason) && reason !== dislikedCommandTree
      if (quit) connection.end('bot', 'The bot left.')
      else
        connection.end(
          'network',
          secrets().maskText(`mineflayer lost the connection (${reason}).${lastError}`),
        )
    })
    void connection.ended.then(({ by, phase, reason }) => {
      this.#open()
      this.#host.note({ kind: 'closed', at: wallClock.now(), by, phase, reason })
      releaseSecrets(this)
    })
  }

  async #arrival(): Promise<void> {
    const connection = this.#connection
    // The rest of this read may yet hold a kick.
    const placed = new Promise((resolve) => onArrival(connection, () => setImmediate(resolve)))
    await Promise.race([placed, connection.ended])
    this.#cancelTimeout()
    const { ending, plan } = connection
    if (ending) throw new JoinError(`${this.name} could not join ${plan.options.server}. ${ending.reason}`)
    connection.reach('ready')
  }

  #noteWritten(name: string, params: Readonly<Record<string, unknown>>): void {
    if (name === 'login_start') this.#open()
    if (name === 'encryption_begin') this.#connection.reach('encrypted')
    if (!this.#saying && this.#client.state === 'play') this.#sender.noteWritten(name, params)
  }

  /** The client signs and numbers chat, so it must send ours too. */
  #say(text: string): void {
    this.#saying = true
    try {
      if (this.#client.chat) this.#client.chat(text)
      else this.mineflayer.chat(text)
    } finally {
      this.#saying = false
    }
  }
}
