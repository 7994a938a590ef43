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

export const emptyTabOrder = emptyRanking<TabPlace, TabEntry>(comparePlaces)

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

/** The order after a change that cannot move the entry, such as a new list name or ping. */
export function withEntryInPlace(view: View, player: TabEntry): View['tabOrder'] {
  const place = placeOf(view, player)
  return place ? view.tabOrder.find(place).update(player) : view.tabOrder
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
    const player = after.players.get(uuid)
    const from = placeOf(before, before.players.get(uuid))
    const to = placeOf(after, player)
    if (from && to && player && comparePlaces(from, to) === 0) {
      tabOrder = tabOrder.find(from).update(player)
      continue
    }
    if (from) tabOrder = tabOrder.remove(from)
    if (to && player) tabOrder = tabOrder.insert(to, player)
  }
  return tabOrder === after.tabOrder ? after : edited(after, { tabOrder })
}
