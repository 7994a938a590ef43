import { randomInt } from 'node:crypto'
import dns from 'node:dns'
import { promisify } from 'node:util'
import type { Bot } from '../../bot/bot.js'
import { type Endpoint, formatEndpoint, locate, parseAddress } from '../../link/address.js'
import { explainDialError } from '../../link/channel.js'
import { detectVersion } from '../../link/detect-version.js'
import { secureChatAdvice, passwordAdvice } from '../../link/kick-advice.js'
import { remember } from '../../link/known-versions.js'
import { passwordVariable } from '../../link/login-plugin.js'
import { ping, type ServerListEntry } from '../../link/ping.js'
import { NoStatus } from '../../link/status.js'
import { formatMs } from '../../support/duration.js'
import { JoinError } from '../../support/errors.js'
import { chatOf } from '../../view/index.js'
import type { Session } from '../session.js'

const steps = ['resolve', 'connect', 'ping', 'version', 'login', 'spawn', 'chat'] as const

export interface StepResult {
  readonly step: (typeof steps)[number]
  readonly result: 'passed' | 'failed' | 'skipped'
  /** What was seen, or the cause and its fix. */
  readonly detail: string
}

interface Options {
  readonly name: string
  readonly chat: boolean
  readonly timeoutMs: number
}

/** Yields one result for each step of a join, as soon as it is known. */
export async function* examine(session: Session, options: Options): AsyncGenerator<StepResult> {
  const examination = new Examination(session, options)
  let stopped = false
  for (const step of steps) {
    if (stopped || (step === 'chat' && !options.chat)) {
      yield { step, result: 'skipped', detail: '' }
      continue
    }
    try {
      yield { step, result: 'passed', detail: await examination[step]() }
    } catch (error) {
      session.group.signal.throwIfAborted()
      if (!(error instanceof JoinError)) throw error
      yield { step, result: 'failed', detail: error.message }
      // A server that hides its status can be joined all the same, once its version is named.
      stopped = step !== 'ping' || session.settings.gameVersions === undefined
    }
  }
}

/** Each step returns what it saw, or throws a `JoinError`. It may rely on the steps before it. */
class Examination {
  #endpoint!: Endpoint
  #entry!: ServerListEntry | NoStatus
  #joined!: Bot | JoinError

  constructor(
    private readonly session: Session,
    private readonly options: Options,
  ) {}

  async resolve(): Promise<string> {
    const address = parseAddress(this.session.target.address)
    const endpoint = (this.#endpoint = await locate(address, this.session.group.signal))
    const found = await promisify(dns.lookup)(endpoint.host, { all: true }).catch((error: Error) => {
      throw new JoinError(explainDialError(error, endpoint))
    })
    const via = endpoint.host === address.host ? '' : `the SRV record names ${formatEndpoint(endpoint)}, at `
    return via + found.map((result) => result.address).join(', ')
  }

  /** This step, the next two and the bot share one status request, since a throttle counts each connection. */
  async connect(): Promise<string> {
    const { settings, group } = this.session
    const options = {
      gameVersion: settings.gameVersions?.[0],
      timeout: this.options.timeoutMs,
      signal: group.signal,
    }
    this.#entry = await ping(formatEndpoint(this.#endpoint), options).catch((error: unknown) => {
      if (error instanceof NoStatus && error.stage !== 'unreached' && !group.signal.aborted) return error
      throw error
    })
    return `port ${this.#endpoint.port} is open`
  }

  ping(): string {
    const { version, players, latencyMs } = this.#answer
    return `"${version.name}", ${players ? `${players.online}/${players.max} players, ` : ''}${latencyMs} ms`
  }

  version(): string {
    const [asked] = this.session.settings.gameVersions ?? []
    if (asked !== undefined) return `${asked}, as asked`
    const gameVersion = detectVersion(this.#answer.status, formatEndpoint(this.#endpoint))
    remember(this.#endpoint, { ...this.#answer, gameVersion })
    return gameVersion
  }

  async login(): Promise<string> {
    const { name, timeoutMs } = this.options
    let accepted = false
    this.#joined = await this.session
      .join(name, {
        joinTimeout: timeoutMs,
        onEntry(entry) {
          if (entry.kind === 'open') accepted = false
          if (entry.kind === 'packet' && entry.phase !== 'login') accepted = true
        },
      })
      .catch((error: unknown) => {
        // What fails after the server has taken the name belongs to the next step.
        if (accepted && error instanceof JoinError) return error
        throw error
      })
    return this.#joined instanceof JoinError
      ? `as ${name}`
      : `as ${this.#joined.name} on ${this.#joined.gameVersion}`
  }

  spawn(): string {
    const { placed, position, world, gameMode } = this.#bot.view.self
    if (!placed) return 'in play with no position, as on a limbo server'
    return `at ${[position.x, position.y, position.z].map(Math.floor).join(', ')} in world ${world}, ${gameMode} mode`
  }

  async chat(): Promise<string> {
    const bot = this.#bot
    const { group } = this.session
    const { timeoutMs } = this.options
    const message = `Onlooker is checking chat (${randomInt(100, 1000)})`
    const lines = (): string[] => chatOf(bot.view).map(({ text }) => text.plain)
    const echo = (): string | undefined =>
      lines().find((line) => line.toLowerCase().includes(message.toLowerCase()))
    const refusal = (): string | undefined => lines().find((line) => /missing profile public key/i.test(line))

    if (bot.connected) await bot.send(message)
    await group.wait({
      bots: [bot],
      until: () => !bot.connected || (echo() ?? refusal()) !== undefined,
      deadline: group.clock.now() + timeoutMs,
    })
    if (echo() !== undefined) return `"${echo()}"`
    if (refusal() !== undefined) throw new JoinError(`The server said: "${refusal()}" ${secureChatAdvice}`)
    if (!bot.connected) throw new JoinError((await bot.closed).reason)

    const last = lines().at(-1)
    const advice = /\/(login|register)\b/.test(last ?? '')
      ? passwordAdvice(passwordVariable(this.options.name))
      : 'Check that the bot is not muted and may chat.'
    const heard = last === undefined ? '' : ` The last line was "${last}".`
    throw new JoinError(
      `The bot's message did not come back within ${formatMs(timeoutMs)}.${heard} ${advice}`,
    )
  }

  get #answer(): ServerListEntry {
    if (this.#entry instanceof NoStatus) throw this.#entry
    return this.#entry
  }

  get #bot(): Bot {
    if (this.#joined instanceof JoinError) throw this.#joined
    return this.#joined
  }
}
