import { memoised } from '../memo.js'
import { teamColor } from '../scoreboard/team-format.js'
import type { Glow } from '../snapshot-types.js'
import { teamOfEntity } from './visibility.js'

/** The outline of each glowing entity, by rising entity id. */
export const glowsOf = memoised(
  (view) => [view.entities, view.self, view.teams],
  (view): readonly Glow[] =>
    [view.self, ...view.entities.values()]
      .filter(({ data }) => data.glowing && view.client.rules.entitiesGlow)
      .map((entity) => ({
        entityId: entity.entityId,
        uuid: entity.uuid,
        color: teamColor(teamOfEntity(view, entity)?.settings) ?? 'white',
      }))
      .sort((a, b) => a.entityId - b.entityId),
)
