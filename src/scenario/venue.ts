import type { Backend } from '../link/backend.js'
import type { Group } from '../observe/group.js'
import type { Play } from './play.js'

/** Where a scenario is played: on a server, or from a recording. */
export interface Venue {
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

export async function openVenue(play: Play): Promise<Venue> {
  if (play.recording) return (await import('./recording/replay-venue.js')).replayVenue(play.recording)
  const { liveVenue } = await import('./live-venue.js')
  const venue = await liveVenue(play)
  if (!play.plan.recordings) return venue
  try {
    return (await import('./recording/recorded-venue.js')).recordedVenue(venue, play, play.plan.recordings)
  } catch (error) {
    await venue.close?.()
    throw error
  }
}
