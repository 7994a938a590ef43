import { UsageError } from '../support/errors.js'
import type { Settings } from './schema.js'

/** The server that bots will join. */
export interface Target {
  readonly address: string
  readonly isPractice: boolean
  /** How to reach a server that `startServer` runs. It holds a token. */
  readonly controlUrl?: string
  /** Stops the server, if it was started for this. */
  readonly close: () => Promise<void>
}

/** The server that the settings name, started if they say how; or else a new practice server. */
export async function openTarget(settings: Settings, signal?: AbortSignal): Promise<Target> {
  const { server, startServer, folder } = settings
  const gameVersion = settings.gameVersions?.[0]
  if (server === undefined) {
    if (startServer) throw new UsageError('"startServer" needs "server": the address that it will listen on.')
    const { startPracticeServer } = await import('../practice/server.js')
    const practice = await startPracticeServer({
      ...settings.practice,
      gameVersion,
      dialects: settings.dialects,
    })
    return { address: practice.address, isPractice: true, close: () => practice.close() }
  }
  const starter = startServer && (await import('../server/start-server.js'))
  const started =
    startServer && (await starter?.startServer(server, startServer, { folder, gameVersion, signal }))
  return {
    address: server,
    isPractice: false,
    controlUrl: started?.controlUrl,
    close: async () => started?.stop(),
  }
}
