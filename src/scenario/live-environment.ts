import { openTarget } from '../config/target.js'
import { liveBackend } from '../link/backend.js'
import type { Environment } from './environment.js'
import type { Play } from './play-types.js'
import { lockServer } from './server-lock.js'

/** The named server, held for this scenario alone; or else a practice server of its own. */
export async function liveEnvironment({ settings, context }: Play): Promise<Environment> {
  const { server } = settings
  if (server === undefined) return { ...(await openTarget(settings)), backend: liveBackend }
  return {
    backend: liveBackend,
    address: server,
    isPractice: false,
    close: await lockServer(server, context.signal),
  }
}
