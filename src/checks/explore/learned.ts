import {
  differencesBetween,
  type Ignored,
  leniencies,
  type Leniency,
  leniencyFor,
} from '../../assert/appearance/differences.js'
import type { Portrait } from '../../assert/appearance/portrait.js'
import type { Counter } from './counters.js'

export interface IgnoredAspect {
  readonly aspect: string
  readonly ignores: Leniency
  readonly because: 'it changes by itself' | 'it differs by viewer'
}

/** What a search has found out about its server, by trying. */
export class Learned {
  readonly ignoredAspects: IgnoredAspect[] = []
  /** Whether a nick shows on a standing surface, and in chat. Unknown until one has been taken. */
  nickStands: boolean | undefined
  nickShowsInChat = false
  /** The replies to commands that worked, with the names left out. */
  readonly successes = new Set<string>()
  /** For each further command, whether it has ever changed how a player looks. */
  readonly reshapes = new Map<string, boolean>()
  /** Where a name stays after a plain quit, as on a list of top players. */
  readonly keepsNames = new Set<string>()
  counters: readonly Counter[] = []

  /** Time passing is no difference between viewers at one moment, but their copies of an animation can be out of step. */
  ignored(between: 'moments' | 'viewers'): Ignored {
    const ignored: Record<string, Leniency> = {}
    for (const { aspect, ignores, because } of this.ignoredAspects) {
      const applies = between === 'viewers' || because === 'it changes by itself'
      if (applies && leniencies.indexOf(ignores) > leniencies.indexOf(ignored[aspect] ?? 'nothing'))
        ignored[aspect] = ignores
    }
    return ignored
  }

  /** Takes two portraits that differ with nothing being wrong. Says whether that was news. */
  learn(
    a: Portrait,
    b: Portrait,
    names: readonly string[],
    because: IgnoredAspect['because'],
    only?: readonly string[],
  ): boolean {
    const ignored = this.ignored(because === 'it differs by viewer' ? 'viewers' : 'moments')
    const news = differencesBetween(a, b, names, ignored).filter(
      ({ aspect }) => only?.includes(aspect) ?? true,
    )
    for (const { aspect } of news)
      this.ignoredAspects.push({ aspect, ignores: leniencyFor(aspect, a, b, names), because })
    return news.length > 0
  }
}
