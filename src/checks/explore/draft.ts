import { type Draft, type DraftStep, stepOf } from '../writer/draft.js'
import type { Commands } from './commands.js'
import type { Move } from './moves.js'
import { type Reproduction, titleOf } from './reproduction.js'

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

function cleanUpOf({ moves, players }: Reproduction, viewer: string, commands: Commands): DraftStep[] {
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

/** The scenario that fails for as long as the breach is there. */
export function draftOf(reproduction: Reproduction, viewer: string, commands: Commands): Draft {
  const { breach, proof, players, allow } = reproduction
  const steps = [...reproduction.steps]
  if (breach.remembersAt !== undefined)
    steps.splice(breach.remembersAt, 0, stepOf(breach.viewer, { remembers: players[breach.player]?.name }))
  const firstAct = steps.findIndex((step) => !('join' in step))
  const joins = steps.splice(0, firstAct < 0 ? steps.length : firstAct)
  return {
    name: titleOf(reproduction),
    comment: [
      `Found by onlooker explore, on ${reproduction.gameVersion}.`,
      ...breach.faults.map(({ aspect, evidence }) => `${aspect}: ${evidence}`),
    ].join('\n'),
    players: [viewer, ...joins.flatMap((step) => ('join' in step ? step.join : []))],
    options: { allow: allow.length > 0 ? allow : undefined },
    steps: [...paced(steps, viewer), stepOf(breach.viewer, proof)],
    cleanUp: cleanUpOf(reproduction, viewer, commands),
  }
}
