import type { ObjectiveSettings } from '../../protocol/updates.js'
import { Map } from '../../support/immutable.js'
import { quoted } from '../../support/quoted.js'
import { edited } from '../edit.js'
import { withProblem } from '../problems.js'
import { same } from '../same.js'
import type { Objective, View } from '../state.js'
import { emptyScoreRanking } from './scores.js'

/** The slots from `firstTeamSidebar` on are one for each team colour. */
export const slots = { list: 0, sidebar: 1, belowName: 2, firstTeamSidebar: 3, last: 18 } as const

export function objectiveIn(view: View, slot: number): Objective | undefined {
  const name = view.slots.get(slot)
  return name === undefined ? undefined : view.objectives.get(name)
}

function unknownObjective(view: View, name: string, action: string, at: number): View {
  if (!view.client.rules.unknownObjectiveThrows) return view
  const message = `The server tried to ${action} the objective ${quoted(name)}, which the client does not have. Create it for this player first, and remove it only once.`
  return withProblem(view, { rule: 'objective-unknown', failure: 'throw', message }, at)
}

export function createObjective(view: View, name: string, settings: ObjectiveSettings, at: number): View {
  if (view.objectives.has(name)) {
    const message = `The objective ${quoted(name)} was created twice. Update it instead, or remove it first; behind a proxy, remove it before the player switches servers.`
    return withProblem(view, { rule: 'objective-duplicate', failure: 'throw', message }, at)
  }
  const objective: Objective = { name, settings, scores: Map(), ranking: emptyScoreRanking }
  return edited(view, { objectives: view.objectives.set(name, objective) })
}

export function updateObjective(view: View, name: string, settings: ObjectiveSettings, at: number): View {
  const objective = view.objectives.get(name)
  if (!objective) return unknownObjective(view, name, 'update', at)
  if (same(objective.settings, settings)) return view
  return edited(view, { objectives: view.objectives.set(name, { ...objective, settings }) })
}

export function removeObjective(view: View, name: string, at: number): View {
  if (!view.objectives.has(name)) return unknownObjective(view, name, 'remove', at)
  return edited(view, {
    objectives: view.objectives.delete(name),
    slots: view.slots.filter((shown) => shown !== name),
  })
}

export function displayObjective(view: View, sentSlot: number, name: string, at: number): View {
  const valid = sentSlot >= 0 && sentSlot <= slots.last
  if (!valid && view.client.rules.badSlotThrows) {
    const message = `The objective ${quoted(name)} was put in display slot ${sentSlot}. Use 0 (tab list), 1 (sidebar), 2 (below name) or 3 to 18 (a team colour's sidebar).`
    return withProblem(view, { rule: 'display-slot-invalid', failure: 'throw', message }, at)
  }
  const slot = valid ? sentSlot : slots.list
  const shown =
    name !== '' && view.objectives.has(name) ? view.slots.set(slot, name) : view.slots.delete(slot)
  return shown === view.slots ? view : edited(view, { slots: shown })
}
