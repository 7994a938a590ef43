import { UsageError } from '../support/errors.js'
import { printNotice } from '../support/notice.js'
import type { Environment } from './environment.js'
import type { Play } from './play-types.js'

export async function openEnvironment(play: Play): Promise<Environment> {
  if (play.recording)
    return (await import('./recording/replay-environment.js')).replayEnvironment(play.recording)
  const { liveEnvironment } = await import('./live-environment.js')
  const environment = await liveEnvironment(play)
  if (!play.plan.recordings) return environment
  try {
    return (await import('./recording/recorded-environment.js')).recordedEnvironment(
      environment,
      play,
      play.plan.recordings,
    )
  } catch (error) {
    // A recording that nobody asked for must not stop the scenario.
    if (play.plan.recordings.keep === 'failures' && error instanceof UsageError) {
      printNotice(`Warning: ${error.message}`)
      return environment
    }
    await environment.close?.()
    throw error
  }
}
