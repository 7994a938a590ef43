import { type Endpoint, formatEndpoint } from './address.js'
import { detectVersion } from './detect-version.js'
import { askStatus, type StatusAnswer, type StatusOptions } from './status.js'

/** The version to join an address with, and the status that it was read from. Plain JSON. */
export interface Detection extends StatusAnswer {
  readonly gameVersion: string
}

/** Once no bot has been there for this long, another server may have taken the address. */
const idleMs = 10_000

interface Memory {
  detection?: Detection
  bots: number
  usedAt: number
}

const known = new Map<string, Memory>()
const asking = new Map<string, Promise<Detection>>()

/** Asks the server, and remembers the answer. Bots that ask together share one connection. */
export async function detect(endpoint: Endpoint, options: StatusOptions): Promise<Detection> {
  const address = formatEndpoint(endpoint)
  const shared = asking.get(address)
  // It may have failed only because the bot that began it was stopped.
  if (shared) return shared.catch(() => ask(endpoint, options))
  const own = ask(endpoint, options).finally(() => asking.delete(address))
  asking.set(address, own)
  return own
}

async function ask(endpoint: Endpoint, options: StatusOptions): Promise<Detection> {
  const answer = await askStatus(endpoint, options)
  const detection = { ...answer, gameVersion: detectVersion(answer.status, formatEndpoint(endpoint)) }
  remember(endpoint, detection)
  return detection
}

/** Who is online goes out of date, so that is not kept. */
export function remember(endpoint: Endpoint, { gameVersion, status, latencyMs }: Detection): void {
  const { version, description } = status
  const detection = { gameVersion, status: { version, description }, latencyMs }
  Object.assign(memoryOf(endpoint), { detection, usedAt: performance.now() })
}

/** `handedDown` is what another thread detected. It counts if this one has never been there. */
export function recall(endpoint: Endpoint, handedDown?: Detection): Detection | undefined {
  if (handedDown && !known.has(formatEndpoint(endpoint))) remember(endpoint, handedDown)
  const { detection, bots, usedAt } = memoryOf(endpoint)
  return bots > 0 || performance.now() - usedAt < idleMs ? detection : undefined
}

export function forget(endpoint: Endpoint): void {
  memoryOf(endpoint).detection = undefined
}

/** Keeps the address's version in mind until a bot's `leaving` aborts. */
export function keepInMind(endpoint: Endpoint, leaving: AbortSignal): void {
  if (leaving.aborted) return
  const memory = memoryOf(endpoint)
  memory.bots++
  leaving.addEventListener('abort', () => {
    memory.bots--
    memory.usedAt = performance.now()
  })
}

function memoryOf(endpoint: Endpoint): Memory {
  const address = formatEndpoint(endpoint)
  const memory = known.get(address) ?? { bots: 0, usedAt: -Infinity }
  known.set(address, memory)
  return memory
}
