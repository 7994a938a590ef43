import type { RunTime } from './report-types.js'

export interface Sample<State> {
  readonly at: RunTime
  readonly state: State
}

const mostSamples = 400
const mostPins = 200
/** The end is where a failure is, so it is never thinned. */
const wholeTail = 50

/** Keeps a bounded number of states from a run of any length: all of a short one, and an even sample of a long one. */
export class Sampler<State> {
  #samples: Sample<State>[] = []
  /** Oldest first. */
  readonly #pinned = new Set<Sample<State>>()
  #stretchMs = 0

  add(at: RunTime, state: State): void {
    this.#samples.push({ at, state })
    if (this.#samples.length > 2 * mostSamples + this.#pinned.size) this.#thin()
  }

  /** Keeps the latest state whatever follows, because a step or a verdict refers to it. */
  pin(): void {
    const latest = this.#samples.at(-1)
    if (latest) this.#pinned.add(latest)
    const [oldest] = this.#pinned
    if (oldest && this.#pinned.size > mostPins) this.#pinned.delete(oldest)
  }

  get samples(): readonly Sample<State>[] {
    return this.#samples
  }

  /** Of each stretch of this length, only the last state may be left. 0 when none was dropped. */
  get stretchMs(): number {
    return this.#stretchMs
  }

  #thin(): void {
    for (let stretchMs = Math.max(1, this.#stretchMs); ; stretchMs *= 2) {
      const stretchOf = ({ at }: Sample<State>): number => Math.floor(at / stretchMs)
      this.#stretchMs = stretchMs
      this.#samples = this.#samples.filter((sample, index, all) => {
        const next = all[index + 1]
        const isTail = !next || index >= all.length - wholeTail
        return isTail || this.#pinned.has(sample) || stretchOf(sample) !== stretchOf(next)
      })
      if (this.#samples.length <= mostSamples + this.#pinned.size) return
    }
  }
}
