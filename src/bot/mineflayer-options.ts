import { defaultPort, formatEndpoint } from '../link/address.js'
import type { LinkOptions } from '../link/types.js'
import { UsageError } from '../support/errors.js'

/** The names that mineflayer's `createBot` has for where to join, and as whom. */
export interface MineflayerOptions {
  /** Default: localhost. */
  readonly host?: string
  /** Default: 25565, or what the host's SRV record says. */
  readonly port?: number
  /** The player's name, or with `auth: 'microsoft'` the account. */
  readonly username?: string
  /** False, like none, asks the server. */
  readonly version?: string | false
  readonly auth?: 'offline' | 'microsoft'
  /** Where Microsoft tokens are cached. */
  readonly profilesFolder?: string
}

const sameMeaning = [
  ['server', 'host'],
  ['server', 'port'],
  ['gameVersion', 'version'],
  ['tokenFolder', 'profilesFolder'],
] as const

/** mineflayer looks for an SRV record on the default port, and so does an address with none. */
export function serverAt({ host, port }: MineflayerOptions): string {
  const name = host || 'localhost'
  return !port || Number(port) === defaultPort ? name : formatEndpoint({ host: name, port })
}

/** Puts mineflayer's options in Onlooker's words. */
export function linkOptionsOf(options: Partial<LinkOptions> & MineflayerOptions): LinkOptions {
  const { username, auth = 'offline' } = options
  for (const [ours, theirs] of sameMeaning) {
    if (options[ours] !== undefined && options[theirs])
      throw new UsageError(`Give "${ours}" or "${theirs}", but not both.`)
  }
  if (auth !== 'offline' && auth !== 'microsoft')
    throw new UsageError(`"auth" must be "offline" or "microsoft". For any other, make the bot and attach().`)
  const account = auth === 'microsoft' ? username : undefined
  if (auth === 'microsoft' && !account)
    throw new UsageError('With auth: "microsoft", "username" must name the account.')
  if (account && options.password) {
    throw new UsageError(
      '"password" would be sent to the server\'s login plugin. Microsoft sign-in needs none: it shows a code. For a login plugin, set ONLOOKER_PASSWORD.',
    )
  }
  const name = options.name ?? (account ? account.replace(/@.*/, '').slice(0, 16) : username)
  if (name === undefined) throw new UsageError('A bot needs a "name" (or "username").')
  if (options.server === undefined && !options.host && !options.port && username === undefined)
    throw new UsageError('A bot needs a "server" (or "host" and "port").')
  return {
    ...options,
    name,
    server: options.server ?? serverAt(options),
    gameVersion: options.gameVersion ?? (options.version || undefined),
    tokenFolder: options.tokenFolder ?? options.profilesFolder,
    accounts: account ? { [name]: account } : options.accounts,
  }
}
