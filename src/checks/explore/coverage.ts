import { labelOf, type Move } from './moves.js'
import type { ExploreReport } from './report.js'
import type { Outcome } from './trial.js'

const advice: Readonly<Record<string, string>> = {
  nick: 'Give the players the permission, or name the command with --command or --dialect.',
  unnick: 'Name the command with --undo or --dialect.',
  vanish: 'Give the players the permission, and the viewer none to see through it.',
}

/** What a search has tried, and what of that the server carried out. */
export class Coverage {
  steps = 0
  sequences = 0
  unconfirmed = 0
  /** The kinds of move that the plugin has confirmed and not carried out. */
  readonly falselyConfirmed = new Set<string>()
  readonly #moves = new Map<string, { made: number; took: number }>()
  readonly #combinations = new Set<string>()

  note({ move, took, falseReply }: Outcome, played: readonly Move[]): void {
    if (falseReply !== undefined) this.falselyConfirmed.add(move.kind)
    const counts = this.#moves.get(labelOf(move)) ?? { made: 0, took: 0 }
    this.#moves.set(labelOf(move), { made: counts.made + 1, took: counts.took + Number(took) })
    this.steps++
    const latest = played.filter(({ kind }) => kind !== 'look').slice(-3)
    if (latest.length === 3)
      this.#combinations.add(latest.map((one) => `${one.player} ${labelOf(one)}`).join())
  }

  took(kind: string): boolean {
    return (this.#moves.get(kind)?.took ?? 0) > 0
  }

  /** A rule about a move that never worked has not been checked. */
  gaps(kinds: readonly string[]): string[] {
    return kinds
      .filter((kind) => !this.took(kind))
      .map((kind) => {
        if (!this.#moves.has(kind)) return `The search ended before its first ${kind}.`
        return `No ${kind} took effect. ${this.falselyConfirmed.has(kind) ? 'The plugin said that it did.' : advice[kind]}`
      })
  }

  report(durationMs: number): ExploreReport['coverage'] {
    const { steps, sequences, unconfirmed } = this
    return {
      durationMs,
      steps,
      sequences,
      combinations: this.#combinations.size,
      moves: Object.fromEntries(this.#moves),
      unconfirmed,
    }
  }
}
