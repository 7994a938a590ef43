import { changedKeys, differencesIn } from '../map-diff.js'
import type { View } from '../state.js'
import { objectiveIn } from './objectives.js'

/** The members who are in another team, or whose team has other settings. */
export function restyledMembers(before: View, after: View): readonly string[] {
  const moved = changedKeys(before.teamNameByMember, after.teamNameByMember)
  if (before.teams === after.teams) return moved
  const members = [...moved]
  for (const [, old, next] of differencesIn(before.teams, after.teams))
    if (old && next && old.settings !== next.settings) next.members.forEach((member) => members.push(member))
  return members
}

/** The holders whose score in a display slot differs. Undefined if every score there may be drawn otherwise. */
export function rescoredIn(slot: number, before: View, after: View): readonly string[] | undefined {
  if (before.objectives === after.objectives && before.slots === after.slots) return []
  const [old, next] = [objectiveIn(before, slot), objectiveIn(after, slot)]
  return old?.settings === next?.settings ? changedKeys(old?.scores, next?.scores) : undefined
}
