import type { Visit } from '../../recording/playback.js'
import { problemsOf, type Problem } from '../../view/index.js'

export interface FoundProblem extends Problem {
  readonly viewer: string
  /** When it first happened, in milliseconds since 1970. */
  readonly at: number
  count: number
}

const mostWarnings = 1000
const mostProblems = 2000

/** The problems of a whole recording. A view keeps only its latest, and a reconnect forgets them. */
export class ProblemList {
  leftOut = 0
  readonly #found = new Map<string, FoundProblem>()

  get problems(): FoundProblem[] {
    return [...this.#found.values()]
  }

  follow(
    { name, observer }: Pick<Visit, 'name' | 'observer'>,
    onFirst?: (problem: FoundProblem) => void,
  ): void {
    observer.onFrame((view, { before }) => {
      if (problemsOf(view) === problemsOf(before)) return
      for (const { id, at, rule, effect, message, count } of problemsOf(view)) {
        if (id <= before.lastId) continue
        const counted = problemsOf(before).find((old) => old.rule === rule && old.message === message)?.count
        const times = Math.max(1, count - (counted ?? 0))
        const key = JSON.stringify([name, rule, message])
        const known = this.#found.get(key)
        if (known) known.count += times
        else if (this.#found.size >= (effect === 'warning' ? mostWarnings : mostProblems))
          this.leftOut += times
        else {
          const problem = { viewer: name, at, rule, effect, message, count: times }
          this.#found.set(key, problem)
          onFirst?.(problem)
        }
      }
    })
  }
}
