import type { PlayerChange, Profile } from '../../protocol/updates.js'
import type { Component } from '../../text/component.js'
import { edited } from '../edit.js'
import { withProblem } from '../problems.js'
import type { Rules } from '../rules.js'
import { keepIfSame } from '../same.js'
import type { TabEntry, View } from '../state.js'
import { sameComponent } from '../text/same-component.js'
import { keepsPlace, reordered } from './order.js'

function afterAdd(known: TabEntry | undefined, uuid: string, profile: Profile, rules: Rules): TabEntry {
  const fresh: TabEntry = {
    uuid,
    profile,
    gameMode: 'survival',
    ping: 0,
    listName: null,
    listed: !rules.entriesStartUnlisted,
    listOrder: 0,
    hat: true,
    hasChatSession: false,
  }
  if (!known || rules.reAddReplacesEntry) return fresh
  // Taking the new name here would hide a leak: a real client still has the old one.
  return rules.reAddOverwritesFields ? { ...fresh, profile: known.profile } : known
}

function renamed(index: View['uuidsByName'], uuid: string, from?: string, to?: string): View['uuidsByName'] {
  if (from === to) return index
  let next = index
  if (from !== undefined) {
    const rest = index.get(from)?.filter((other) => other !== uuid)
    next = rest?.length ? index.set(from, rest) : index.delete(from)
  }
  return to === undefined ? next : next.set(to, (next.get(to) ?? []).concat(uuid))
}

function withPlayer(view: View, uuid: string, old: TabEntry | undefined, next: TabEntry | undefined): View {
  if (old === next) return view
  const players = next ? view.players.set(uuid, next) : view.players.delete(uuid)
  if (old && next && keepsPlace(old, next)) return edited(view, { players })
  const uuidsByName = renamed(view.uuidsByName, uuid, old?.profile.name, next?.profile.name)
  return reordered(view, edited(view, { players, uuidsByName }), [uuid])
}

function unknownPlayer(view: View, uuid: string, at: number): View {
  if (!view.client.rules.unknownPlayerWarns) return view
  const message = `The player info of ${uuid} was updated, but the client has no such entry. Add the player before updating it, and stop once it is removed.`
  return withProblem(view, { rule: 'player-unknown', failure: 'warning', message }, at)
}

/** The entry itself if the change is no news. The fields are spelled out for the reason that `edited` gives. */
function changed(old: TabEntry, change: PlayerChange): TabEntry {
  const { gameMode = old.gameMode, ping = old.ping, listed = old.listed, listOrder = old.listOrder } = change
  const { hat = old.hat, hasChatSession = old.hasChatSession } = change
  const keepsName = change.listName === undefined || sameComponent(old.listName, change.listName)
  const listName = keepsName ? old.listName : change.listName
  const keepsLook = keepsName && ping === old.ping && hat === old.hat && hasChatSession === old.hasChatSession
  if (keepsLook && gameMode === old.gameMode && listed === old.listed && listOrder === old.listOrder)
    return old
  const { uuid, profile } = old
  return { uuid, profile, gameMode, ping, listName, listed, listOrder, hat, hasChatSession }
}

function changePlayer(view: View, change: PlayerChange, at: number): View {
  const { uuid, profile } = change
  const known = view.players.get(uuid)
  if (profile) {
    const added = changed(afterAdd(known, uuid, profile, view.client.rules), change)
    return withPlayer(view, uuid, known, keepIfSame(known, added))
  }
  return known ? withPlayer(view, uuid, known, changed(known, change)) : unknownPlayer(view, uuid, at)
}

export function changePlayers(
  view: View,
  { changes }: { changes: readonly PlayerChange[] },
  at: number,
): View {
  let next = view
  for (const change of changes) next = changePlayer(next, change, at)
  return next
}

export function removePlayer(view: View, uuid: string): View {
  return withPlayer(view, uuid, view.players.get(uuid), undefined)
}

export function setHeaderAndFooter(view: View, header: Component, footer: Component): View {
  const [keepsHeader, keepsFooter] = [sameComponent(view.header, header), sameComponent(view.footer, footer)]
  if (keepsHeader && keepsFooter) return view
  return edited(view, {
    header: keepsHeader ? view.header : header,
    footer: keepsFooter ? view.footer : footer,
  })
}
