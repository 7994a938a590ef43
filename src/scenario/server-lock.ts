import { createHash } from 'node:crypto'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { log } from '../support/log.js'

const retryMs = 50
/** How long the lock of a process that was killed stays in the way. */
const staleMs = 20_000

function lockPathOf(address: string): string {
  const plain = address
    .toLowerCase()
    .replace(/:25565$/, '')
    .replace(/^(localhost|\[::1\])(?=:|$)/, '127.0.0.1')
  const key = createHash('sha256').update(`${userInfo().uid} ${plain}`).digest('hex').slice(0, 16)
  return join(tmpdir(), `onlooker-${key}.lock`)
}

/**
 * Waits until no other scenario on this machine is using the server, and returns the release. It is a
 * file lock because Vitest runs test files in separate processes.
 */
export async function lockServer(address: string, signal: AbortSignal): Promise<() => Promise<void>> {
  const { lock } = (await import('proper-lockfile')).default
  const lockfilePath = lockPathOf(address)
  const onCompromised = (): void => log.warn(`Another scenario may have used ${address} at the same time.`)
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
