import type { Backend } from '../link/backend.js'
import type { Group } from '../observe/group.js'
import type { Play } from './play.js'

/** Where a scenario is played: on a server, or from a recording. */
export interface Environment {
  readonly backend: Backend
  readonly address: string
  readonly isPractice: boolean
  begin?(group: Group): void
  /** An assertion is about to begin. */
  step?(label: string, botName: string): Promise<void> | undefined
  /** Takes the verdict, before the bots leave. It is not called for a skipped scenario. */
  conclude?(failure?: { readonly error: unknown }): void
  close?(): Promise<void>
}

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
    await environment.close?.()
    throw error
  }
}
