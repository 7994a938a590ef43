import { holdsOn, type VersionRule } from '../../support/game-version.js'
import { quoted } from '../../support/quoted.js'
import {
  changedMembers,
  type Changes,
  cursorOver,
  differencesIn,
  drawListName,
  Follower,
  idsKnownAs,
  keysWhere,
  nothing,
  slots,
  type Team,
  theWhole,
  type View,
} from '../../view/index.js'
import { drawFor } from '../../view/text/draw.js'
import type { Clue, LeakSurface } from './leak.js'
import type { Secret } from './secret.js'
import { searchOf, type StateSearch } from './state-search.js'

const completesProfileNames: VersionRule = {
  since: '1.13',
  why: 'The client completes names in chat from its tab entries.',
}

const hidden = (surface: LeakSurface, evidence: string, ...repeats: LeakSurface[]): Clue => ({
  surface,
  visible: false,
  evidence,
  repeats,
})

/** The searches of what a client holds and does not draw. */
export function searchesOffScreen(secret: Secret): StateSearch[] {
  const over = <Key extends string | number>(
    changed: (changes: Changes) => readonly Key[],
    leaksIn: (secret: Secret, view: View, key: Key) => Iterable<Clue>,
  ): StateSearch => searchOf(cursorOver(changed), (view, key) => leaksIn(secret, view, key))
  return [
    over(newProfiles, leaksInProfile),
    over(newListNames, leaksInListName),
    over(newSpawns, leaksInSpawn),
    over(({ moved }) => moved, leaksInMember),
    over((changes) => newTeams(secret, changes), leaksInTeam),
    scoreSearch(secret),
    over(
      ({ before, after }) => changedMembers(before.chatCompletions, after.chatCompletions),
      leaksInCompletion,
    ),
    over(
      ({ before, after }) => keysWhere('id', differencesIn(before.waypoints, after.waypoints)),
      leaksInWaypoint,
    ),
  ]
}

const newProfiles = ({ players }: Changes): readonly string[] => keysWhere('profile', players)

function* leaksInProfile(secret: Secret, view: View, uuid: string): Generator<Clue> {
  const profile = view.players.get(uuid)?.profile
  if (!profile) return
  const entry = (): string => `the tab entry ${quoted(profile.name)}`
  if (secret.isIn(profile.name))
    yield {
      surface: 'profile',
      visible: holdsOn(completesProfileNames, view.client.gameVersion),
      evidence: `a tab entry has the profile name ${quoted(profile.name)}`,
    }
  if (secret.isUuid(uuid)) yield hidden('uuid', `${entry()} has the real UUID, ${uuid}`)
  if (secret.isInSkin(profile.properties))
    yield {
      surface: 'skin',
      visible: true,
      evidence: `${entry()} wears the real skin, which names its owner`,
    }
}

function newListNames({ players }: Changes): string[] {
  const uuids: string[] = []
  for (const [uuid, old, next] of players)
    if (old?.listName !== next?.listName || old?.profile !== next?.profile) uuids.push(uuid)
  return uuids
}

function leaksInListName(secret: Secret, view: View, uuid: string): Clue[] {
  const entry = view.players.get(uuid)
  if (!entry?.listName || !secret.isIn(drawListName(view.client, entry.listName))) return []
  return [hidden('tab', `the tab entry ${quoted(entry.profile.name)} has it in an undrawn list name`, 'tab')]
}

function newSpawns(changes: Changes): number[] {
  const ids: number[] = []
  for (const uuid of newProfiles(changes)) for (const id of idsKnownAs(changes.after, uuid)) ids.push(id)
  for (const [entityId, old, next] of changes.entities)
    if (old?.profile !== next?.profile || old?.uuid !== next?.uuid) ids.push(entityId)
  return ids
}

/** An entity keeps the profile that it was spawned with, whatever becomes of its entry. */
function* leaksInSpawn(secret: Secret, view: View, entityId: number): Generator<Clue> {
  const { uuid, profile } = view.entities.get(entityId) ?? {}
  const entry = view.players.get(uuid ?? '')
  if (!profile || entry?.profile === profile) return
  if (secret.isIn(profile.name))
    yield hidden('profile', `an entity was spawned as ${quoted(profile.name)}`, 'nametag')
  if (!entry && secret.isUuid(uuid)) yield hidden('uuid', 'an entity has the real UUID')
}

function leaksInMember(secret: Secret, view: View, member: string): Clue[] {
  const team = secret.isIn(member) ? view.teamNameByMember.get(member) : undefined
  return team === undefined
    ? []
    : [hidden('team', `the team ${quoted(team)} has the member ${quoted(member)}`)]
}

/** A team's members bear only on a leak in its name. */
function newTeams(secret: Secret, { teams }: Changes): string[] {
  const names: string[] = []
  for (const [name, old, next] of teams)
    if (old?.settings !== next?.settings || name.toLowerCase().includes(secret.name.toLowerCase()))
      names.push(name)
  return names
}

function leaksInTeam(secret: Secret, view: View, name: string): Clue[] {
  const team = view.teams.get(name)
  if (!team) return []
  if (isInTeamName(secret, team)) return [hidden('team', `the team ${quoted(name)} has it in its name`)]
  const { prefix, suffix, displayName } = team.settings
  if (![prefix, suffix, displayName].some((text) => secret.isIn(drawFor(view.client, text)))) return []
  const evidence = `the team ${quoted(name)} has it in its prefix, suffix or display name`
  return [hidden('team', evidence, 'tab', 'nametag', 'sidebar')]
}

/** The holders are followed apart from the slots, since a sidebar may swap its objective on every tick. */
function scoreSearch(secret: Secret): StateSearch {
  const holders = new Follower(cursorOver(newHolders), (view, holder) =>
    secret.isIn(holder) && view.objectives.some(({ scores }) => scores.has(holder)) ? [holder] : nothing,
  )
  const cursor = (view: View): readonly number[] =>
    holders.total + holders.moveTo(view).total > 0 ? theWhole : nothing
  return searchOf(cursor, (view) => leaksInScores(view, holders.items))
}

function newHolders({ before, after }: Changes): string[] {
  const holders: string[] = []
  for (const [, old, next] of differencesIn(before.objectives, after.objectives))
    for (const [holder, was, is] of differencesIn(old?.scores, next?.scores))
      if (!was || !is) holders.push(holder)
  return holders
}

function* leaksInScores(view: View, holders: readonly string[]): Generator<Clue> {
  for (const { name, scores } of view.objectives.values()) {
    const holder = holders.find((one) => scores.has(one))
    if (holder === undefined) continue
    const isSidebar = view.slots.some(
      (shown, slot) => shown === name && slot !== slots.list && slot !== slots.belowName,
    )
    const evidence = `the objective ${quoted(name)} has a score for ${quoted(holder)}`
    yield hidden('score', evidence, ...(isSidebar ? ['sidebar' as const] : []))
  }
}

function* leaksInCompletion(secret: Secret, view: View, word: string): Generator<Clue> {
  if (view.chatCompletions.has(word) && secret.isIn(word))
    yield { surface: 'suggestion', visible: true, evidence: `chat completes to ${quoted(word)}` }
}

function* leaksInWaypoint(secret: Secret, view: View, id: string): Generator<Clue> {
  if (!view.waypoints.has(id)) return
  if (secret.isUuid(id)) yield hidden('uuid', 'a waypoint has the real UUID')
  if (secret.isIn(id)) yield hidden('waypoint', `a waypoint is named ${quoted(id)}`)
}

/** Sorting plugins join a key to the name, as in TAB's `6AliceA`. So here it need not be a whole word. */
function isInTeamName({ name: realName }: Secret, { name, members }: Team): boolean {
  const wanted = realName.toLowerCase()
  const start = name.toLowerCase().indexOf(wanted)
  if (start < 0) return false
  // A key may go on in hex digits, but other small letters make it a different word, as in `Malice`.
  const isOtherWord =
    /\p{L}\p{Ll}$/u.test(name.slice(0, start + 1)) || /^[g-z]/.test(name.slice(start + wanted.length))
  return (
    !isOtherWord &&
    !members.some((member) => member.length > wanted.length && member.toLowerCase().includes(wanted))
  )
}
