import { type Entity, entityByUuid, nametagOf, nametagsOf, type View } from '../view/index.js'
import { defineSurface, type Whom } from './definition.js'
import { linesIn } from './line.js'

export const nametags = defineSurface({
  life: 'standing',
  lines: (view) => nametagsOf(view).flatMap(({ lines }) => linesIn(...lines)),
  keyedLines: (view) =>
    new Map(
      nametagsOf(view).flatMap(({ entityId, lines }) =>
        lines.map((text, row) => [`${entityId} ${row}`, { text }]),
      ),
    ),
  leak: {
    name: 'nametag',
    who: 'anyone in sight',
    fix: 'Send the new profile, then spawn the entity again. Check team prefixes and holograms too.',
    texts: (view) =>
      nametagsOf(view).flatMap(({ lines }) => lines.map((line) => ['the nametag', line] as const)),
  },
  // Its packets are entity data and scores, which only their content tells from others.
  traffic: { name: 'nametags', updates: [] },
  section: { name: 'nametags', heading: 'Nametags' },
})

export const nametag = defineSurface({
  life: 'standing',
  lines(view, _, player = '') {
    const entity = entityOf(view, player)
    return linesIn(...((entity && nametagOf(view, entity.entityId)?.lines) ?? []))
  },
  leak: null,
  traffic: nametags.traffic,
  section: nametags.section,
})

/** The entity that stands for a player in someone's view. */
export function entityOf(view: View, player: Whom): Entity | undefined {
  if (typeof player === 'string') {
    return entityByUuid(view, player) ?? view.entities.find(({ profile }) => profile?.name === player)
  }
  // A plugin can give a nicked player another UUID, but the entity id stays.
  const sameId = view.entities.get(player.view.self.entityId)
  return entityByUuid(view, player.uuid) ?? (sameId?.profile ? sameId : undefined)
}
