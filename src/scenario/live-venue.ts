import { openTarget } from '../config/target.js'
import { liveBackend } from '../link/backend.js'
import type { Play } from './play.js'
import { lockServer } from './server-lock.js'
import type { Venue } from './venue.js'

/** The named server, held for this scenario alone; or else a practice server of its own. */
export async function liveVenue({ settings, context }: Play): Promise<Venue> {
  const { server } = settings
  if (server === undefined) return { ...(await openTarget(settings)), backend: liveBackend }
  return {
    backend: liveBackend,
    address: server,
    isPractice: false,
    close: await lockServer(server, context.signal),
  }
}
