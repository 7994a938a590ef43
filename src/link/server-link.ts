import { setMaxListeners } from 'node:events'
import type { Bot as MineflayerBot } from 'mineflayer'
import { holdSecrets, releaseSecrets, secrets } from '../protocol/login-secrets.js'
import type { Action, ClientSettings } from '../protocol/trace.js'
import { resolveVersion } from '../protocol/versions.js'
import { wallClock } from '../support/clock.js'
import { formatMs, toMs } from '../support/duration.js'
import { JoinError, messageOf, OnlookerError, UsageError } from '../support/errors.js'
import { log } from '../support/log.js'
import { type AccountLease, type Credentials, leaseAccount, signIn } from './accounts.js'
import { type Endpoint, formatEndpoint, locate, parseAddress } from './address.js'
import { checkedSettings } from './client-settings.js'
import { Connection, type ConnectionPlan, type Ending } from './connection.js'
import { detectVersion, newestVersionIn } from './detect-version.js'
import { joinQueueOf } from './join-queue.js'
import { isThrottle, isWrongVersion } from './kick-advice.js'
import { passwordVariable } from './login-plugin.js'
import { Player } from './player.js'
import { askStatus, type StatusAnswer } from './status.js'
import type { Link, LinkHost, LinkOptions } from './types.js'

type Route = Pick<ConnectionPlan, 'endpoint' | 'gameVersion' | 'intent'>

/** Throttles, a corrected version and transfers each cost one. */
const mostAttempts = 8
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
  #status: StatusAnswer | undefined
  #player!: Player
  #opened = false
  #ending: Ending | undefined
  /** Settles when the latest join or transfer does. */
  #arrival: Promise<unknown> = Promise.resolve()
  #actions: Promise<unknown> = Promise.resolve()

  constructor(options: LinkOptions, host: LinkHost) {
    const { env } = process
    this.#options = options
    this.#host = host
    this.#timeoutMs = toMs(options.joinTimeout ?? '30s')
    this.#settings = checkedSettings(options.settings)
    const password = options.password || env[passwordVariable(options.name)] || env.ONLOOKER_PASSWORD
    this.#password = options.login === false || !password ? undefined : password
  }

  get gameVersion(): string {
    return this.#player.connection.plan.gameVersion
  }
  get name(): string {
    return this.#player.connection.wire.username
  }
  get uuid(): string {
    return this.#player.connection.wire.uuid
  }
  get mineflayer(): MineflayerBot {
    return this.#player.connection.mineflayer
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
      const route = await this.#findRoute()
      const remainingMs = this.#timeoutMs - (performance.now() - startedAt)
      if (!this.#ending) holdSecrets(this)
      if (this.#password !== undefined) secrets().add(this.#password)
      this.#lease = leaseAccount(name, this.#options.accounts)
      if (this.#lease)
        this.#credentials = await this.#unlessStopped(signIn(this.#lease.account, this.#options.tokenFolder))
      const failure = await this.#join(route, remainingMs)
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
        if (await this.#player.perform(action, this.#timeoutMs)) return
      }
      throw new OnlookerError(`${this.#options.name} is no longer on the server. ${this.#ending.reason}`)
    })
    this.#actions = done.catch(() => {})
    return done
  }

  async close(): Promise<void> {
    const connection = this.#opened ? this.#player.connection : undefined
    connection?.end('bot', left.reason)
    const ending = connection?.ending
    this.#finish(ending && !ending.transferTo ? ending : left)
    await connection?.wire.channel?.close({ politely: true })
  }

  async #findRoute(): Promise<Route> {
    const { server, gameVersion } = this.#options
    const { signal } = this.#stopping
    const asked = gameVersion === undefined ? undefined : resolveVersion(gameVersion)
    const endpoint = await locate(parseAddress(server), signal)
    if (asked !== undefined) return { endpoint, gameVersion: asked, intent: 'login' }
    this.#status = await askStatus(endpoint, { timeoutMs: this.#timeoutMs, signal })
    return {
      endpoint,
      gameVersion: detectVersion(this.#status.status, formatEndpoint(endpoint)),
      intent: 'login',
    }
  }

  /** Resolves with why it failed, or with nothing. */
  async #join(firstRoute: Route, timeoutMs: number): Promise<Ending | undefined> {
    const { joinInterval, gameVersion: askedVersion } = this.#options
    let route = firstRoute
    for (let attempt = 1; ; attempt++) {
      const queue = joinQueueOf(route.endpoint)
      const keptMs = await queue.turn(
        joinInterval === undefined ? undefined : toMs(joinInterval),
        this.#stopping.signal,
      )
      if (this.#ending) return this.#ending
      const ending = await this.#attempt(route, timeoutMs, () => queue.touch())
      if (!ending || attempt === mostAttempts) return ending

      const { kick = '', transferTo } = ending
      // A proxy takes any version, and only its backend says which one it needs.
      const wanted = askedVersion === undefined && isWrongVersion(kick) ? newestVersionIn(kick) : undefined
      if (transferTo) route = { ...route, endpoint: transferTo, intent: 'transfer' }
      else if (wanted !== undefined && wanted !== route.gameVersion) route = { ...route, gameVersion: wanted }
      else if (isThrottle(kick) || (ending.unanswered && keptMs === 0 && queue.busy)) queue.slowDown(keptMs)
      else return ending
      log.info(`${this.#options.name} tries again. ${ending.reason}`)
    }
  }

  async #attempt(route: Route, timeoutMs: number, onConnected: () => void): Promise<Ending | undefined> {
    const name = this.#credentials?.session.selectedProfile.name ?? this.#options.name
    const connection = new Connection({
      ...route,
      name,
      credentials: this.#credentials,
      password: this.#password,
      cookies: this.#cookies,
      options: this.#options,
      host: this.#host,
    })
    const player = new Player(connection, this.#settings)
    connection.wire.chat = (text) =>
      void this.perform({ kind: 'chat', text }).catch((error) => log.warn(messageOf(error)))
    await player.load()
    if (this.#ending) return this.#ending

    this.#player = player
    this.#noteOpen(name, route)
    const cancelTimeout = connection.after(timeoutMs, () => connection.giveUp(formatMs(this.#timeoutMs)))
    player.join(onConnected)
    if (!(await player.ready) || connection.ending) return connection.ended
    cancelTimeout()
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
      at,
      name,
      server: formatEndpoint(endpoint),
      gameVersion,
      locale: this.#settings.locale,
    })
    if (this.#status) this.#host.note({ kind: 'status', at, ...this.#status })
    this.#status = undefined
  }

  #carryOn(route: Route, ending: Ending): void {
    if (!ending.transferTo) return void this.#finish(ending)
    this.#arrival = this.#join(
      { ...route, endpoint: ending.transferTo, intent: 'transfer' },
      this.#timeoutMs,
    ).then(
      (failure) => failure && this.#finish({ ...failure, reason: `${ending.reason} ${failure.reason}` }),
      (error) => this.#finish({ ...ending, reason: `${ending.reason} ${messageOf(error)}` }),
    )
  }

  #unlessStopped<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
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
      this.#player.connection.end(by, reason)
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
