import type { PracticeOptions, PracticeServer } from './server.js'

export type { Fault } from './faults.js'
export type { PracticeOptions, PracticeServer } from './server.js'

/** Starts the practice server, on loopback only. Its code and game data load on the first call. */
export async function startPracticeServer(options?: PracticeOptions): Promise<PracticeServer> {
  const server = await import('./server.js')
  return server.startPracticeServer(options)
}
