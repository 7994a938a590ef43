import { changedKeys, type Difference, differencesIn, nothing } from './map-diff.js'
import { objectiveIn } from './scoreboard/objectives.js'
import type { Entity, TabEntry, Team, View } from './state.js'

/** What differs between two views of one connection. Each answer is worked out once, for all who follow it. */
export class Changes {
  #players: readonly Difference<string, TabEntry>[] | undefined
  #entities: readonly Difference<number, Entity>[] | undefined
  #teams: readonly Difference<string, Team>[] | undefined
  #moved: readonly string[] | undefined
  #restyled: readonly string[] | undefined

  constructor(
    readonly before: View,
    readonly after: View,
  ) {}

  get players(): readonly Difference<string, TabEntry>[] {
    return (this.#players ??= differencesIn(this.before.players, this.after.players))
  }

  get entities(): readonly Difference<number, Entity>[] {
    return (this.#entities ??= differencesIn(this.before.entities, this.after.entities))
  }

  get teams(): readonly Difference<string, Team>[] {
    return (this.#teams ??= differencesIn(this.before.teams, this.after.teams))
  }

  /** The members who have joined or left a team. */
  get moved(): readonly string[] {
    return (this.#moved ??= changedKeys(this.before.teamNameByMember, this.after.teamNameByMember))
  }

  /** Those, and the members of teams that have other settings. */
  get restyled(): readonly string[] {
    if (this.#restyled) return this.#restyled
    if (this.teams.length === 0) return this.moved
    const members = [...this.moved]
    for (const [, old, next] of this.teams)
      if (old && next && old.settings !== next.settings)
        next.members.forEach((member) => members.push(member))
    return (this.#restyled = members)
  }

  /** The holders whose score in a display slot differs. Undefined if every score there may be drawn otherwise. */
  rescoredIn(slot: number): readonly string[] | undefined {
    const { before, after } = this
    if (before.objectives === after.objectives && before.slots === after.slots) return nothing
    const old = objectiveIn(before, slot)
    const next = objectiveIn(after, slot)
    return old?.settings === next?.settings ? changedKeys(old?.scores, next?.scores) : undefined
  }
}

export function changesBetween(before: View, after: View): Changes {
  const { memos } = after.client
  let changes = memos.get(Changes) as Changes | undefined
  if (changes?.before !== before || changes.after !== after)
    memos.set(Changes, (changes = new Changes(before, after)))
  return changes
}
