import type { TeamSettings } from '../../protocol/updates.js'
import { colorNames } from '../../text/color.js'
import type { Color } from '../../text/component.js'
import type { Client } from '../client.js'
import { teamColor } from '../scoreboard/team-format.js'
import type { Glow } from '../snapshot-types.js'
import type { View } from '../state.js'
import { unstyled } from '../text/draw.js'
import { ofEveryEntity } from './changes.js'
import { entityById } from './lookup.js'
import { teamOfEntity } from './visibility.js'

function outlineColor(client: Client, team: TeamSettings | undefined): Color | undefined {
  if (!team || !client.rules.glowFollowsPrefix) return teamColor(team)
  const codes = unstyled(client, team.prefix).match(/(?<=§)[0-9a-f]/gi)
  return codes ? colorNames[parseInt(codes.at(-1)!, 16)] : undefined
}

export function glowOf(view: View, entityId: number): Glow | null {
  const entity = entityById(view, entityId)
  if (!entity?.data.glowing || !view.client.rules.entitiesGlow) return null
  const color = outlineColor(view.client, teamOfEntity(view, entity)?.settings) ?? 'white'
  return { entityId, uuid: entity.uuid, color }
}

/** The outline of each glowing entity, by rising entity id. */
export const glowsOf = ofEveryEntity(glowOf)
