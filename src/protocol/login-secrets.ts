import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads'
import { Secrets } from './secrets.js'

// Open links share their passwords, because a command spy shows one bot's password to another.
const holders = new Set<object>()
let shared: Secrets | undefined
let announcements: BroadcastChannel | undefined

const openChannel = (): BroadcastChannel => new BroadcastChannel('onlooker-secrets').unref()
const newSecrets = (): Secrets => new Secrets((secret) => (announcements ??= openChannel()).postMessage(secret))

/** The passwords are forgotten when the last holder lets go. */
export function holdSecrets(holder: object): void {
  holders.add(holder)
  shared ??= newSecrets()
}

export function releaseSecrets(holder: object): void {
  holders.delete(holder)
  if (holders.size === 0) shared = undefined
}

export const secrets = (): Secrets => shared ?? newSecrets()

/** Hides the arguments of a login command, and any password that an open bot uses. */
export const maskSecrets = (text: string): string => secrets().maskCommand(text)

/** For a command, which prints after its bots have left. The result gives the passwords in the environment,
 * and those that any thread has learnt since. */
export function gatherSecrets(): () => Secrets {
  const gathered = new Secrets()
  for (const [name, value = ''] of Object.entries(process.env))
    if (/^ONLOOKER_(RCON_)?PASSWORD/.test(name)) gathered.add(value)
  const channel = openChannel()
  channel.onmessage = (event) => gathered.add((event as { data: string }).data)
  const next = (): { message: unknown } | undefined => receiveMessageOnPort(channel as unknown as MessagePort)
  return () => {
    for (let waiting = next(); waiting; waiting = next()) gathered.add(waiting.message as string)
    return gathered
  }
}
