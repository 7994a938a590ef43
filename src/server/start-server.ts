import { resolve } from 'node:path'
import { defaultPort, formatEndpoint, parseAddress } from '../link/address.js'
import { dialFault } from '../link/status.js'
import { UsageError } from '../support/errors.js'
import { isFolder } from '../support/files.js'
import { ManagedServer, probeMs, type ProbeOptions } from './managed-server.js'
import { withoutCredentials } from './output.js'
import { offerControls } from './remote.js'
import type { StartServerSettings } from './settings.js'

export interface StartedServer {
  /** Lets another process reach it, through `serverControl`. Undefined when an existing server is used. */
  readonly controlUrl: string | undefined
  stop(): Promise<void>
}

interface StartOptions extends ProbeOptions {
  /** What `cwd` is relative to. */
  readonly folder?: string
}

/** Runs the user's server command, and resolves once the server answers at `server`. */
export async function startServer(
  server: string,
  settings: StartServerSettings,
  { folder = process.cwd(), ...probe }: StartOptions = {},
): Promise<StartedServer> {
  const endpoint = { port: defaultPort, ...parseAddress(server) }
  if ((await dialFault(endpoint, { ...probe, timeoutMs: probeMs })) === undefined) {
    if (settings.reuseExisting) return { controlUrl: undefined, stop: () => Promise.resolve() }
    throw new UsageError(
      `Something already listens on ${formatEndpoint(endpoint)}. Stop it, or set startServer.reuseExisting to use it.`,
    )
  }
  const cwd = resolve(folder, settings.cwd ?? '.')
  if (!isFolder(cwd)) throw new UsageError(`startServer.cwd is ${cwd}, which is not a folder.`)

  // A start command often sets a password, as in `docker run -e RCON_PASSWORD=…`.
  const launch = { ...settings, key: 'startServer', name: withoutCredentials(settings.command), cwd }
  const managed = new ManagedServer(endpoint, () => launch, probe)
  await managed.start()
  const remote = await offerControls(managed)
  return {
    controlUrl: remote.url,
    async stop() {
      remote.close()
      await managed.stop()
    },
  }
}
