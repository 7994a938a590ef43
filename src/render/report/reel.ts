import type { Moment } from './report-types.js'

export interface Shot<State> {
  readonly at: Moment
  readonly state: State
}

const mostShots = 400
const mostPins = 200
/** The end is where a failure is, so it is never thinned. */
const wholeTail = 50

/** Keeps a bounded number of states from a run of any length: all of a short one, and an even sample of a long one. */
export class Reel<State> {
  #shots: Shot<State>[] = []
  /** Oldest first. */
  readonly #pinned = new Set<Shot<State>>()
  #stretchMs = 0

  add(at: Moment, state: State): void {
    this.#shots.push({ at, state })
    if (this.#shots.length > 2 * mostShots + this.#pinned.size) this.#thin()
  }

  /** Keeps the latest state whatever follows, because a step or a verdict refers to it. */
  pin(): void {
    const latest = this.#shots.at(-1)
    if (latest) this.#pinned.add(latest)
    const [oldest] = this.#pinned
    if (oldest && this.#pinned.size > mostPins) this.#pinned.delete(oldest)
  }

  get shots(): readonly Shot<State>[] {
    return this.#shots
  }

  /** Of each stretch of this length, only the last state may be left. 0 when none was dropped. */
  get stretchMs(): number {
    return this.#stretchMs
  }

  #thin(): void {
    for (let stretchMs = Math.max(1, this.#stretchMs); ; stretchMs *= 2) {
      const stretchOf = ({ at }: Shot<State>): number => Math.floor(at / stretchMs)
      this.#stretchMs = stretchMs
      this.#shots = this.#shots.filter((shot, index, all) => {
        const next = all[index + 1]
        const isTail = !next || index >= all.length - wholeTail
        return isTail || this.#pinned.has(shot) || stretchOf(shot) !== stretchOf(next)
      })
      if (this.#shots.length <= mostShots + this.#pinned.size) return
    }
  }
}
