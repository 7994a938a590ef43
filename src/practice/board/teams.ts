import { canSee } from '../looks.js'
import type { Outfit } from '../outfit.js'
import type { OnlinePlayer } from '../player.js'
import { rankTeams } from '../ranks.js'
import type { TeamLook } from '../wire/scoreboard.js'
import type { World } from '../world.js'
import type { Team } from './send.js'

type Placement = TeamLook & { readonly name: string }

/** The name that the viewer's client knows the player by, when that is a nick. */
export function shownNick(player: OnlinePlayer, viewer: OnlinePlayer): string | undefined {
  const outfit = viewer.entries.get(player)
  if (!outfit) return undefined
  // The `profile` fault keeps the real name in the entry, under a nametag that shows the nick.
  const name = outfit.listName && outfit.name === player.name ? player.nick?.name : outfit.name
  return name === player.name ? undefined : name
}

export function teamsFor(world: World, viewer: OnlinePlayer): Map<string, Team> {
  // A name is in one team at most, even when two players share it.
  const placements = new Map(world.players.flatMap((player) => placementsOf(world, player, viewer)))
  const teams = new Map<string, { look: TeamLook; members: Set<string> }>()
  const teamOf = ({ name, ...look }: Placement): Set<string> => {
    const team = teams.get(name) ?? { look, members: new Set() }
    teams.set(name, team)
    return team.members
  }
  if (world.style.teams !== 'per-outfit') Object.values(rankTeams).forEach(teamOf)
  for (const [member, placement] of placements) teamOf(placement).add(member)
  return teams
}

function placementsOf(world: World, player: OnlinePlayer, viewer: OnlinePlayer): [string, Placement][] {
  const own: [string, Placement] = [player.name, rankTeams[player.rank]]
  if (!canSee(viewer, player)) return []
  if (world.style.teams === 'real-name') return [own]

  const outfit = viewer.entries.get(player)
  if (!outfit) return []
  const nick = shownNick(player, viewer)
  const rankTeam = rankTeams[nick ? 'member' : player.rank]
  if (world.style.teams === 'per-outfit') {
    return [[outfit.name, { ...rankTeam, name: lockerTeamName(outfit, viewer) }]]
  }
  if (!nick) return [own]

  const team = world.has('nametag')
    ? { ...rankTeam, name: `${rankTeam.name}${player.entityId}`, suffix: ` ${player.name}` }
    : rankTeam
  return world.has('team') ? [[nick, team], own] : [[nick, team]]
}

const lockerSortId = 1

function lockerTeamName({ name }: Outfit, viewer: OnlinePlayer): string {
  return `${lockerSortId}${name.slice(0, 7)}${viewer.own.uuid.slice(0, Math.max(7, 14 - name.length))}`
}
