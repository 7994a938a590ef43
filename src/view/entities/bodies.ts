import type { EquipmentSlot, Item } from '../../protocol/updates.js'
import { memoised, memoisedEach } from '../memo.js'
import { drawStack } from '../menus/read.js'
import { teamOf } from '../scoreboard/teams.js'
import type { Abilities, Body, SkinLayer } from '../snapshot-types.js'
import type { Entity, View } from '../state.js'
import { ofEveryEntity } from './changes.js'

/** In the order of their bits. */
export const skinLayers = [
  'cape',
  'jacket',
  'left_sleeve',
  'right_sleeve',
  'left_pants',
  'right_pants',
  'hat',
] as const satisfies readonly SkinLayer[]

/** The game's rule names are the wrong way round: `pushOwnTeam` stops pushing within the team. */
function pushes(view: View, { uuid, profile }: Entity): boolean {
  const modes = [view.self.gameMode, view.players.get(uuid ?? '')?.gameMode]
  if (!view.client.rules.playersCollide || modes.includes('spectator')) return false
  const [own, other] = [teamOf(view, view.self.profile.name), teamOf(view, profile?.name ?? '')]
  const rules = [own?.settings.collision, other?.settings.collision]
  const areAllies = own !== undefined && own === other
  return !rules.includes('never') && !rules.includes(areAllies ? 'pushOwnTeam' : 'pushOtherTeams')
}

// Keyed on the equipment, which outlives the entity's moves.
const drawBody = memoisedEach(
  (
    client,
    equipment: Entity['equipment'],
    entityId: number,
    uuid: string | null,
    profileName: string,
    layerBits: number,
    collides: boolean,
  ): Body => ({
    entityId,
    uuid,
    profileName,
    equipment: Object.fromEntries(
      (Object.entries(equipment) as [EquipmentSlot, Item][]).map(([slot, item]) => [
        slot,
        drawStack(client, item),
      ]),
    ),
    skinLayers: skinLayers.filter((_, bit) => layerBits & (1 << bit)),
    collides,
  }),
)

/** How another player looks and feels. Null for any other entity. */
export function bodyOf(view: View, entityId: number): Body | null {
  const entity = view.entities.get(entityId)
  if (!entity?.profile) return null
  const { equipment, uuid, profile, data } = entity
  return drawBody(
    view.client,
    equipment,
    entityId,
    uuid,
    profile.name,
    data.skinLayers ?? 0,
    pushes(view, entity),
  )
}

/** Every other player whose entity the client has, by rising entity id. */
export const bodiesOf = ofEveryEntity(bodyOf)

export const abilitiesOf = memoised(
  ({ self }) => [self.gameMode, self.mayFly, self.flying],
  ({ self: { gameMode, mayFly, flying } }): Abilities => ({ gameMode, mayFly, flying }),
)
