import { openTarget, runningFor } from '../config/target.js'
import { liveBackend } from '../link/backend.js'
import { UsageError } from '../support/errors.js'
import type { Environment } from './environment.js'
import type { ScenarioRun } from './scenario-run.js'
import { lockServer } from './server-lock.js'

/** The named server, held for this scenario alone; or else a practice server of its own. */
export async function liveEnvironment({ settings, options, context }: ScenarioRun): Promise<Environment> {
  const server = runningFor(settings)?.address ?? settings.server
  if (server === undefined && settings.testServer)
    throw new UsageError(
      '"testServer" is started by "onlooker run". In your own Vitest, set ONLOOKER_SERVER.',
    )
  if (server === undefined) return { ...(await openTarget(settings)), backend: liveBackend }
  return {
    backend: liveBackend,
    address: server,
    isPractice: false,
    close: await lockServer(server, context.signal, options.concurrent),
  }
}
