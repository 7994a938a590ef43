import { setTimeout as sleep } from 'node:timers/promises'
import { type Endpoint, formatEndpoint } from '../link/address.js'
import { askStatusOnce } from '../link/status.js'
import { formatMs, toMs } from '../support/duration.js'
import { JoinError, OnlookerError } from '../support/errors.js'
import { outputOf } from './console.js'
import { ServerOutput } from './output.js'
import { type Launch, ServerProcess } from './server-process.js'

export interface ProbeOptions {
  /** The version to ping as. Some servers answer no other than their own. */
  readonly gameVersion?: string
  readonly signal?: AbortSignal
}

const retryMs = 100
export const probeMs = 2000

/** A server that Onlooker runs, across its restarts. */
export class ManagedServer {
  #running: ServerProcess | undefined
  #stopped = false
  #typing: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly endpoint: Endpoint,
    private readonly prepare: () => Launch,
    private readonly probe: ProbeOptions,
    readonly output = new ServerOutput(),
  ) {}

  /** Resolves once it answers. */
  async start(): Promise<void> {
    if (this.#stopped) throw new OnlookerError('The server has been stopped.')
    const launch = this.prepare()
    this.#running = new ServerProcess(launch, this.output)
    await this.#awaitAnswer(this.#running, launch)
  }

  async restart(): Promise<void> {
    await this.#running?.stop()
    await this.start()
  }

  get recentLines(): readonly string[] {
    return this.#running?.recentLines ?? []
  }

  /** Resolves with the command's output. Commands take turns, so that each gets its own. */
  type(command: string): Promise<string> {
    const type = (): void => {
      const running = this.#running
      if (!running || running.exitCode !== undefined)
        throw new OnlookerError(`The server has stopped. ${running?.lastOutput()}`)
      running.type(command)
    }
    const typed = this.#typing.then(() => outputOf(command, type, this.output))
    this.#typing = typed.catch(() => {})
    return typed
  }

  async stop(): Promise<void> {
    this.#stopped = true
    await this.#running?.stop()
  }

  async #awaitAnswer(
    running: ServerProcess,
    { key, name, readyText, timeout = '2m' }: Launch,
  ): Promise<void> {
    const { gameVersion, signal } = this.probe
    const deadline = performance.now() + toMs(timeout)
    const answers = async (): Promise<boolean> => {
      if (readyText !== undefined) return running.sawReadyText
      const timeoutMs = Math.min(probeMs, deadline - performance.now())
      return askStatusOnce(this.endpoint, { gameVersion, timeoutMs, signal }).then(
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
    if (signal?.aborted) throw new JoinError(`The start of \`${name}\` was stopped.`)
    const goal =
      readyText === undefined ? `answer on ${formatEndpoint(this.endpoint)}` : `print "${readyText}"`
    const unpinged =
      readyText === undefined ? ` For a server that answers no ping, set ${key}.readyText.` : ''
    throw new JoinError(
      exitCode === undefined
        ? `\`${name}\` did not ${goal} within ${formatMs(toMs(timeout))}. Check the port, or raise ${key}.timeout.${unpinged} ${output}`
        : `\`${name}\` ended with code ${exitCode} and did not ${goal}. It must keep running in the foreground. ${output}`,
    )
  }
}
