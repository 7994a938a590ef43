import { once } from 'node:events'
import { connect } from 'node:net'
import type { Settings } from '../../config/schema.js'
import { locate, parseAddress } from '../../link/address.js'
import { detectVersion } from '../../link/detect-version.js'
import { ping } from '../../link/ping.js'

/** Fails once, and not in every scenario, when the server is not there or speaks no known version. */
export async function requireReachable(server: string, { gameVersions, timeouts }: Settings): Promise<void> {
  // With a version given, a server need not answer pings.
  if (gameVersions && (await acceptsConnections(server))) return
  const { status, address } = await ping(server, { timeout: timeouts?.join ?? '10s' })
  if (!gameVersions) detectVersion(status, address)
}

async function acceptsConnections(server: string): Promise<boolean> {
  const socket = connect(await locate(parseAddress(server)))
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(5000) })
    return true
  } catch {
    return false
  } finally {
    socket.destroy()
  }
}
