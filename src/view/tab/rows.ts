import { entityByUuid } from '../entities/lookup.js'
import { memoised } from '../memo.js'
import { topOf } from '../ranking.js'
import { objectiveIn, slots } from '../scoreboard/objectives.js'
import { teamOf } from '../scoreboard/teams.js'
import type { TabRow } from '../snapshot-types.js'
import type { Objective, Player, Score, Team, View } from '../state.js'
import { drawRow } from './draw-row.js'

const maxRows = 80

/** A row with all that it was drawn from. */
interface Drawn {
  readonly player: Player
  readonly team: Team['settings'] | undefined
  readonly objective: Objective['settings'] | undefined
  readonly score: Score | undefined
  readonly hat: boolean
  readonly row: TabRow
}

/** The parts of the view that rows draw on, beside their own entries. */
interface Sources {
  readonly teams: View['teams']
  readonly objective: Objective | undefined
  readonly hatWearers: View['entities'] | undefined
  readonly self: View['self']
}

function sourcesOf(view: View): Sources {
  const { teams, entities, self, client } = view
  const hatWearers = client.rules.hatFollowsEntry ? undefined : entities
  return { teams, objective: objectiveIn(view, slots.list), hatWearers, self }
}

function teamFor(view: View, { listName, profile }: Player): Drawn['team'] {
  return listName ? undefined : teamOf(view, profile.name)?.settings
}

function hatFor(view: View, { hat, uuid }: Player): boolean {
  return view.client.rules.hatFollowsEntry ? hat : entityByUuid(view, uuid)?.data.hat === true
}

function drawn(view: View, player: Player, listObjective: Objective | undefined): Drawn {
  const team = teamFor(view, player)
  const objective = listObjective?.settings
  const score = listObjective?.scores.get(player.profile.name)
  const hat = hatFor(view, player)
  const row = drawRow(view.client, player, team, objective, score, hat, player.uuid === view.self.uuid)
  return { player, team, objective, score, hat, row }
}

/** A wait reads all 80 rows after every packet, so this looks a thing up only if its source has changed. */
function stillHolds(view: View, old: Drawn, before: Sources, now: Sources): boolean {
  const { player } = old
  if (now.teams !== before.teams && teamFor(view, player) !== old.team) return false
  if (now.objective !== before.objective) {
    if (now.objective?.settings !== old.objective) return false
    if (now.objective?.scores.get(player.profile.name) !== old.score) return false
  }
  if (now.hatWearers === before.hatWearers && now.self === before.self) return true
  return now.self.uuid === before.self.uuid && hatFor(view, player) === old.hat
}

export const rowsOf = memoised(
  (view) => {
    const { teams, objective, hatWearers, self } = sourcesOf(view)
    return [view.tabOrder, teams, objective, hatWearers, self]
  },
  (view): readonly TabRow[] => {
    const { memos } = view.client
    const last = memos.get(stillHolds) as { sources: Sources; rows: readonly Drawn[] } | undefined
    const sources = sourcesOf(view)
    const rows = topOf(view.tabOrder, maxRows).map((player, index) => {
      const old = last?.rows[index]
      const holds = last && old?.player === player && stillHolds(view, old, last.sources, sources)
      return holds ? old : drawn(view, player, sources.objective)
    })
    memos.set(stillHolds, { sources, rows })
    return rows.map(({ row }) => row)
  },
)

/** One entry's row, or null if it is absent or unlisted. An entry past the 80th has a row here, but not in `tabOf`. */
export function tabRowOf(view: View, uuid: string): TabRow | null {
  const player = view.players.get(uuid)
  return player?.listed ? drawn(view, player, objectiveIn(view, slots.list)).row : null
}
