import type { Deeds, DraftStep } from '../writer/draft.js'
import { type Breach, ruleTitles } from './breach.js'
import { labelOf, type Move } from './moves.js'
import type { PlayerState } from './player-state.js'

/** A breach, with the way to it. */
export interface Reproduction {
  readonly moves: readonly Move[]
  readonly steps: readonly DraftStep[]
  /** What is news in it, and all of it. */
  readonly breach: Breach
  readonly whole: Breach
  readonly proof: Deeds
  /** The bad packets that came on the way, and are another finding. */
  readonly allow: readonly string[]
  readonly gameVersion: string
  readonly players: readonly PlayerState[]
}

/** The moves in a few words, such as "nick, vanish, unvanish". */
export function summaryOf({ moves, players, breach }: Reproduction): string {
  const counts = new Map<string, number>()
  const labels = moves.flatMap((move) => {
    const key = `${move.player} ${move.kind}`
    const earlier = counts.get(key) ?? 0
    counts.set(key, earlier + 1)
    if (move.kind === 'look') return 'a new viewer'
    const isOwn = move.player === breach.player
    if (move.kind === 'join' && earlier === 0 && isOwn) return []
    const again = { join: earlier > 0 && 'rejoin', vanish: earlier % 2 === 1 && 'unvanish' }
    const label = (move.kind === 'join' || move.kind === 'vanish' ? again[move.kind] : false) || labelOf(move)
    return isOwn ? label : `${players[move.player]?.name}'s ${label}`
  })
  return labels.join(', ') || 'a join'
}

export const titleOf = (reproduction: Reproduction): string =>
  `${ruleTitles[reproduction.breach.rule] ?? `The rule ${reproduction.breach.rule} holds`} after ${summaryOf(reproduction)}`
