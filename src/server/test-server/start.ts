import { offlineUuidOf } from '../../nick/offline-uuid.js'
import { UsageError } from '../../support/errors.js'
import { ManagedServer } from '../managed-server.js'
import { offerControls } from '../remote.js'
import { host } from './folder.js'
import { findJar } from './local-files.js'
import { freePort, Program, type ProgramOptions } from './program.js'
import type { TestServerSettings } from './settings.js'

export interface TestServerOptions {
  /** What the config's paths are relative to. */
  readonly folder: string
  /** Which of the versions to download. */
  readonly release?: string
  /** The version to ping as. */
  readonly gameVersion?: string
  readonly permissions?: Readonly<Record<string, readonly string[]>>
  readonly signal?: AbortSignal
}

export interface TestServer {
  /** The proxy's, if there is one. */
  readonly address: string
  readonly controlUrl: string
  /** Starts it again with the jars as they are now. Its world and the plugins' data stay. */
  restart(): Promise<void>
  stop(): Promise<void>
}

/** Sets up a throwaway server, and the proxy in front of it, and resolves once both are ready. */
export async function startTestServer(
  settings: TestServerSettings,
  options: TestServerOptions,
): Promise<TestServer> {
  const { folder: configFolder, permissions = {}, gameVersion, signal } = options
  const undoings: (() => unknown)[] = []
  const stop = async (): Promise<void> => {
    for (const undo of undoings.splice(0).reverse()) await undo()
  }
  const setUp = async (own: Pick<ProgramOptions, 'key' | 'settings' | 'jar'>): Promise<Program> => {
    const port = await freePort(own.key, own.settings.port)
    const program = new Program({ ...own, configFolder, keep: settings.keep }, port)
    undoings.push(() => program.discard())
    program.folder.copyFiles(`${own.key}.files`, own.settings.files, configFolder)
    return program
  }
  const run = async (program: Program): Promise<ManagedServer> => {
    const managed = new ManagedServer({ host, port: program.port }, () => program.prepare(), {
      gameVersion,
      signal,
    })
    undoings.push(() => managed.stop())
    await managed.start()
    return managed
  }

  try {
    const key = 'testServer'
    const backEnd = await setUp({
      key,
      settings,
      jar: () => findJar(`${key}.jar`, settings.jar ?? '', configFolder),
    })
    if (backEnd.platform.isVelocity)
      throw new UsageError(
        'testServer.jar is Velocity, which needs a server behind it. Name it in testServer.proxy.',
      )
    backEnd.folder.setUpServer(settings, backEnd.platform, backEnd.port)
    if (backEnd.platform.needsEula && !backEnd.folder.acceptsEula) throw eulaNeeded()
    const server = await run(backEnd)
    for (const command of grants(settings, permissions)) server.type(command)

    let { address } = backEnd
    let proxy: ManagedServer | undefined
    if (settings.proxy) {
      const own = settings.proxy
      const front = await setUp({
        key: `${key}.proxy`,
        settings: own,
        jar: () => findJar(`${key}.proxy.jar`, own.jar ?? '', configFolder),
      })
      if (!front.platform.isVelocity) throw new UsageError('testServer.proxy.jar must be Velocity.')
      front.folder.setUpProxy(own, front.port, backEnd.address)
      proxy = await run(front)
      address = front.address
    }

    const restart = async (): Promise<void> => {
      await server.restart()
      await proxy?.restart()
    }
    const remote = await offerControls({ restart, type: (command) => server.type(command) })
    undoings.push(() => remote.close())
    return { address, controlUrl: remote.url, restart, stop }
  } catch (error) {
    await stop()
    throw error
  }
}

const eulaNeeded = (): Error =>
  new UsageError(
    'This server runs only for those who agree to https://aka.ms/MinecraftEULA. If you do, set testServer.acceptEula to true.',
  )

function grants(
  { grantCommand }: TestServerSettings,
  permissions: Record<string, readonly string[]>,
): string[] {
  if (grantCommand === undefined) return []
  return Object.entries(permissions).flatMap(([player, own]) =>
    own.map((permission) => {
      const values: Record<string, string> = { player, uuid: offlineUuidOf(player), permission }
      return grantCommand.replace(/\{(player|uuid|permission)\}/g, (_, name: string) => values[name] ?? '')
    }),
  )
}
