import type { PlayerChange, Profile } from '../../protocol/updates.js'
import type { Component } from '../../text/component.js'
import { edited, editedIfDifferent } from '../edit.js'
import { withProblem } from '../problems.js'
import type { Rules } from '../rules.js'
import { keepIfSame, patched } from '../same.js'
import type { TabEntry, View } from '../state.js'
import { keepsPlace, reordered, withEntryInPlace } from './order.js'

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
  if (old && next && keepsPlace(old, next))
    return edited(view, { players, tabOrder: withEntryInPlace(view, next) })
  const uuidsByName = renamed(view.uuidsByName, uuid, old?.profile.name, next?.profile.name)
  return reordered(view, edited(view, { players, uuidsByName }), [uuid])
}

function unknownPlayer(view: View, uuid: string, at: number): View {
  if (!view.client.rules.unknownPlayerWarns) return view
  const message = `The player info of ${uuid} was updated, but the client has no such entry. Add the player before updating it, and stop once it is removed.`
  return withProblem(view, { rule: 'player-unknown', failure: 'warning', message }, at)
}

export function changePlayer(view: View, change: PlayerChange, at: number): View {
  const { uuid, profile } = change
  const known = view.players.get(uuid)
  if (profile) {
    const added = patched(afterAdd(known, uuid, profile, view.client.rules), {
      ...change,
      profile: undefined,
    })
    return withPlayer(view, uuid, known, keepIfSame(known, added))
  }
  return known ? withPlayer(view, uuid, known, patched(known, change)) : unknownPlayer(view, uuid, at)
}

export function removePlayer(view: View, uuid: string): View {
  return withPlayer(view, uuid, view.players.get(uuid), undefined)
}

export function setHeaderAndFooter(view: View, header: Component, footer: Component): View {
  return editedIfDifferent(view, {
    header: keepIfSame(view.header, header),
    footer: keepIfSame(view.footer, footer),
  })
}
