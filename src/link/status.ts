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

const statusRequest = Buffer.from([0])
// The game's limit of 32,767 characters, as UTF-8.
const largestStatus = 32_767 * 3
const deepestStatus = 512
const noStatusAdvice =
  'If the server has enable-status=false, name its version with --game-version (gameVersion in the config).'

/** Asks for the server list entry. The latency is that of this exchange: some servers ignore the ping packet. */
export function askStatus(endpoint: Endpoint, options: StatusOptions): Promise<StatusAnswer> {
  const { gameVersion = supportedVersions.at(-1) ?? '', timeoutMs, signal } = options
  const address = formatEndpoint(endpoint)
  const protocol = protocolOf(gameVersion)
  const stopped = `The ping of ${address} was stopped.`
  if (signal?.aborted) return Promise.reject(new JoinError(stopped))

  return new Promise((resolve, reject) => {
    let askedAt: number | undefined
    const finish = (): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', stop)
      void channel.close({ politely: false })
    }
    const fail = (message: string): void => {
      finish()
      reject(new JoinError(message))
    }
    const stop = (): void => fail(stopped)
    const channel = new Channel(endpoint, {
      connected() {
        channel.send(handshake(endpoint, protocol, 'status'))
        channel.send(statusRequest)
        askedAt = performance.now()
      },
      frame(frame) {
        resolve({
          status: readStatus(frame.bytes()),
          latencyMs: Math.round(performance.now() - (askedAt ?? 0)),
        })
        finish()
      },
      ended({ kind, reason }) {
        if (kind === 'dial') fail(reason)
        else if (kind === 'cut') fail(`${reason} when ${address} was asked for its status. ${noStatusAdvice}`)
        else fail(`${reason} Check that ${address} is a Minecraft Java Edition server.`)
      },
    })
    const timer = setTimeout(() => {
      const within = `within ${formatMs(timeoutMs)}`
      if (askedAt === undefined)
        fail(`${address} did not answer ${within}. Check the address and any firewall.`)
      else
        fail(
          `${address} took the connection but sent no status ${within}. Check that it is a Minecraft server and has finished starting.`,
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
