import type { ObjectiveSettings, TeamSettings } from '../../protocol/updates.js'
import { text } from '../../text/component.js'
import { nametagsOf } from '../entities/nametags.js'
import { memoised, memoisedEach } from '../memo.js'
import { topOf } from '../ranking.js'
import type { Sidebar } from '../snapshot-types.js'
import type { Objective, Score, View } from '../state.js'
import { tabOf } from '../tab/read.js'
import { drawFor, drawOnce } from '../text/draw.js'
import { formattedScore } from './number-format.js'
import { objectiveIn, slots } from './objectives.js'
import { withScore } from './scores.js'
import { teamColor, teamFormatted } from './team-format.js'
import { teamOf } from './teams.js'

const maxLines = 15

function sidebarObjective(view: View): Objective | undefined {
  const team = teamOf(view, view.self.profile.name)?.settings
  const forTeam =
    team && teamColor(team) ? objectiveIn(view, slots.firstTeamSidebar + team.colorId) : undefined
  return forTeam ?? objectiveIn(view, slots.sidebar)
}

function createsScoresIn(view: View, objective: Objective | undefined, slot: number): boolean {
  return (
    view.client.rules.drawingCreatesScores && objective !== undefined && objectiveIn(view, slot) === objective
  )
}

/** The objective with a 0 for each player whose missing score is being drawn elsewhere. */
function withDrawnZeroes(view: View, objective: Objective): Objective {
  const holders: string[] = []
  if (createsScoresIn(view, objective, slots.list)) {
    holders.push(...tabOf(view).rows.map((row) => row.profileName))
  }
  if (createsScoresIn(view, objective, slots.belowName)) {
    for (const { entityId, belowName } of nametagsOf(view)) {
      const profile = view.entities.get(entityId)?.profile
      if (profile && belowName) holders.push(profile.name)
    }
  }
  return holders
    .filter((holder) => !objective.scores.has(holder))
    .reduce((next, holder) => withScore(next, holder, { holder, value: 0 }), objective)
}

function drawnScores(view: View, { scores, ranking }: Objective): Score[] {
  const overfull = view.client.rules.hiddenHoldersCostLines && ranking.length > maxLines
  const count = overfull ? maxLines - (scores.size - ranking.length) : maxLines
  return topOf(ranking, count)
}

const drawLine = memoisedEach(
  (client, score: Score, team: TeamSettings | undefined, objective: ObjectiveSettings) => {
    const number = drawFor(client, formattedScore(objective, score, { color: 'red' }))
    return {
      text: drawFor(client, teamFormatted(client, team, score.displayName ?? text(score.holder))),
      score: number.plain === '' ? null : number,
    }
  },
)

export const sidebarOf = memoised(
  (view) => {
    const objective = sidebarObjective(view)
    return [
      objective,
      view.teams,
      createsScoresIn(view, objective, slots.list) && tabOf(view),
      createsScoresIn(view, objective, slots.belowName) && nametagsOf(view),
    ]
  },
  (view): Sidebar | null => {
    const { client } = view
    const objective = sidebarObjective(view)
    if (!objective) return null
    const lines = drawnScores(view, withDrawnZeroes(view, objective)).map((score) =>
      drawLine(client, score, teamOf(view, score.holder)?.settings, objective.settings),
    )
    if (lines.length === 0 && !client.rules.emptySidebarShowsTitle) return null
    return { title: drawOnce(client, objective.settings.title), lines }
  },
)
