import { UsageError } from '../support/errors.js'
import { printNotice } from '../support/notice.js'
import type { Environment } from './environment.js'
import type { ScenarioRun } from './scenario-run.js'

export async function openEnvironment(run: ScenarioRun): Promise<Environment> {
  if (run.recording)
    return (await import('./recording/replay-environment.js')).replayEnvironment(run.recording)
  const { liveEnvironment } = await import('./live-environment.js')
  const environment = await liveEnvironment(run)
  if (!run.plan.recordings) return environment
  try {
    return (await import('./recording/recorded-environment.js')).recordedEnvironment(
      environment,
      run,
      run.plan.recordings,
    )
  } catch (error) {
    // A recording that nobody asked for must not stop the scenario.
    if (run.plan.recordings.keep === 'failures' && error instanceof UsageError) {
      printNotice(`Warning: ${error.message}`)
      return environment
    }
    await environment.close?.()
    throw error
  }
}
