import type { PingOptions, ServerListEntry } from './ping.js'

export type { PingOptions, ServerListEntry } from './ping.js'
export { reconnecting, type ReconnectOptions } from './reconnect.js'

/** Reads a server's entry in the multiplayer list, without joining. Rejects with a `JoinError`. */
export async function ping(server: string, options?: PingOptions): Promise<ServerListEntry> {
  return (await import('./ping.js')).ping(server, options)
}
