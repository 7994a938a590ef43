import { type Deeds, type Draft, type DraftStep, stepOf } from '../writer/draft.js'
import { type Breach, ruleTitles } from './breach.js'
import type { Commands } from './commands.js'
import type { Member } from './company.js'
import { labelOf, type Move } from './moves.js'

/** A breach, with the way to it. */
export interface Shown {
  readonly moves: readonly Move[]
  readonly steps: readonly DraftStep[]
  /** What is news in it, and all of it. */
  readonly breach: Breach
  readonly whole: Breach
  readonly proof: Deeds
  /** The bad packets that came on the way, and are another finding. */
  readonly allow: readonly string[]
  readonly gameVersion: string
  readonly players: readonly Member[]
}

/** The moves in a few words, such as "nick, vanish, unvanish". */
export function summaryOf({ moves, players, breach }: Shown): string {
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

const acts = (step: DraftStep): boolean =>
  !('deeds' in step) || ['send', 'quit'].some((key) => key in step.deeds)

/** The search let the server finish after each move, so the scenario must too. */
function paced(steps: readonly DraftStep[], viewer: string): DraftStep[] {
  return steps.flatMap((step, at) => {
    const next = steps[at + 1]
    if (!acts(step) || !next || !acts(next) || 'join' in step) return step
    if (!('deeds' in step) || step.deeds.quit) return [step, stepOf(viewer, { settle: true })]
    return { ...step, deeds: { ...step.deeds, settle: true } }
  })
}

function cleanUpOf({ moves, players }: Shown, viewer: string, commands: Commands): DraftStep[] {
  const undoings = players.flatMap(({ name, nicks }, index) => {
    const did = (kind: Move['kind']): boolean =>
      moves.some((move) => move.kind === kind && move.player === index)
    const reappears = did('vanish')
      ? { to: viewer, by: commands.vanish(name), nicks: nicks.length > 0 ? nicks : undefined }
      : undefined
    const send = did('nick') ? commands.unnick(name) : undefined
    return (reappears ?? send) ? { name, deeds: { reappears, send } } : []
  })
  if (undoings.length === 0) return []
  const watcher = undoings.some(({ deeds }) => deeds.reappears) ? [viewer] : []
  return [
    { join: [...undoings.map(({ name }) => name), ...watcher] },
    ...undoings.map(({ name, deeds }) => stepOf(name, deeds)),
  ]
}

export const titleOf = (shown: Shown): string =>
  `${ruleTitles[shown.breach.rule] ?? `The rule ${shown.breach.rule} holds`} after ${summaryOf(shown)}`

/** The scenario that fails for as long as the breach is there. */
export function draftOf(shown: Shown, viewer: string, commands: Commands): Draft {
  const { breach, proof, players, allow } = shown
  const steps = [...shown.steps]
  if (breach.remembersAt !== undefined)
    steps.splice(breach.remembersAt, 0, stepOf(breach.viewer, { remembers: players[breach.player]?.name }))
  const firstAct = steps.findIndex((step) => !('join' in step))
  const joins = steps.splice(0, firstAct < 0 ? steps.length : firstAct)
  return {
    name: titleOf(shown),
    comment: [
      `Found by onlooker explore, on ${shown.gameVersion}.`,
      ...breach.faults.map(({ aspect, evidence }) => `${aspect}: ${evidence}`),
    ].join('\n'),
    players: [viewer, ...joins.flatMap((step) => ('join' in step ? step.join : []))],
    options: { allow: allow.length > 0 ? allow : undefined },
    steps: [...paced(steps, viewer), stepOf(breach.viewer, proof)],
    cleanUp: cleanUpOf(shown, viewer, commands),
  }
}
