import {
  cursorOn,
  entitiesKnownAs,
  type Entity,
  entityByUuid,
  entityCursor,
  type Nametag,
  nametagLinesOf,
  nametagOf,
  nametagsOf,
  type View,
} from '../view/index.js'
import { defineSurface, type Whom } from './definition.js'
import { linesIn, type SurfaceLine } from './line.js'

const linesOver = (tag: Nametag | null): SurfaceLine[] => (tag ? linesIn(...tag.lines) : [])

export const tagOver = (view: View, player: Whom): Nametag | null =>
  nametagOf(view, entityOf(view, player)?.entityId ?? NaN)

export const nametags = defineSurface({
  life: 'standing',
  lines: (view) => nametagsOf(view).flatMap(linesOver),
  cursor: entityCursor,
  linesOfPart: (view, entityId) => linesIn(...nametagLinesOf(view, entityId)),
  leak: {
    name: 'nametag',
    who: 'anyone in sight',
    fix: 'Send the new profile, then spawn the entity again. Check team prefixes and holograms too.',
    textsOf: ({ text }) => [['the nametag', text]],
  },
  // Its packets are entity data and scores, which only their content tells from others.
  traffic: { name: 'nametags', updates: [] },
  section: { name: 'nametags', heading: 'Nametags' },
})

export const nametag = defineSurface({
  life: 'standing',
  lines: (view, _, player = '') => linesOver(tagOver(view, player)),
  cursor: (player = '') => cursorOn((view) => tagOver(view, player)),
  leak: null,
  traffic: nametags.traffic,
  section: nametags.section,
})

/** The entity that stands for a player in someone's view. */
export function entityOf(view: View, player: Whom): Entity | undefined {
  if (typeof player === 'string') {
    return (
      entityByUuid(view, player) ??
      entitiesKnownAs(view, player).find(({ profile }) => profile?.name === player)
    )
  }
  // A plugin can give a nicked player another UUID, but the entity id stays.
  const sameId = view.entities.get(player.view.self.entityId)
  return entityByUuid(view, player.uuid) ?? (sameId?.profile ? sameId : undefined)
}
