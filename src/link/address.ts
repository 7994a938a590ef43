import dns from 'node:dns'
import { isIP } from 'node:net'
import { UsageError } from '../support/errors.js'

export interface Address {
  readonly host: string
  readonly port?: number
}

export type Endpoint = Required<Address>

export const defaultPort = 25565
const srvTimeoutMs = 1500

function readAddress(address: string): Address | undefined {
  const text = address.trim()
  if (isIP(text) === 6) return { host: text }
  const [, bracketed, name, digits] =
    /^(?:\[(.+)\]|([\p{L}\p{N}_.-]{1,253}))(?::(\d{1,5}))?$/u.exec(text) ?? []
  const host = bracketed !== undefined && isIP(bracketed) === 6 ? bracketed : name
  const port = digits === undefined ? undefined : Number(digits)
  if (host !== undefined && port === undefined) return { host }
  if (host !== undefined && port !== undefined && port >= 1 && port <= 65535) return { host, port }
  return undefined
}

export function parseAddress(address: string): Address {
  const read = readAddress(address)
  if (read) return read
  throw new UsageError(
    `"${address}" is not a server address. Write host or host:port with a port from 1 to 65535, such as localhost:25565 or [::1]:25565.`,
  )
}

/** One text for all spellings of an address. Text that is no address is its own key. */
export function addressKey(address: string): string {
  const read = readAddress(address.toLowerCase())
  if (!read) return address
  const host = read.host === 'localhost' || read.host === '::1' ? '127.0.0.1' : read.host
  const { port = defaultPort } = read
  return port === defaultPort ? host : formatEndpoint({ host, port })
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return isIP(host) === 6 ? `[${host}]:${port}` : `${host}:${port}`
}

export function isLoopback(host: string): boolean {
  return isIP(host) === 4 ? host.startsWith('127.') : /^(::1|(.+\.)?localhost\.?)$/i.test(host)
}

/** Follows the name's SRV record, as the game does when an address has no port. */
export async function locate({ host, port }: Address, signal?: AbortSignal): Promise<Endpoint> {
  if (port !== undefined || isIP(host) !== 0 || isLoopback(host)) return { host, port: port ?? defaultPort }

  // A query on the shared resolver cannot be cancelled, and would keep the process alive.
  const resolver = new dns.promises.Resolver({ timeout: srvTimeoutMs, tries: 1 })
  resolver.setServers(dns.getServers())
  const cancel = (): void => resolver.cancel()
  signal?.addEventListener('abort', cancel)
  const records = await resolver.resolveSrv(`_minecraft._tcp.${host}`).catch(() => [])
  signal?.removeEventListener('abort', cancel)

  const [best] = records
    .filter((record) => record.name !== '' && record.port !== 0)
    .sort((a, b) => a.priority - b.priority || b.weight - a.weight)
  return best ? { host: best.name, port: best.port } : { host, port: defaultPort }
}
