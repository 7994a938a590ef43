import { setTimeout as sleep } from 'node:timers/promises'
import { defaultPort, type Endpoint, formatEndpoint, parseAddress } from '../link/address.js'
import { askStatusOnce, dialFault } from '../link/status.js'
import { formatMs, toMs } from '../support/duration.js'
import { JoinError, OnlookerError, UsageError } from '../support/errors.js'
import { type Controls, offerControls } from './remote.js'
import { ServerProcess } from './server-process.js'
import type { StartServerSettings } from './settings.js'

export interface StartedServer {
  /** Lets another process reach it, through `serverControl`. Undefined when an existing server is used. */
  readonly controlUrl: string | undefined
  stop(): Promise<void>
}

interface StartOptions {
  /** What `cwd` is relative to. */
  readonly folder?: string
  /** The version to ping as. Some servers answer no other than their own. */
  readonly gameVersion?: string
  readonly signal?: AbortSignal
}

const retryMs = 100
const probeMs = 2000

/** A start command often sets one, as in `docker run -e RCON_PASSWORD=…`. */
const withoutCredentials = (command: string): string =>
  command.replace(/((?:password|token|secret)\w*=)(?:"[^"]*"|'[^']*'|\S+)/gi, '$1***')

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

  let running = new ServerProcess(settings, folder)
  let stopped = false
  await awaitAnswer(running, endpoint, settings, probe)
  const controls: Controls = {
    async restart() {
      await running.stop()
      if (stopped) throw new OnlookerError('The server has been stopped.')
      running = new ServerProcess(settings, folder)
      await awaitAnswer(running, endpoint, settings, probe)
    },
    type(command) {
      if (running.exitCode !== undefined)
        throw new OnlookerError(`The server has stopped. ${running.lastOutput()}`)
      running.type(command)
    },
  }
  const remote = await offerControls(controls)
  return {
    controlUrl: remote.url,
    async stop() {
      stopped = true
      remote.close()
      await running.stop()
    },
  }
}

async function awaitAnswer(
  running: ServerProcess,
  endpoint: Endpoint,
  settings: StartServerSettings,
  { gameVersion, signal }: StartOptions,
): Promise<void> {
  const { readyText, timeout = '2m' } = settings
  const command = withoutCredentials(settings.command)
  const deadline = performance.now() + toMs(timeout)
  const answers = async (): Promise<boolean> => {
    if (readyText !== undefined) return running.sawReadyText
    const timeoutMs = Math.min(probeMs, deadline - performance.now())
    return askStatusOnce(endpoint, { gameVersion, timeoutMs, signal }).then(
      () => true,
      () => false,
    )
  }

  while (running.exitCode === undefined && performance.now() < deadline && !signal?.aborted) {
    if (await answers()) return
    await sleep(retryMs)
  }
  const { exitCode } = running
  const output = running.lastOutput()
  await running.stop()
  if (signal?.aborted) throw new JoinError(`The start of \`${command}\` was stopped.`)
  const goal = readyText === undefined ? `answer on ${formatEndpoint(endpoint)}` : `print "${readyText}"`
  const unpinged =
    readyText === undefined ? ' For a server that answers no ping, set startServer.readyText.' : ''
  throw new JoinError(
    exitCode === undefined
      ? `\`${command}\` did not ${goal} within ${formatMs(toMs(timeout))}. Check the port, or raise startServer.timeout.${unpinged} ${output}`
      : `\`${command}\` ended with code ${exitCode} and did not ${goal}. It must keep running in the foreground. ${output}`,
  )
}
