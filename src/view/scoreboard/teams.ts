import type { TeamSettings } from '../../protocol/updates.js'
import { Set } from '../../support/immutable.js'
import { quoted } from '../../support/quoted.js'
import { edited } from '../edit.js'
import { withProblem } from '../problems.js'
import { same } from '../same.js'
import type { Team, View } from '../state.js'
import { reordered } from '../tab/order.js'
import { sameComponent } from '../text/same-component.js'

/** The team of a profile name, or of another entity's UUID. */
export function teamOf(view: View, member: string): Team | undefined {
  const name = view.teamNameByMember.get(member)
  return name === undefined ? undefined : view.teams.get(name)
}

function moveMember(view: View, member: string, to: string | undefined): View {
  const from = view.teamNameByMember.get(member)
  if (from === to) return view
  let { teams } = view
  const edit = (name: string, change: (members: Set<string>) => Set<string>): void => {
    // Immutable's `update` silently skips the keys `constructor` and `__proto__`, which a team may be named.
    const team = teams.get(name)!
    teams = teams.set(name, { ...team, members: change(team.members) })
  }
  if (from !== undefined) edit(from, (members) => members.delete(member))
  if (to !== undefined) edit(to, (members) => members.add(member))
  const index = view.teamNameByMember
  const teamNameByMember = to === undefined ? index.delete(member) : index.set(member, to)
  return reordered(view, edited(view, { teams, teamNameByMember }), view.uuidsByName.get(member) ?? [])
}

function unknownTeam(view: View, name: string, action: string, at: number): View {
  const failure = view.client.rules.unknownTeamThrows ? 'throw' : 'warning'
  const message = `The server tried to ${action} the team ${quoted(name)}, which the client does not have. Create the team for this player first, and send nothing for it once it is removed.`
  return withProblem(view, { rule: 'team-unknown', failure, message }, at)
}

const hasVisibility = (sent: TeamSettings): sent is Team['settings'] => sent.visibility !== undefined

function withSettings(view: View, name: string, sent: TeamSettings): View {
  const old = view.teams.get(name)
  const settings = hasVisibility(sent) ? sent : { ...sent, visibility: old?.settings.visibility ?? 'always' }
  if (old && sameComponent(old.settings.prefix, sent.prefix) && same(old.settings, settings)) return view
  return edited(view, { teams: view.teams.set(name, { name, settings, members: old?.members ?? Set() }) })
}

export function createTeam(
  view: View,
  { name, settings, members }: { name: string; settings: TeamSettings; members: readonly string[] },
  at: number,
): View {
  let next = view
  if (view.teams.has(name)) {
    const throws = view.client.rules.duplicateTeamThrows
    const message = `The team ${quoted(name)} was created twice. Update it instead, or remove it first; two plugins may be using the same team name.`
    next = withProblem(view, { rule: 'team-duplicate', failure: throws ? 'throw' : 'warning', message }, at)
    if (throws) return next
  }
  return joinTeam(withSettings(next, name, settings), name, members, at)
}

export function updateTeam(view: View, name: string, settings: TeamSettings, at: number): View {
  return view.teams.has(name) ? withSettings(view, name, settings) : unknownTeam(view, name, 'update', at)
}

export function removeTeam(view: View, name: string, at: number): View {
  const team = view.teams.get(name)
  if (!team) return unknownTeam(view, name, 'remove', at)
  const emptied = team.members.reduce((next, member) => moveMember(next, member, undefined), view)
  return edited(emptied, { teams: emptied.teams.delete(name) })
}

export function joinTeam(view: View, name: string, members: readonly string[], at: number): View {
  const { rules } = view.client
  if (!view.teams.has(name)) {
    return rules.joiningUnknownTeamIsSilent ? view : unknownTeam(view, name, 'add members to', at)
  }
  return members.reduce((next, member) => moveMember(next, member, name), view)
}

export function leaveTeam(view: View, name: string, members: readonly string[], at: number): View {
  if (!view.teams.has(name)) return unknownTeam(view, name, 'remove members from', at)
  let next = view
  for (const member of members) {
    const current = next.teamNameByMember.get(member)
    if (current !== name) {
      const where = current === undefined ? 'on no team' : `on the team ${quoted(current)}`
      const message = `${quoted(member)} was removed from the team ${quoted(name)}, but is ${where}. Joining another team already leaves the old one: remove a member once, and only from its current team.`
      return withProblem(next, { rule: 'team-leave-non-member', failure: 'throw', message }, at)
    }
    next = moveMember(next, member, undefined)
  }
  return next
}
