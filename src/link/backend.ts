import type { Outside } from '../observe/group.js'
import { wallClock } from '../support/clock.js'
import type { Link, LinkHost, LinkOptions } from './types.js'

/** All that bots need from outside. A replay supplies it from a recording. */
export interface Backend extends Outside {
  readonly open: (options: LinkOptions, host: LinkHost) => Promise<Link>
}

export const liveBackend: Backend = {
  clock: wallClock,
  // Loaded on first use: mineflayer and the game data take most of a second.
  open: async (options, host) => (await import('./open.js')).openLink(options, host),
  effect: (_, run) => run(),
}
