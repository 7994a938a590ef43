import { Evaluation, type EvaluationOptions, type Verdict } from '../../placeholders/evaluation.js'
import { align, type Expected, isCloser, type Outcome, type SeenItem } from './items.js'

/** One way in which the server may have evaluated a part, beside what was seen. */
export interface Attempt extends Outcome {
  readonly evaluation: Evaluation
  /** Undefined when the config leaves the part to the server. */
  readonly expected: Expected | undefined
  readonly chosen: ReadonlyMap<string, number>
}

export type Predict = (evaluation: Evaluation) => Expected | undefined

export interface SearchOptions extends EvaluationOptions {
  /** The option to try first, by the key of a choice. Those after it come next. */
  readonly likeliest?: ReadonlyMap<string, number>
}

// The first descent is greedy and nearly always right. This bounds the search for a better one.
const mostRetries = 500
const mostReversals = 24

/**
 * Finds the frames and unknown outcomes that come closest to what was seen. Open choices are wildcards,
 * so they are settled one at a time, and three animations cost the sum of their frames, not the product.
 */
export function closestAttempt(
  predict: Predict,
  seen: readonly SeenItem[],
  given: SearchOptions = {},
): Attempt {
  let best: Attempt | undefined
  let retries = 0

  function attempt(chosen: ReadonlyMap<string, number>): Attempt {
    if (best) retries++
    const evaluation = new Evaluation({ ...given, open: true, chosen })
    const expected = predict(evaluation)
    const { pairings, failures, distance, agreed } = expected
      ? align(expected, seen)
      : { pairings: [], failures: 0, distance: 0, agreed: 0 }
    return { pairings, failures, distance, agreed, evaluation, expected, chosen }
  }

  function explore(current: Attempt): void {
    const { guessed, deferred } = current.evaluation
    const choice = guessed ?? deferred
    if (!choice) {
      if (!best || isCloser(current, best)) best = current
      return
    }
    // Settling a wildcard cannot undo a failure, though another guess can.
    if (best && (retries > mostRetries || best.failures <= (guessed ? 0 : current.failures))) return
    const options: Attempt[] = []
    for (let step = 0; step < choice.options; step++) {
      const option = ((given.likeliest?.get(choice.key) ?? 0) + step) % choice.options
      const next = attempt(new Map(current.chosen).set(choice.key, option))
      if (next.failures > 0) options.push(next)
      else explore(next)
      if (best?.failures === 0) return
    }
    options
      .sort((one, other) => one.failures - other.failures || one.distance - other.distance)
      .forEach(explore)
  }

  const first = attempt(given.chosen ?? new Map())
  explore(first)
  return best ?? first
}

/** The verdict, if there is one, whose reversal makes a failed attempt match. */
export function verdictAtFault(
  predict: Predict,
  seen: readonly SeenItem[],
  failed: Attempt,
  mayBlame: (key: string) => boolean,
): Verdict | undefined {
  return [...failed.evaluation.verdicts.values()].slice(0, mostReversals).find(({ key }) => {
    const { expected, failures, agreed } = closestAttempt(predict, seen, { reversed: key })
    return expected !== undefined && failures === 0 && agreed >= failed.agreed && mayBlame(key)
  })
}
