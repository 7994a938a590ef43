import { once } from 'node:events'
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net'
import { messageOf, UsageError } from '../support/errors.js'
import { doorTo } from './door.js'
import { type PracticeSettings, practiceSettings } from './settings.js'
import { ClientConnection } from './wire/connection.js'
import { greet } from './wire/login.js'
import { spokenVersionOf } from './wire/versions.js'
import { World } from './world.js'

/** Where the practice server listens, and how it behaves. */
export interface PracticeOptions extends PracticeSettings {
  /** The only version that may join. Without it every supported one may, and the server list says 1.21.11. */
  readonly gameVersion?: string
  /** Default: any free port. */
  readonly port?: number
  /** The dialects that the bots will read. They choose `style` and `moderation` where those are not given. */
  readonly dialects?: readonly unknown[]
}

/** A running practice server. */
export interface PracticeServer {
  /** `127.0.0.1:port`, as `connect` takes it. */
  readonly address: string
  readonly port: number
  /** Drops every client, and resolves once nothing is left open. */
  close(): Promise<void>
}

const loopback = '127.0.0.1'
const keepAliveMs = 10_000

/** Starts the practice server, on loopback only. */
export async function startPracticeServer(options: PracticeOptions = {}): Promise<PracticeServer> {
  const world = new World(settingsOf(options))
  const door = doorTo(
    world,
    options.gameVersion === undefined ? undefined : spokenVersionOf(options.gameVersion),
  )
  const sockets = new Set<Socket>()
  const server = createServer((socket) => {
    sockets.add(socket)
    socket.once('close', () => sockets.delete(socket))
    greet(new ClientConnection(socket, door.advertisedVersion), door)
  })
  const port = await listenOn(server, options.port ?? 0)
  const keepAlive = setInterval(() => {
    for (const { connection } of world.players) connection.write('keep_alive', { keepAliveId: 1 })
  }, keepAliveMs)

  let closed: Promise<unknown> | undefined
  return {
    address: `${loopback}:${port}`,
    port,
    async close() {
      clearInterval(keepAlive)
      world.stop()
      closed ??= once(server.close(), 'close')
      for (const socket of sockets) socket.destroy()
      await closed
    },
  }
}

function settingsOf({ dialects = [], ...options }: PracticeOptions): PracticeSettings {
  const { data, error } = practiceSettings.loose().safeParse(options)
  if (error) {
    const problems = error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)
    throw new UsageError(`The practice server cannot use these options.\n${problems.join('\n')}`)
  }
  const isEssentials = dialects.includes('essentialsx') && !dialects.includes('nicked')
  return {
    ...data,
    style: data.style ?? (isEssentials ? 'essentialsx' : undefined),
    moderation: data.moderation ?? (dialects.includes('bookshelf') ? 'bookshelf' : undefined),
  }
}

async function listenOn(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, loopback), 'listening')
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'it is in use' : messageOf(error)
    throw new UsageError(`The practice server cannot listen on port ${port}: ${cause}. Choose another port.`)
  }
  return (server.address() as AddressInfo).port
}
