import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { addressKey } from '../link/address.js'
import { log } from '../support/log.js'

const retryMs = 50
/** How long the lock of a process that was killed stays in the way. */
const staleMs = 20_000

function lockPathOf(address: string): string {
  const key = createHash('sha256')
    .update(`${userInfo().uid} ${addressKey(address)}`)
    .digest('hex')
    .slice(0, 16)
  return join(tmpdir(), `onlooker-${key}.lock`)
}

type Release = () => Promise<void>

/**
 * Waits until the server is free, and returns the release. Concurrent scenarios hold it together, and any other
 * holds it alone. These are file locks because Vitest runs test files in separate processes.
 */
export async function lockServer(address: string, signal: AbortSignal, isShared = false): Promise<Release> {
  const { lock } = (await import('proper-lockfile')).default
  const onCompromised = (): void => log.warn(`Another scenario may have used ${address} at the same time.`)
  const take = async (lockfilePath: string): Promise<Release> => {
    for (;;) {
      try {
        const release = await lock(lockfilePath, {
          lockfilePath,
          realpath: false,
          stale: staleMs,
          onCompromised,
        })
        return () => release().catch(onCompromised)
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error
        await sleep(retryMs, undefined, { signal })
      }
    }
  }

  const path = lockPathOf(address)
  const sharers = `${path}.shared`
  const release = await take(path)
  try {
    if (isShared) {
      mkdirSync(sharers, { recursive: true })
      const leave = await take(join(sharers, randomUUID()))
      await release()
      return leave
    }
    // Nobody can come in now, so it is enough to see each sharer out.
    for (const name of existsSync(sharers) ? readdirSync(sharers) : [])
      await (
        await take(join(sharers, name))
      )()
    rmSync(sharers, { recursive: true, force: true })
    return release
  } catch (error) {
    await release()
    throw error
  }
}
