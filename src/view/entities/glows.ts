import type { TeamSettings } from '../../protocol/updates.js'
import { colorNames } from '../../text/color.js'
import type { Color } from '../../text/component.js'
import type { Client } from '../client.js'
import { memoised } from '../memo.js'
import { teamColor } from '../scoreboard/team-format.js'
import type { Glow } from '../snapshot-types.js'
import { unstyled } from '../text/draw.js'
import { teamOfEntity } from './visibility.js'

function outlineColor(client: Client, team: TeamSettings | undefined): Color | undefined {
  if (!team || !client.rules.glowFollowsPrefix) return teamColor(team)
  const codes = unstyled(client, team.prefix).match(/(?<=§)[0-9a-f]/gi)
  return codes ? colorNames[parseInt(codes.at(-1)!, 16)] : undefined
}

/** The outline of each glowing entity, by rising entity id. */
export const glowsOf = memoised(
  (view) => [view.entities, view.self, view.teams],
  (view): readonly Glow[] =>
    [view.self, ...view.entities.values()]
      .filter(({ data }) => data.glowing && view.client.rules.entitiesGlow)
      .map((entity) => ({
        entityId: entity.entityId,
        uuid: entity.uuid,
        color: outlineColor(view.client, teamOfEntity(view, entity)?.settings) ?? 'white',
      }))
      .sort((a, b) => a.entityId - b.entityId),
)
