import { z } from 'zod'
import { resolveVersion, versionOfProtocol } from '../protocol/versions.js'
import { type Duration, toMs } from '../support/duration.js'
import type { Text } from '../text/drawn.js'
import { formatEndpoint, locate, parseAddress } from './address.js'
import { drawValue } from './server-text.js'
import { askStatus } from './status.js'

export interface PingOptions {
  /** The version to ask as. Default: the newest. */
  readonly gameVersion?: string
  /** Default: 5s. */
  readonly timeout?: Duration
  readonly signal?: AbortSignal
}

/** A server's entry in the multiplayer list. */
export interface ServerListEntry {
  /** Where it answered, after any SRV record. */
  readonly address: string
  readonly description: Text
  /** `gameVersion` is null when Onlooker does not speak that protocol. */
  readonly version: { readonly name: string; readonly protocol: number; readonly gameVersion: string | null }
  /** Null when the server hides them. */
  readonly players: {
    readonly online: number
    readonly max: number
    readonly sample: readonly { readonly name: string; readonly id: string }[]
  } | null
  readonly latencyMs: number
  /** The server's own JSON, with the icon and any other fields. */
  readonly status: Readonly<Record<string, unknown>>
}

const text = z.string().catch('')
const fields = z.object({
  version: z.object({ name: text, protocol: z.number().catch(-1) }).catch({ name: '', protocol: -1 }),
  players: z
    .object({
      online: z.number(),
      max: z.number(),
      sample: z.array(z.object({ name: text, id: text })).catch([]),
    })
    .nullable()
    .catch(null),
})

/** Reads a server's entry in the multiplayer list, without joining. */
export async function ping(server: string, options: PingOptions = {}): Promise<ServerListEntry> {
  const { timeout = '5s', signal } = options
  const gameVersion = options.gameVersion === undefined ? undefined : resolveVersion(options.gameVersion)
  const endpoint = await locate(parseAddress(server), signal)
  const { status, latencyMs } = await askStatus(endpoint, { gameVersion, timeoutMs: toMs(timeout), signal })
  const { version, players } = fields.parse(status)
  return {
    address: formatEndpoint(endpoint),
    description: drawValue(status.description ?? ''),
    version: { ...version, gameVersion: versionOfProtocol(version.protocol) ?? null },
    players,
    latencyMs,
    status,
  }
}
