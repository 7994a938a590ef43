import { same } from './same.js'
import type { View } from './state.js'

/**
 * A view with some parts replaced. The parts are spelled out because V8 copies an object this wide several
 * times slower by spread, and gives the copies many hidden classes, which slows every reader too.
 */
export function edited(view: View, change: Partial<View>): View {
  const copy: View = {
    client: view.client,
    connection: view.connection,
    self: view.self,
    loading: view.loading,
    bundleOpen: view.bundleOpen,
    players: view.players,
    uuidsByName: view.uuidsByName,
    tabOrder: view.tabOrder,
    header: view.header,
    footer: view.footer,
    teams: view.teams,
    teamNameByMember: view.teamNameByMember,
    objectives: view.objectives,
    slots: view.slots,
    entities: view.entities,
    entityIdByUuid: view.entityIdByUuid,
    waypoints: view.waypoints,
    chat: view.chat,
    chatDeletions: view.chatDeletions,
    chatCompletions: view.chatCompletions,
    titles: view.titles,
    actionBar: view.actionBar,
    bossBars: view.bossBars,
    inventory: view.inventory,
    menu: view.menu,
    book: view.book,
    dialog: view.dialog,
    signPrompt: view.signPrompt,
    signs: view.signs,
    maps: view.maps,
    sounds: view.sounds,
    problems: view.problems,
    lastId: view.lastId,
  }
  return Object.assign(copy, change)
}

/** For parts that are plain data. Returns the view itself if they already have these values. */
export function editedIfDifferent(view: View, change: Partial<View>): View {
  const differs = Object.entries(change).some(([part, value]) => !same(view[part as keyof View], value))
  return differs ? edited(view, change) : view
}
