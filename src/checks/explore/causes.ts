import { surfaceRows } from '../../surfaces/table.js'
import type { Breach } from './breach.js'
import { labelOf, type Move } from './moves.js'

/** What has to be done for a fault to show, from the side of the player whom it is about. */
function recipeOf(moves: readonly Move[], player: number, isLoose: boolean): string[] {
  return moves
    .filter(({ kind }) => kind !== 'look')
    .map((move) => {
      // To a plugin an unnick is mostly one more change of name.
      const label = isLoose && move.kind === 'unnick' ? 'nick' : labelOf(move)
      return move.player === player ? label : `other ${label}`
    })
}

function holdsInOrder(whole: readonly string[], part: readonly string[]): boolean {
  let found = 0
  for (const item of whole) if (item === part[found]) found++
  return found >= part.length
}

const keysOf = ({ rule, faults }: Breach): string[] => faults.map(({ aspect }) => `${rule}:${aspect}`)

/** The name of a leak on this surface, unless it is one where each player has a line of their own. */
const sharedLeakOn = (aspect: string): string =>
  surfaceRows.find(({ name }) => name === aspect && name !== 'tab')?.leak?.name ?? ''

/** The shortest way to one bug, with all that the bug is known to break. */
export class Cause {
  /** Each is `rule:aspect`. */
  readonly breaks: Set<string>

  constructor(
    private readonly moves: readonly Move[],
    private readonly breach: Breach,
    /** The leaks of a plain nick are there all the time, and say nothing of what else is wrong in the same place. */
    readonly isPlainLeak = false,
  ) {
    this.breaks = new Set(keysOf(breach))
  }

  /** Whether these moves take in those of the cause. */
  isIn(moves: readonly Move[], player: number): boolean {
    return (
      this.isPlainLeak ||
      holdsInOrder(recipeOf(moves, player, true), recipeOf(this.moves, this.breach.player, true))
    )
  }

  /** Takes in another shortest way if it is to the same bug, and says whether it was. */
  absorbs(moves: readonly Move[], breach: Breach): boolean {
    const aspects = [...this.breaks].map((key) => key.slice(key.indexOf(':') + 1))
    const [own, other] = [
      recipeOf(this.moves, this.breach.player, false),
      recipeOf(moves, breach.player, false),
    ]
    const isAlike =
      own.join() === other.join() ||
      (breach.rule === this.breach.rule && !this.isPlainLeak && this.isIn(moves, breach.player))
    const overlaps = breach.faults.some(({ aspect }) => aspects.includes(aspect))
    // A line that names whoever is nicked still does so when they have vanished.
    const isSameLine =
      this.isPlainLeak &&
      breach.rule === 'gone' &&
      other.includes('nick') &&
      breach.faults.every(({ aspect }) => aspects.includes(sharedLeakOn(aspect)))
    if (!isSameLine && !(isAlike && overlaps)) return false
    for (const key of keysOf(breach)) this.breaks.add(key)
    return true
  }
}

/** Leaves out of one sequence's breaches what the known causes explain. */
export class Explained {
  /** What a known bug has spoilt stays spoilt, whichever rule looks at it. */
  readonly #spoilt = new Set<string>()

  constructor(private readonly causes: readonly Cause[]) {}

  /** The aspects of each breach that are news. */
  news(breaches: readonly Breach[], moves: readonly Move[]): Breach[] {
    const causesOf = ({ rule, player }: Breach, aspect: string): Cause[] =>
      this.causes.filter((cause) => cause.breaks.has(`${rule}:${aspect}`) && cause.isIn(moves, player))
    for (const breach of breaches)
      for (const { aspect } of breach.faults)
        if (causesOf(breach, aspect).some(({ isPlainLeak }) => !isPlainLeak))
          this.#spoilt.add(`${breach.player} ${aspect}`)
    return breaches
      .map((breach) => ({
        ...breach,
        faults: breach.faults.filter(
          ({ aspect }) =>
            causesOf(breach, aspect).length === 0 && !this.#spoilt.has(`${breach.player} ${aspect}`),
        ),
      }))
      .filter(({ faults }) => faults.length > 0)
  }
}
