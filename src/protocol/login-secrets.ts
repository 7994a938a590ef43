import { Secrets } from './secrets.js'

// Open links share their passwords, because a command spy shows one bot's password to another.
const holders = new Set<object>()
let shared: Secrets | undefined

/** The passwords are forgotten when the last holder lets go. */
export function holdSecrets(holder: object): void {
  holders.add(holder)
  shared ??= new Secrets()
}

export function releaseSecrets(holder: object): void {
  holders.delete(holder)
  if (holders.size === 0) shared = undefined
}

export const secrets = (): Secrets => shared ?? new Secrets()

/** Hides the arguments of a login command, and any password that an open bot uses. */
export const maskSecrets = (text: string): string => secrets().maskCommand(text)
