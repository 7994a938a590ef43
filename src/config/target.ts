import { type ServerControl, serverControl } from '../server/control.js'
import { releasesOf } from '../server/test-server/settings.js'
import type { TestServer } from '../server/test-server/start.js'
import { UsageError } from '../support/errors.js'
import type { RunningServer, Settings } from './schema.js'

/** The server that bots will join. */
export interface Target {
  readonly address: string
  readonly isPractice: boolean
  /** How to reach a server that Onlooker runs. It holds a token. */
  readonly controlUrl?: string
  /** The servers of `testServer`. The address above is the first one's. */
  readonly running?: readonly RunningServer[]
  /** Stops the server, if it was started for this. */
  readonly close: () => Promise<void>
}

/** The server that the settings name, started if they say how; or else a new practice server. */
export async function openTarget(settings: Settings, signal?: AbortSignal): Promise<Target> {
  const [gameVersion] = settings.gameVersions ?? []
  return openTargets(
    { ...settings, gameVersions: gameVersion === undefined ? undefined : [gameVersion] },
    signal,
  )
}

/** The same, but a list of versions in `testServer` gives a server for each of the game versions. */
export async function openTargets(settings: Settings, signal?: AbortSignal): Promise<Target> {
  const { server, startServer, testServer, folder } = settings
  const gameVersion = settings.gameVersions?.[0]
  if (server === undefined) {
    if (testServer) return openTestServers({ ...settings, testServer }, signal)
    if (startServer) throw new UsageError('"startServer" needs "server": the address that it will listen on.')
    const { startPracticeServer } = await import('../practice/server.js')
    const practice = await startPracticeServer({
      ...settings.practice,
      gameVersion,
      dialects: settings.dialects,
    })
    return { address: practice.address, isPractice: true, close: () => practice.close() }
  }
  if (!startServer) return { address: server, isPractice: false, close: () => Promise.resolve() }
  const { startServer: start } = await import('../server/start-server.js')
  const started = await start(server, startServer, { folder, gameVersion, signal })
  return { address: server, isPractice: false, controlUrl: started.controlUrl, close: () => started.stop() }
}

async function openTestServers(
  { testServer, gameVersions = [], folder, permissions }: Settings & Required<Pick<Settings, 'testServer'>>,
  signal?: AbortSignal,
): Promise<Target> {
  const { startTestServer } = await import('../server/test-server/start.js')
  const releases = releasesOf(testServer) ?? []
  const isList = releases.length > 1
  const stray = gameVersions.find((version) => isList && !releases.includes(version))
  if (stray) throw new UsageError(`testServer has no server for ${stray}. It lists ${releases.join(', ')}.`)

  const servers: (TestServer & RunningServer)[] = []
  const close = async (): Promise<void> => void (await Promise.all(servers.map((server) => server.stop())))
  try {
    for (const gameVersion of isList ? gameVersions : [gameVersions[0]]) {
      const release = isList ? gameVersion : releases[0]
      const server = await startTestServer(testServer, { folder, release, gameVersion, permissions, signal })
      servers.push({ ...server, gameVersion: isList ? gameVersion : undefined })
    }
  } catch (error) {
    await close()
    throw error
  }
  const running = servers.map(({ address, controlUrl, gameVersion }) => ({
    address,
    controlUrl,
    gameVersion,
  }))
  const { address, controlUrl } = running[0] as RunningServer
  return { address, controlUrl, running, isPractice: false, close }
}

export const controlOf = ({ address, controlUrl, running }: Target, { rcon }: Settings): ServerControl =>
  serverControl({ server: address, rcon, controlUrl, isThrowaway: running !== undefined })

/** Which of the run's test servers is for these settings' game version. */
export const runningFor = ({ running, gameVersions }: Settings): RunningServer | undefined =>
  running?.find(({ gameVersion }) => gameVersion === undefined || gameVersion === gameVersions?.[0])
