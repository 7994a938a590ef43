import { teamOf } from '../scoreboard/teams.js'
import type { Entity, Team, View } from '../state.js'
import { entityByUuid, scoreboardName } from './lookup.js'

const nameRange = 64
const sneakingNameRange = 32

function ownTeam(view: View, entity: Entity): Team | undefined {
  const name = scoreboardName(entity)
  return name === null ? undefined : teamOf(view, name)
}

/** The team whose prefix, visibility and colour an entity has. A pet wears its owner's. */
export function teamOfEntity(view: View, entity: Entity): Team | undefined {
  if (!entity.profile && !view.client.rules.teamsDecorateMobs) return undefined
  const { tamed, ownerUuid } = entity.data
  const owner = tamed && ownerUuid ? entityByUuid(view, ownerUuid) : undefined
  const own = ownTeam(view, entity)
  if (!owner?.profile || (own && view.client.rules.petsKeepOwnTeam)) return own
  return ownTeam(view, owner)
}

function isPerceivable(
  view: View,
  entity: Entity,
  team: Team | undefined,
  viewerTeam: Team | undefined,
): boolean {
  if (!entity.data.invisible) return true
  // The client takes its own game mode from player info here, not from the login packet.
  if (view.self.uuid !== null && view.players.get(view.self.uuid)?.gameMode === 'spectator') return true
  return team !== undefined && team === viewerTeam && team.settings.seeFriendlyInvisibles
}

function teamShowsName(view: View, entity: Entity, team: Team | undefined): boolean {
  const viewerTeam = teamOf(view, view.self.profile.name)
  const perceivable = isPerceivable(view, entity, team, viewerTeam)
  if (!team) return perceivable && entity.passengerIds.length === 0
  const { visibility } = team.settings
  if (visibility === 'never') return false
  if (visibility === 'hideForOtherTeams' && viewerTeam && viewerTeam !== team) return false
  if (visibility === 'hideForOwnTeam' && viewerTeam === team) return false
  return perceivable || !view.client.rules.teamTagsNeedPerceiving
}

/** Whether an entity's name is drawn from this distance, with the crosshair on nothing. */
export function showsName(view: View, entity: Entity, team: Team | undefined, distance: number): boolean {
  const { type, data } = entity
  if (entity === view.self || distance >= (data.nameDistance ?? nameRange)) return false
  if (type.name === 'armor_stand') return data.customNameVisible === true
  if (!type.living) {
    return (
      data.customNameVisible === true &&
      (Boolean(data.customName) || view.client.rules.unnamedObjectsShowType)
    )
  }
  if (data.sneaking && distance >= sneakingNameRange) return false
  return (entity.profile !== null || data.customNameVisible === true) && teamShowsName(view, entity, team)
}
