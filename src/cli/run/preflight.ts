import type { Settings } from '../../config/schema.js'
import { locate, parseAddress } from '../../link/address.js'
import { detect, type Detection, recall } from '../../link/known-versions.js'
import { dialFault } from '../../link/status.js'
import { toMs } from '../../support/duration.js'

/** With a version given a server need not answer a ping, so none is waited for long. */
const probeMs = 3000

/**
 * Fails once, and not in every scenario, when the server is not there or speaks no known version.
 * Resolves with the version if none was named, so that the scenarios need not ask again.
 */
export async function requireReachable(
  server: string,
  { gameVersions, timeouts }: Settings,
): Promise<Detection | undefined> {
  const endpoint = await locate(parseAddress(server))
  const timeoutMs = toMs(timeouts?.join ?? '10s')
  const [gameVersion] = gameVersions ?? []
  if (gameVersion === undefined) {
    await detect(endpoint, { timeoutMs })
    return recall(endpoint)
  }
  const fault =
    (await dialFault(endpoint, { gameVersion, timeoutMs: probeMs })) &&
    (await dialFault(endpoint, { gameVersion, timeoutMs }))
  if (fault) throw fault
  return undefined
}
