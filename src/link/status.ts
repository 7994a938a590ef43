import { setTimeout as sleep } from 'node:timers/promises'
import { protocolOf, supportedVersions } from '../protocol/versions.js'
import { formatMs } from '../support/duration.js'
import { JoinError } from '../support/errors.js'
import { type Endpoint, formatEndpoint } from './address.js'
import { Channel } from './channel.js'
import { handshake } from './handshake.js'
import { readVarInt } from './varint.js'

export interface StatusAnswer {
  /** The server's JSON. */
  readonly status: Readonly<Record<string, unknown>>
  readonly latencyMs: number
}

export interface StatusOptions {
  /** The version to ask as. A proxy answers with the same one if it can carry it. */
  readonly gameVersion?: string
  readonly timeoutMs: number
  readonly signal?: AbortSignal
}

/** A status request that got no answer. */
export class NoStatus extends JoinError {
  constructor(
    message: string,
    /** `hung-up`: the other side closed the connection without sending a byte. */
    readonly stage: 'unreached' | 'hung-up' | 'reached',
  ) {
    super(message)
  }
}

const statusRequest = Buffer.from([0])
const pingRequest = Buffer.from([1, 0, 0, 0, 0, 0, 0, 0, 0])
// The game's limit of 32,767 characters, as UTF-8.
const largestStatus = 32_767 * 3
const deepestStatus = 512
/** Together they outlast BungeeCord's throttle of 4s, which a refused try does not prolong. */
const retryDelaysMs = [600, 1200, 1200, 1200]

/** Asks for the server list entry. A hang-up may be a throttle, so it is tried again while there is time. */
export async function askStatus(endpoint: Endpoint, options: StatusOptions): Promise<StatusAnswer> {
  const deadline = performance.now() + options.timeoutMs
  for (let attempt = 0; ; attempt++) {
    const timeoutMs = attempt === 0 ? options.timeoutMs : Math.ceil(deadline - performance.now())
    try {
      return await askStatusOnce(endpoint, { ...options, timeoutMs })
    } catch (error) {
      const delayMs = retryDelaysMs[attempt] ?? Infinity
      const hungUp = error instanceof NoStatus && error.stage === 'hung-up'
      if (!hungUp || performance.now() + delayMs * 1.25 > deadline) throw error
      await sleep(delayMs, undefined, { signal: options.signal }).catch(() => {})
    }
  }
}

/** Why nothing takes a connection there, if that is so. It asks for the status: a bare connection counts against a throttle. */
export function dialFault(endpoint: Endpoint, options: StatusOptions): Promise<NoStatus | undefined> {
  return askStatusOnce(endpoint, options).then(
    () => undefined,
    (error: NoStatus) => (error.stage === 'unreached' ? error : undefined),
  )
}

/** One connection. The latency is that of the status itself, since some servers ignore the ping packet. */
export function askStatusOnce(endpoint: Endpoint, options: StatusOptions): Promise<StatusAnswer> {
  const { gameVersion, timeoutMs, signal } = options
  const address = formatEndpoint(endpoint)
  const protocol = protocolOf(gameVersion ?? supportedVersions.at(-1) ?? '')
  const stopped = `The ping of ${address} was stopped.`
  if (signal?.aborted) return Promise.reject(new NoStatus(stopped, 'unreached'))
  const advice =
    gameVersion === undefined
      ? 'If the server has enable-status=false, or answers only its own version, name that with --game-version (gameVersions in the config).'
      : `Check that it runs ${gameVersion} and has enable-status=true. Bots with a named version join without a status.`

  return new Promise((resolve, reject) => {
    let askedAt: number | undefined
    let answer: StatusAnswer | undefined
    const finish = (fault = '', hungUp = false): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', stop)
      void channel.close({ politely: false })
      if (answer) resolve(answer)
      else reject(new NoStatus(fault, hungUp ? 'hung-up' : askedAt === undefined ? 'unreached' : 'reached'))
    }
    const stop = (): void => finish(stopped)
    const channel = new Channel(endpoint, {
      connected() {
        channel.send(handshake(endpoint, protocol, 'status'))
        channel.send(statusRequest)
        askedAt = performance.now()
      },
      frame(frame) {
        if (answer) return finish()
        const latencyMs = Math.round(performance.now() - (askedAt ?? 0))
        answer = { status: readStatus(frame.bytes()), latencyMs }
        // BungeeCord counts the connection against its throttle until this arrives.
        channel.send(pingRequest)
        clearTimeout(timer)
        timer = setTimeout(finish, Math.min(100 + 2 * latencyMs, 1000))
      },
      ended({ kind, reason }) {
        if (kind === 'dial') finish(reason)
        else if (kind === 'garbled')
          finish(`${reason} Check that ${address} is a Minecraft Java Edition server.`)
        else finish(`${reason} when ${address} was asked for its status. ${advice}`, channel.lastReadAt === 0)
      },
    })
    let timer = setTimeout(() => {
      const within = `within ${formatMs(timeoutMs)}`
      if (askedAt === undefined)
        finish(`${address} did not answer ${within}. Check the address and any firewall.`)
      else
        finish(
          `${address} took the connection but sent no status ${within}. Check that it is a Minecraft server and has finished starting. ${advice}`,
        )
    }, timeoutMs)
    signal?.addEventListener('abort', stop)
  })
}

function readStatus(packet: Buffer): StatusAnswer['status'] {
  const length = packet[0] === 0 ? readVarInt(packet, 1) : undefined
  if (!length) throw new Error('its answer is not a status')
  if (length.value > largestStatus) throw new Error("its status is longer than the game's limit")
  let status: unknown
  try {
    status = JSON.parse(packet.toString('utf8', length.end, length.end + length.value))
  } catch {
    throw new Error('its status is not JSON')
  }
  if (typeof status !== 'object' || status === null) throw new Error('its status is not a JSON object')
  if (nestsDeeperThan(status, deepestStatus))
    throw new Error(`its status is nested over ${deepestStatus} deep`)
  return status as StatusAnswer['status']
}

function nestsDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth === 0 || Object.values(value).some((child) => nestsDeeperThan(child, depth - 1))
}
