import { quoted } from '../../support/quoted.js'
import { edited } from '../edit.js'
import { withProblem } from '../problems.js'
import { compareStrings, emptyRanking, foldCase } from '../ranking.js'
import { same } from '../same.js'
import type { Objective, Score, View } from '../state.js'

export const emptyScoreRanking = emptyRanking<Score, Score>(
  (a, b) =>
    b.value - a.value ||
    compareStrings(foldCase(a.holder), foldCase(b.holder)) ||
    compareStrings(a.holder, b.holder),
)

/** The objective with one holder's score set, or taken away. */
export function withScore(objective: Objective, holder: string, score: Score | undefined): Objective {
  const old = objective.scores.get(holder)
  if (same(old, score)) return objective
  const scores = score ? objective.scores.set(holder, score) : objective.scores.delete(holder)
  if (holder.startsWith('#')) return { ...objective, scores }
  const rest = old ? objective.ranking.remove(old) : objective.ranking
  return { ...objective, scores, ranking: score ? rest.insert(score, score) : rest }
}

function changeScore(view: View, objective: Objective, holder: string, score?: Score): View {
  const next = withScore(objective, holder, score)
  return next === objective ? view : edited(view, { objectives: view.objectives.set(objective.name, next) })
}

function unknownObjective(view: View, name: string, holder: string, action: string, at: number): View {
  const message = `The score of ${quoted(holder)} was ${action} in the objective ${quoted(name)}, which the client does not have. Create the objective before its scores, and send none once it is removed.`
  return withProblem(view, { rule: 'score-unknown-objective', failure: 'warning', message }, at)
}

export function setScore(view: View, name: string, score: Score, at: number): View {
  const objective = view.objectives.get(name)
  if (objective) return changeScore(view, objective, score.holder, score)
  const warns = view.client.rules.scoreInUnknownObjectiveWarns
  return warns ? unknownObjective(view, name, score.holder, 'set', at) : view
}

export function resetScore(view: View, name: string | undefined, holder: string, at: number): View {
  const { rules } = view.client
  if (name !== undefined) {
    const objective = view.objectives.get(name)
    if (objective) return changeScore(view, objective, holder)
    if (rules.resetInUnknownObjectiveWarns) return unknownObjective(view, name, holder, 'reset', at)
    if (!rules.resetInUnknownObjectiveClearsAll) return view
  }
  return view.objectives.reduce((next, objective) => changeScore(next, objective, holder), view)
}
