import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { UsageError } from '../../support/errors.js'
import { host } from './folder.js'

/** The wanted port if it is free, or any free one. */
export async function freePort(key: string, wanted = 0): Promise<number> {
  const listener = createServer().listen(wanted, host)
  await once(listener, 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new UsageError(
      `Cannot listen on ${host}:${wanted}: ${code}. Without ${key}.port, a free port is used.`,
    )
  })
  const { port } = listener.address() as AddressInfo
  await once(listener.close(), 'close')
  return port
}
