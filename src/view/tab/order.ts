import { compareStrings, emptyRanking, foldCase, replaceRanked } from '../ranking.js'
import { same } from '../same.js'
import type { Player, TabPlace, View } from '../state.js'

export const emptyTabOrder = emptyRanking<TabPlace>(
  (a, b) =>
    b.listOrder - a.listOrder ||
    Number(a.spectator) - Number(b.spectator) ||
    compareStrings(a.team, b.team) ||
    compareStrings(a.name, b.name) ||
    // The game has no dependable order for a complete tie; this one is at least repeatable.
    compareStrings(a.uuid, b.uuid),
)

function placeOf(view: View, player: Player | undefined): TabPlace | undefined {
  if (!player?.listed) return undefined
  const { rules } = view.client
  const { name } = player.profile
  return {
    listOrder: rules.tabHasListOrder ? player.listOrder : 0,
    spectator: player.gameMode === 'spectator',
    team: view.teamNameByMember.get(name) ?? '',
    name: rules.tabFoldsNameCase ? foldCase(name) : name,
    uuid: player.uuid,
  }
}

/** Moves these entries from their places in `before` to their places in `after`. */
export function reordered(before: View, after: View, uuids: Iterable<string>): View {
  let { tabOrder } = after
  for (const uuid of uuids) {
    const old = placeOf(before, before.players.get(uuid))
    const next = placeOf(after, after.players.get(uuid))
    if (!same(old, next)) tabOrder = replaceRanked(tabOrder, old, next)
  }
  return tabOrder === after.tabOrder ? after : { ...after, tabOrder }
}
