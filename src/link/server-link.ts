import { setMaxListeners } from 'node:events'
import type { Bot as MineflayerBot } from 'mineflayer'
import { holdSecrets, releaseSecrets, secrets } from '../protocol/login-secrets.js'
import { type Action, type ClientSettings, traceEdition } from '../protocol/trace.js'
import { resolveVersion } from '../protocol/versions.js'
import { wallClock } from '../support/clock.js'
import { formatMs, toMs } from '../support/duration.js'
import { JoinError, messageOf, OnlookerError, UsageError } from '../support/errors.js'
import { log } from '../support/log.js'
import { type AccountLease, awaitSessionServer, countSessionJoin, leaseAccount, signIn } from './accounts.js'
import { type Endpoint, formatEndpoint, locate, parseAddress } from './address.js'
import { ClientConnection, type Ending } from './client-connection.js'
import { checkedSettings } from './client-settings.js'
import type { Credentials } from './credentials.js'
import { versionAdvice } from './detect-version.js'
import { GameClient } from './game-client.js'
import { joinQueueOf } from './join-queue.js'
import { isVerified, isWrongVersion } from './kick-advice.js'
import { detect, type Detection, forget, keepInMind, recall, remember } from './known-versions.js'
import { passwordOf } from './login-plugin.js'
import { Retries, type Route } from './retries.js'
import { askStatusOnce } from './status.js'
import type { Link, LinkHost, LinkOptions } from './types.js'

const playersPingMs = 2000
const left: Ending = { by: 'bot', phase: 'login', reason: 'The bot left.' }

/** A bot's stay on a server, over as many connections as throttles and transfers make it take. */
export class ServerLink implements Link {
  readonly #options: LinkOptions
  readonly #host: LinkHost
  readonly #timeoutMs: number
  readonly #password: string | undefined
  readonly #stopping = new AbortController()

  readonly #cookies = new Map<string, Buffer>()
  readonly #stop = (): void => void this.close()
  #settings: ClientSettings
  #lease: AccountLease | undefined
  #credentials: Credentials | undefined
  /** The status that the next `open` entry is followed by. */
  #status: Detection | undefined
  #client!: GameClient
  /** The status is a remembered one, and somebody may ask who was online. */
  #owesPlayers = false
  #verified = false
  #opened = false
  #ending: Ending | undefined
  /** Settles when the latest join or transfer does. */
  #arrival: Promise<unknown> = Promise.resolve()
  #actions: Promise<unknown> = Promise.resolve()

  constructor(options: LinkOptions, host: LinkHost) {
    this.#options = { ...options, world: options.world ?? Object.keys(options.plugins ?? {}).length > 0 }
    this.#host = host
    this.#timeoutMs = toMs(options.joinTimeout ?? '30s')
    this.#settings = checkedSettings(options.settings)
    const password = passwordOf(options)
    this.#password = options.login === false || !password ? undefined : password
  }

  get gameVersion(): string {
    return this.#client.connection.plan.gameVersion
  }
  get name(): string {
    return this.#client.connection.wire.username
  }
  get uuid(): string {
    return this.#client.connection.wire.uuid
  }
  get mineflayer(): MineflayerBot {
    return this.#client.connection.mineflayer
  }

  async open(): Promise<void> {
    const { name, server, signal } = this.#options
    if (!/^[^\s\p{C}]{1,16}$/u.test(name)) {
      throw new UsageError(
        `"${name}" cannot be a player's name. It must have 1 to 16 characters and no space.`,
      )
    }
    // Hundreds of bots may share one signal.
    if (signal) setMaxListeners(0, signal)
    signal?.addEventListener('abort', this.#stop)
    if (signal?.aborted) this.#stop()
    try {
      const startedAt = performance.now()
      const { route, recalled } = await this.#findRoute()
      const remainingMs = this.#timeoutMs - (performance.now() - startedAt)
      if (!this.#ending) holdSecrets(this)
      if (this.#password !== undefined) secrets().add(this.#password)
      this.#lease = leaseAccount(name, this.#options.accounts)
      if (this.#lease)
        this.#credentials = await this.#unlessStopped(signIn(this.#lease.account, this.#options.tokenFolder))
      const failure = await this.#joinFirst(route, recalled, remainingMs)
      if (failure) throw new JoinError(this.#finish(failure).reason)
    } catch (error) {
      const stopped = this.#ending?.reason === left.reason
      this.#finish({ ...left, reason: messageOf(error) })
      this.#release()
      if (!(error instanceof JoinError)) throw error
      throw new JoinError(
        `${name} could not join ${server}. ${stopped ? 'The join was stopped.' : error.message}`,
      )
    }
  }

  perform(action: Action): Promise<void> {
    const done = this.#actions.then(async () => {
      if (action.kind === 'settings') this.#settings = checkedSettings(action.settings)
      while (!this.#ending) {
        await this.#arrival
        if (await this.#client.sender.perform(action, this.#timeoutMs)) return
      }
      throw new OnlookerError(`${this.#options.name} is no longer on the server. ${this.#ending.reason}`)
    })
    this.#actions = done.catch(() => {})
    return done
  }

  async close(): Promise<void> {
    const connection = this.#opened ? this.#client.connection : undefined
    connection?.end('bot', left.reason)
    const ending = connection?.ending
    this.#finish(ending && !ending.transferTo ? ending : left)
    await connection?.wire.channel?.close({ politely: true })
  }

  async #findRoute(): Promise<{ route: Route; recalled: boolean }> {
    const { server, pingOnJoin, detected } = this.#options
    const { signal } = this.#stopping
    const asked = this.#askedVersion
    const endpoint = await locate(parseAddress(server), signal)
    if (asked !== undefined)
      return { route: { endpoint, gameVersion: asked, intent: 'login' }, recalled: false }
    const known = pingOnJoin ? undefined : recall(endpoint, detected)
    this.#owesPlayers = known !== undefined && (pingOnJoin ?? this.#options.readsPlayers) === true
    this.#status = known ?? (await this.#detect(endpoint))
    keepInMind(endpoint, signal)
    return { route: { endpoint, gameVersion: this.#status.gameVersion, intent: 'login' }, recalled: !!known }
  }

  get #askedVersion(): string | undefined {
    const { gameVersion } = this.#options
    return gameVersion === undefined ? undefined : resolveVersion(gameVersion)
  }

  #detect(endpoint: Endpoint): Promise<Detection> {
    return this.#unlessStopped(
      detect(endpoint, { timeoutMs: this.#timeoutMs, signal: this.#stopping.signal }),
    )
  }

  /** Keeps what is known of the address true: a back end may correct its version, and its server may be replaced. */
  async #joinFirst(route: Route, recalled: boolean, timeoutMs: number): Promise<Ending | undefined> {
    const detection = this.#status
    const failure = await this.#join(route, timeoutMs)
    if (!detection || this.#ending) return failure
    if (!failure) {
      const { intent, gameVersion } = this.#client.connection.plan
      if (intent === 'login') remember(route.endpoint, { ...detection, gameVersion })
      return undefined
    }
    forget(route.endpoint)
    if (!recalled) return failure
    const fresh = await this.#detect(route.endpoint).catch(() => undefined)
    if (!fresh || JSON.stringify(fresh.status.version) === JSON.stringify(detection.status.version))
      return failure
    this.#status = fresh
    return this.#joinFirst({ ...route, gameVersion: fresh.gameVersion }, false, timeoutMs)
  }

  /** Resolves with why it failed, or with nothing. */
  async #join(firstRoute: Route, timeoutMs: number): Promise<Ending | undefined> {
    const { joinInterval } = this.#options
    const { signal } = this.#stopping
    const retries = new Retries({ asked: this.#askedVersion, timeoutMs: this.#timeoutMs, signal })
    for (let route = firstRoute; ;) {
      if (this.#lease) await awaitSessionServer(this.#lease.account, signal)
      const queue = joinQueueOf(route.endpoint)
      const kept = await queue.turn(joinInterval === undefined ? undefined : toMs(joinInterval), signal)
      if (this.#owesPlayers) await this.#askForPlayers(route)
      if (this.#ending) return this.#ending
      const ending = await this.#attempt(route, timeoutMs, () => queue.touch())
      if (!ending) return undefined
      const next = await retries.after(ending, route, kept)
      if (!next) return retries.explain(ending)
      route = next
      log.info(`${this.#options.name} tries again. ${ending.reason}`)
    }
  }

  /**
   * One try, in the bot's own turn: BungeeCord takes a finished ping off its count, but a refused one prolongs
   * its throttle. The login is then refused too, and the next turn asks again.
   */
  async #askForPlayers({ endpoint, gameVersion }: Route): Promise<void> {
    const options = { gameVersion, timeoutMs: playersPingMs, signal: this.#stopping.signal }
    const answer = await askStatusOnce(endpoint, options).catch(() => undefined)
    if (!answer) return
    this.#status = { ...answer, gameVersion }
    this.#owesPlayers = false
  }

  async #attempt(route: Route, timeoutMs: number, onConnected: () => void): Promise<Ending | undefined> {
    const name = this.#credentials?.session.selectedProfile.name ?? this.#options.name
    const connection = new ClientConnection({
      ...route,
      name,
      credentials: this.#credentials,
      password: this.#password,
      cookies: this.#cookies,
      options: this.#options,
      host: this.#host,
    })
    const account = this.#lease?.account
    if (account !== undefined) connection.wire.once('encrypted', () => countSessionJoin(account))
    const client = new GameClient(connection, this.#settings)
    connection.wire.chat = (text) => {
      void this.perform({ kind: 'chat', text }).catch((error) => log.warn(messageOf(error)))
      this.#host.userActs?.({ kind: 'chat', text })
    }
    await client.load()
    if (this.#ending) return this.#ending

    this.#client = client
    this.#noteOpen(name, route)
    const cancelTimeout = connection.after(timeoutMs, () => connection.giveUp(formatMs(this.#timeoutMs)))
    client.join(onConnected)
    if (!(await client.ready) || connection.ending) return connection.ended
    cancelTimeout()
    this.#owesPlayers = false
    connection.watchForSilence()
    void connection.ended.then((ending) => this.#carryOn(route, ending))
    connection.reach('ready')
    return undefined
  }

  #noteOpen(name: string, { endpoint, gameVersion }: { endpoint: Endpoint; gameVersion: string }): void {
    const at = wallClock.now()
    this.#opened = true
    this.#host.note({
      kind: 'open',
      edition: traceEdition,
      at,
      name,
      server: formatEndpoint(endpoint),
      gameVersion,
      locale: this.#settings.locale,
    })
    if (this.#status)
      this.#host.note({ kind: 'status', at, status: this.#status.status, latencyMs: this.#status.latencyMs })
    this.#status = undefined
  }

  #carryOn(route: Route, ending: Ending): void {
    const { transferTo, kick = '' } = ending
    if (!transferTo) {
      if (this.#verified || !isVerified(kick)) return void this.#finish(this.#explainDrop(ending, route))
      this.#verified = true
      log.warn(
        `${this.#options.name} passed an anti-bot check and joins again. What it sent during the check did not reach the server.`,
      )
    }
    const next: Route = transferTo ? { ...route, endpoint: transferTo, intent: 'transfer' } : route
    this.#arrival = this.#join(next, this.#timeoutMs).then(
      (failure) => failure && this.#finish({ ...failure, reason: `${ending.reason} ${failure.reason}` }),
      (error) => this.#finish({ ...ending, reason: `${ending.reason} ${messageOf(error)}` }),
    )
  }

  #explainDrop(ending: Ending, { gameVersion }: Route): Ending {
    const { kick = '', reason } = ending
    if (!isWrongVersion(kick)) return ending
    return { ...ending, reason: `${reason} ${versionAdvice(kick, this.#askedVersion, [gameVersion])}` }
  }

  #unlessStopped<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.#stopping.signal.aborted) reject(new JoinError(left.reason))
      this.#stopping.signal.addEventListener('abort', () => reject(new JoinError(left.reason)))
      work.then(resolve, reject)
    })
  }

  #finish(ending: Ending): Ending {
    if (this.#ending) return this.#ending
    const { by, phase, reason } = (this.#ending = ending)
    this.#stopping.abort()
    this.#release()
    if (this.#opened) {
      this.#client.connection.end(by, reason)
      this.#host.note({ kind: 'closed', at: wallClock.now(), by, phase, reason })
    }
    return ending
  }

  #release(): void {
    this.#options.signal?.removeEventListener('abort', this.#stop)
    this.#lease?.release()
    releaseSecrets(this)
  }
}
