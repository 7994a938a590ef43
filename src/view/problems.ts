import type { Rejection } from '../protocol/updates.js'
import { edited } from './edit.js'
import { memoised } from './memo.js'
import type { Problem } from './snapshot-types.js'
import type { NotedProblem, View } from './state.js'

/** The rules that only the client's state can show to be broken. Users allow rules by these ids. */
export const stateRuleIds = [
  'team-duplicate',
  'team-unknown',
  'team-leave-non-member',
  'objective-duplicate',
  'objective-unknown',
  'score-unknown-objective',
  'display-slot-invalid',
  'player-unknown',
  'spawn-without-player-info',
  'entity-uuid-duplicate',
  'passengers-unknown-vehicle',
  'waypoint-unknown',
  'boss-bar-unknown',
  'chat-unknown-sender',
  'chat-no-session',
  'chat-index-out-of-order',
  'respawn-stuck-loading',
] as const

export interface Fault extends Pick<Rejection, 'failure' | 'message'> {
  readonly rule: (typeof stateRuleIds)[number]
}

const keptProblems = 100

function effectOf({ client: { rules }, connection }: View, failure: Fault['failure']): Problem['effect'] {
  if (failure === 'decode') return 'disconnect'
  if (failure !== 'throw') return failure
  const strict = rules.throwsDisconnect || (rules.throwsMayDisconnect && connection.strictErrors)
  return strict ? 'disconnect' : 'error'
}

/** The oldest of the mildest, so that a flood of warnings cannot push out a disconnect. */
function leastNeeded(problems: readonly NotedProblem[]): NotedProblem | undefined {
  const oldest = (effect: Problem['effect']): NotedProblem | undefined =>
    problems.find((problem) => problem.effect === effect)
  return oldest('warning') ?? oldest('error') ?? problems[0]
}

export function withProblem(view: View, { rule, failure, message }: Fault | Rejection, at: number): View {
  const earlier = view.problems.find((problem) => problem.rule === rule && problem.message === message)
  const dropped = earlier ?? (view.problems.length >= keptProblems ? leastNeeded(view.problems) : undefined)
  const id = view.lastId + 1
  const noted = { id, at, rule, effect: effectOf(view, failure), message, count: (earlier?.count ?? 0) + 1 }
  return edited(view, {
    lastId: id,
    problems: [...view.problems.filter((problem) => problem !== dropped), noted],
  })
}

/** Up to 100 problems, oldest first. */
export const problemsOf = (view: View): readonly NotedProblem[] => view.problems

export const plainProblemsOf = memoised(
  (view) => [view.problems],
  (view): readonly Problem[] => view.problems.map(({ rule, effect, message }) => ({ rule, effect, message })),
)
