import { Evaluation } from '../../placeholders/evaluation.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import type { Text } from '../../text/drawn.js'
import { tabOf } from '../../view/index.js'
import { type Comparison, skipped } from '../compare/checks.js'
import { plain } from '../compare/plain-text.js'
import { sortKeyIn } from './predict-order.js'
import { Painter, type Scene } from './scene.js'
import { areOrdered, compareKeys, teamNameLimit, teamNameOf } from './sorting.js'

const namesOf = (players: readonly PlaceholderPlayer[]): Text =>
  plain(players.map(({ name }) => name).join(', '))

/** Finds the first two rows that are surely the wrong way round. Ties and unknown values allow any order. */
export function checkOrder(scene: Scene): Comparison[] {
  const { teams, sorting, layouts } = scene.config
  if (!teams || !sorting) return []
  const limit = teamNameLimit - (layouts ? 1 : 0)
  // A client puts spectators last, whatever their teams.
  const seen = tabOf(scene.view).rows.flatMap(({ uuid, gameMode }) => {
    const player = scene.playerWith(uuid)
    const isSorted =
      player &&
      gameMode !== 'spectator' &&
      !new Painter(scene, new Evaluation({ open: true }), player).isOff(teams)
    return isSorted ? player : []
  })
  const orderOf = (one: PlaceholderPlayer, other: PlaceholderPlayer): ReturnType<typeof compareKeys> =>
    compareKeys(sortKeyIn(scene, one, true), sortKeyIn(scene, other, true), limit)

  // A stranger's key may be wholly unknown, and then has no order with any other.
  const keyed = seen
    .map((player) => ({ player, team: teamNameOf(sortKeyIn(scene, player, true), limit) }))
    .filter(({ team }) => team !== '')
  const firstPair = (isMeant: (upper: string, lower: string) => boolean): PlaceholderPlayer[] => {
    for (const [index, upper] of keyed.entries()) {
      const lower = keyed.find(
        ({ team }, at) => at > index && isMeant(upper.team, team) && areOrdered(upper.team, team),
      )
      if (lower) return [upper.player, lower.player]
    }
    return []
  }
  const [upper, lower] = firstPair((above, below) => above > below)
  const common = { subject: 'order', seen: namesOf(seen), via: [] }
  if (upper && lower) {
    const expected = namesOf(seen.toSorted((one, other) => orderOf(one, other)?.sign ?? 0))
    const note = `${lower.name} should be above ${upper.name}.`
    return [
      {
        ...common,
        status: 'differs',
        expected,
        ...(orderOf(upper, lower)?.by?.origin ?? sorting.origin),
        note,
      },
    ]
  }
  if (firstPair(() => true).length > 0)
    return [{ ...common, status: 'ok', expected: common.seen, ...sorting.origin }]
  return [
    skipped('order', sorting.origin, 'No two players in the list are known to differ in their sort keys.'),
  ]
}
