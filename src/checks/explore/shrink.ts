import { isProbe, type Move, playable } from './moves.js'

/** The simpler sequences to try, the boldest first. */
function* simplerThan(moves: readonly Move[]): Generator<Move[]> {
  const last = moves.length - 1
  const without = (...places: number[]): Move[] => moves.filter((_, at) => !places.includes(at))
  for (const player of [moves[last]?.player, 0, 1])
    yield moves
      .filter((move) => move.kind === 'look' || move.player === player)
      .map((move) => ({ ...move, player: 0 }))
  yield moves.filter((move, at) => at === last || !isProbe(move))
  const lastLook = moves.findLastIndex(({ kind }) => kind === 'look')
  yield moves.filter((move, at) => at === last || at === lastLook || !isProbe(move))
  // A fault's cause tends to lie just before it.
  for (let kept = 2; kept < last - 1; kept += 2) yield [...moves.slice(0, 1), ...moves.slice(-kept)]
  const undoing: Partial<Record<Move['kind'], Move['kind']>> = { quit: 'join', vanish: 'vanish' }
  for (const [at, { kind, player }] of moves.entries()) {
    const partner = moves.findIndex(
      (other, later) => later > at && other.player === player && other.kind === undoing[kind],
    )
    if (partner >= 0) yield without(at, partner)
    yield without(at)
  }
}

const sizeOf = (moves: readonly Move[]): number =>
  moves.length + moves.filter(({ player }) => player > 0).length / 100

/**
 * Leaves out moves for as long as the fault still shows. `attempt` plays a sequence, and gives the moves up to the
 * fault if it came.
 */
export async function shrink<Reproduction extends { readonly moves: readonly Move[] }>(
  found: Reproduction,
  attempt: (moves: readonly Move[]) => Promise<Reproduction | undefined>,
  isOver: () => boolean,
): Promise<Reproduction> {
  const tried = new Set<string>()
  for (let best = found, before; ;) {
    before = best
    for (const candidate of simplerThan(best.moves)) {
      const moves = playable(candidate)
      const key = JSON.stringify(moves)
      if (isOver()) return best
      if (tried.has(key) || sizeOf(moves) >= sizeOf(best.moves) || !moves.some(({ kind }) => kind === 'join'))
        continue
      tried.add(key)
      best = (await attempt(moves)) ?? best
      if (best !== before) break
    }
    if (best === before) return best
  }
}
