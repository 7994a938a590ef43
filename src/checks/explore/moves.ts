import { seededRandom } from '../../practice/random.js'
import type { Plan } from './options.js'

export interface Move {
  /** `vanish` is a switch. In a `look`, the late viewer joins afresh. */
  readonly kind:
    | 'join'
    | 'quit'
    | 'nick'
    | 'unnick'
    | 'vanish'
    | 'chat'
    | 'whisper'
    | 'complete'
    | 'also'
    | 'console'
    | 'look'
  /** An index into the players. */
  readonly player: number
  /** The nick or the command. */
  readonly value?: string
}

export const look: Move = { kind: 'look', player: 0 }

/** These only bring out what is there, and change nothing. */
export const isProbe = ({ kind }: Move): boolean => ['look', 'chat', 'whisper', 'complete'].includes(kind)

export const labelOf = ({ kind, value = '' }: Move): string =>
  kind === 'also' ? value : kind === 'console' ? `console ${value}` : kind

/** What a player has been told to do. The server's answers play no part, so one seed gives one sequence. */
interface PlannedState {
  online: boolean
  joins: number
  nicks: number
  nick?: string
  vanished: boolean
  wasVanished: boolean
}

const movesInSequence = { least: 5, most: 10 }
/** A move with a higher cost comes round less often. */
const costOf = (move: Move): number => (isProbe(move) ? 2.5 : 1) * (move.player === 0 ? 1 : 3)

/** Makes random sequences, and prefers a move that it has not yet made in such a state, or after such moves. */
export class Planner {
  readonly #random: () => number
  readonly #tried = new Map<string, number>()
  #count = 0

  constructor(private readonly plan: Plan) {
    this.#random = seededRandom(plan.seed)
  }

  next(): Move[] {
    const states = this.plan.player.map((): PlannedState => ({
      online: false,
      joins: 0,
      nicks: 0,
      vanished: false,
      wasVanished: false,
    }))
    // A join can make a plugin send everything again, which would hide a fault. So some sequences look only at their end.
    const looksOften = this.#count++ % 3 !== 2
    const { least, most } = movesInSequence
    const length = least + Math.floor(this.#random() * (most - least + 1))
    const made: Move[] = []
    const moves: Move[] = []
    while (made.length <= length) {
      const move = made.length === 0 ? ({ kind: 'join', player: 0 } as const) : this.#choose(states, made)
      follow(states[move.player]!, move)
      made.push(move)
      moves.push(move)
      if (looksOften && made.length > 1 && !isProbe(move)) moves.push(look)
    }
    return moves.at(-1) === look ? moves : [...moves, look]
  }

  #choose(states: readonly PlannedState[], made: readonly Move[]): Move {
    const scored = states
      .flatMap((planned, player) =>
        this.#open(states, player).map((move) => ({ move, keys: keysOf(planned, made, move) })),
      )
      .map(({ move, keys }) => {
        const times = keys.reduce((sum, key) => sum + (this.#tried.get(key) ?? 0), 0)
        return { move, keys, score: (times + 0.25 + this.#random()) * costOf(move) }
      })
    const { move, keys } = scored.reduce((best, other) => (other.score < best.score ? other : best))
    for (const key of keys) this.#tried.set(key, (this.#tried.get(key) ?? 0) + 1)
    return move
  }

  #open(states: readonly PlannedState[], player: number): Move[] {
    const { plan } = this
    const planned = states[player]!
    if (!planned.online) return [{ kind: 'join', player }]
    const free = plan.nick.filter((nick) => states.every((other) => other.nick !== nick))
    const nick = free[Math.floor(this.#random() * free.length)]
    const kinds = [
      'quit',
      'chat',
      'whisper',
      'complete',
      planned.nick && 'unnick',
      plan.vanish && 'vanish',
    ] as const
    return [
      ...kinds.flatMap((kind) => (kind ? { kind, player } : [])),
      ...(nick === undefined ? [] : [{ kind: 'nick', player, value: nick } as const]),
      ...plan.also.map((value) => ({ kind: 'also', player, value }) as const),
      ...plan.console.map((value) => ({ kind: 'console', player, value }) as const),
    ]
  }
}

function keysOf(
  { joins, nicks, nick, vanished, wasVanished }: PlannedState,
  made: readonly Move[],
  move: Move,
): string[] {
  const label = `${move.player} ${labelOf(move)}`
  const state = [joins > 1, Math.min(nicks, 2), !!nick, vanished, wasVanished]
  const latest = made.filter((earlier) => !isProbe(earlier)).slice(-2)
  return [
    `${label} in ${state.join()}`,
    `${label} with ${nick ? Math.min(nicks, 2) : 0} ${vanished}`,
    `${label} after ${latest.map((one) => `${one.player} ${labelOf(one)}`).join()}`,
  ]
}

function follow(planned: PlannedState, { kind, value }: Move): void {
  if (kind === 'join') planned.joins++
  if (kind === 'join' || kind === 'quit') planned.online = kind === 'join'
  if (kind === 'nick') planned.nicks++
  if (kind === 'nick' || kind === 'unnick') planned.nick = value
  if (kind === 'vanish') planned.wasVanished = (planned.vanished = !planned.vanished) || planned.wasVanished
}

/** Without the moves of players who are not there, and the joins of those who are. */
export function playable(moves: readonly Move[]): Move[] {
  const online = new Set<number>()
  return moves.filter(({ kind, player }) => {
    if (kind === 'look') return true
    if (kind === 'join') return !online.has(player) && !!online.add(player)
    return kind === 'quit' ? online.delete(player) : online.has(player)
  })
}
