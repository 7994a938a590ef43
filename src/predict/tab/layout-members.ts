import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import { onceFor } from '../../support/once-for.js'
import type { Layout, LayoutGroup } from './config-types.js'
import { sortedPlayers, sortKeyIn } from './predict-order.js'
import { Painter, type Scene } from './scene.js'
import { teamNameOf } from './sorting.js'

/** A player whom a group of a layout may claim. */
export interface Member {
  readonly player: PlaceholderPlayer
  /** False when an unknown value decides. */
  readonly certain: boolean
  /** The first and last place in the group that the player can have, by what is known of the sort keys. */
  readonly earliest: number
  readonly latest: number
}

/** Past this many players a group is worked out once for all its slots, and no condition of it gets the blame. */
const largeLobby = 100
const keptMembers = onceFor<Scene, Map<LayoutGroup, readonly Member[]>>(() => new Map())

/** In the order of their sort keys. */
export function membersOf(
  { scene, evaluation }: Painter,
  layout: Layout,
  group: LayoutGroup,
): readonly Member[] {
  const kept = keptMembers(scene).get(group)
  if (kept) return kept
  const earlier = layout.groups.slice(0, layout.groups.indexOf(group))
  const claimed = sortedPlayers(scene, scene.network(), evaluation.open, Infinity).flatMap((player) => {
    const { expansion } = new Painter(scene, evaluation, player)
    const meets = ({ condition }: LayoutGroup): boolean | undefined =>
      !condition || expansion.judge(condition)
    const taken = earlier.map(meets)
    const belongs = taken.includes(true) ? false : meets(group)
    const key = teamNameOf(sortKeyIn(scene, player, evaluation.open), Infinity)
    return belongs === false ? [] : { player, key, certain: belongs === true && !taken.includes(undefined) }
  })
  const members = evaluation.open
    ? withPlaces(claimed)
    : claimed.map((member, place) => ({ ...member, earliest: place, latest: place }))
  if (scene.network().length > largeLobby) keptMembers(scene).set(group, members)
  return members
}

/** A key stops at its first unknown value, so two keys have no known order when one is the start of the other. */
function withPlaces(
  sorted: readonly { player: PlaceholderPlayer; key: string; certain: boolean }[],
): Member[] {
  const certainWith = new Map<string, number>()
  const lastStartingWith = new Map<string, number>()
  const startsOf = (key: string): string[] =>
    Array.from({ length: key.length + 1 }, (_, end) => key.slice(0, end))
  for (const [place, { key }] of sorted.entries())
    for (const start of startsOf(key)) lastStartingWith.set(start, place)
  let certainBefore = 0
  return sorted.map(({ player, key, certain }) => {
    const undecided = startsOf(key).reduce((sum, start) => sum + (certainWith.get(start) ?? 0), 0)
    const earliest = certainBefore - undecided
    certainBefore += Number(certain)
    certainWith.set(key, (certainWith.get(key) ?? 0) + Number(certain))
    return { player, certain, earliest, latest: lastStartingWith.get(key) ?? 0 }
  })
}
