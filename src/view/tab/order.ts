import { edited } from '../edit.js'
import { compareStrings, emptyRanking, foldCase } from '../ranking.js'
import type { TabEntry, TabPlace, View } from '../state.js'

const comparePlaces = (a: TabPlace, b: TabPlace): number =>
  b.listOrder - a.listOrder ||
  Number(a.spectator) - Number(b.spectator) ||
  compareStrings(a.team, b.team) ||
  compareStrings(a.name, b.name) ||
  // The game has no dependable order for a complete tie; this one is at least repeatable.
  compareStrings(a.uuid, b.uuid)

export const emptyTabOrder = emptyRanking<TabPlace, string>(comparePlaces)

function placeOf(view: View, player: TabEntry | undefined): TabPlace | undefined {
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

export const keepsPlace = (old: TabEntry, next: TabEntry): boolean =>
  old.profile === next.profile &&
  old.listed === next.listed &&
  old.listOrder === next.listOrder &&
  old.gameMode === next.gameMode

/** Brings these entries' places in the tab order from their state in `before` to that in `after`. */
export function reordered(before: View, after: View, uuids: Iterable<string>): View {
  let { tabOrder } = after
  for (const uuid of uuids) {
    const from = placeOf(before, before.players.get(uuid))
    const to = placeOf(after, after.players.get(uuid))
    if (from && to && comparePlaces(from, to) === 0) continue
    if (from) tabOrder = tabOrder.remove(from)
    if (to) tabOrder = tabOrder.insert(to, uuid)
  }
  return tabOrder === after.tabOrder ? after : edited(after, { tabOrder })
}

/** Whether an entry is listed, and before another. */
export function isAbove(view: View, player: TabEntry | undefined, other: TabEntry): boolean {
  const place = placeOf(view, player)
  const otherPlace = place && placeOf(view, other)
  return place !== undefined && (!otherPlace || comparePlaces(place, otherPlace) < 0)
}
