import { dirname } from 'node:path'
import { offlineUuidOf } from '../../nick/offline-uuid.js'
import { UsageError } from '../../support/errors.js'
import { printNotice } from '../../support/notice.js'
import { ManagedServer } from '../managed-server.js'
import { ServerOutput } from '../output.js'
import { offerControls } from '../remote.js'
import { tracesIn } from '../stack-traces.js'
import { downloadJar } from './download.js'
import { host } from './folder.js'
import { freePort } from './free-port.js'
import { findJar, findPlugins } from './local-files.js'
import type { Wanted } from './paper-service.js'
import { Program } from './program.js'
import type { ProgramSettings, TestServerSettings } from './settings.js'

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
  stop(): Promise<void>
}

/** Sets up a throwaway server, and the proxy in front of it, and resolves once both are ready. */
export async function startTestServer(
  settings: TestServerSettings,
  options: TestServerOptions,
): Promise<TestServer> {
  const { folder: configFolder, permissions = {}, release, gameVersion, signal } = options
  const undoings: (() => unknown)[] = []
  const stop = async (): Promise<void> => {
    for (const undo of undoings.splice(0).reverse()) await undo()
  }
  const output = new ServerOutput()

  const setUp = async (
    key: string,
    own: ProgramSettings,
    download?: Pick<Wanted, 'project' | 'version'>,
  ): Promise<Program> => {
    // Checked first, so that a mistyped path costs no download.
    findPlugins(`${key}.plugins`, own.plugins ?? [], configFolder)
    const { allowUnstable, downloadUrl, contact, keep } = settings
    const downloaded =
      download && (await downloadJar({ ...download, allowUnstable, downloadUrl, contact, signal }))
    const jar = (): string => downloaded ?? findJar(`${key}.jar`, own.jar ?? '', configFolder)
    // Paper fetches Mojang's jar at its first start, and would do so again in every new folder.
    const javaArgs = [
      ...(downloaded ? [`-DbundlerRepoDir=${dirname(downloaded)}`] : []),
      ...(own.javaArgs ?? []),
    ]
    const program = new Program(
      { key, settings: { ...own, javaArgs }, jar, configFolder, keep },
      await freePort(key, own.port),
    )
    undoings.push(() => program.discard())
    program.folder.copyFiles(`${key}.files`, own.files, configFolder)
    return program
  }
  const started: ManagedServer[] = []
  const run = async (program: Program): Promise<ManagedServer> => {
    const managed = new ManagedServer(
      { host, port: program.port },
      () => program.prepare(),
      { gameVersion, signal },
      output,
    )
    undoings.push(() => managed.stop())
    await managed.start()
    await program.requireLoopbackOnly()
    warnOfTraces(managed.recentLines)
    started.push(managed)
    return managed
  }

  try {
    if (release !== undefined && !settings.acceptEula) throw eulaNeeded()
    const project = settings.folia ? 'folia' : 'paper'
    const backEnd = await setUp(
      'testServer',
      settings,
      release === undefined ? undefined : { project, version: release },
    )
    if (backEnd.platform.isVelocity)
      throw new UsageError(
        'testServer.jar is Velocity, which needs a server behind it. Name it in testServer.proxy.',
      )
    backEnd.folder.setUpServer(settings, backEnd.platform, backEnd.port)
    if (backEnd.platform.needsEula && !backEnd.folder.acceptsEula) throw eulaNeeded()
    const server = await run(backEnd)
    const grant = async (): Promise<void> => {
      for (const command of grants(settings, permissions)) await server.type(command)
    }
    await grant()

    let { address } = backEnd
    if (settings.proxy) {
      const { velocity: version } = settings.proxy
      const front = await setUp(
        'testServer.proxy',
        settings.proxy,
        version === undefined ? undefined : { project: 'velocity', version },
      )
      if (!front.platform.isVelocity) throw new UsageError('testServer.proxy.jar must be Velocity.')
      front.folder.setUpProxy(settings.proxy, front.port, backEnd.address)
      await run(front)
      address = front.address
    }

    // It loads the jars as they are now. The world and the plugins' data stay.
    const restart = async (): Promise<void> => {
      for (const managed of started) await managed.restart()
      await grant()
    }
    const remote = await offerControls({ restart, output, type: (command) => server.type(command) })
    undoings.push(() => remote.close())
    return { address, controlUrl: remote.url, stop }
  } catch (error) {
    await stop()
    throw error
  }
}

/** A plugin that fails to enable leaves a server that runs, and scenarios that fail for no clear reason. */
function warnOfTraces(lines: readonly string[]): void {
  const [first, ...others] = tracesIn(lines)
  const count =
    others.length > 0
      ? `${others.length + 1} exceptions were logged at the start. The first`
      : 'An exception was logged at the start'
  if (first) printNotice(`Warning: ${count}:\n${first}`)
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
