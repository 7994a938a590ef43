import {
  type Abilities,
  abilitiesOf,
  bodiesOf,
  type Body,
  bodyCursor,
  bodyOf,
  cursorOn,
} from '../view/index.js'
import { defineSurface } from './definition.js'
import { type SurfaceLine, words } from './line.js'

export const factsOf = ({ equipment, skinLayers, collides }: Body): string[] => [
  ...Object.entries(equipment).map(([slot, { id }]) => `${slot} ${id}`),
  ...skinLayers.map((layer) => `layer ${layer}`),
  ...(collides ? ['collides'] : []),
]

const linesAbout = (body: Body | null): SurfaceLine[] =>
  body ? factsOf(body).map((fact) => ({ text: words(`${body.profileName} ${fact}`) })) : []

export const bodies = defineSurface({
  spoken: "view of other players' bodies",
  life: 'standing',
  lines: (view) => bodiesOf(view).flatMap(linesAbout),
  cursor: bodyCursor,
  linesOfPart: (view, entityId) => linesAbout(bodyOf(view, entityId)),
  keyedLines(view, entityId) {
    const body = bodyOf(view, entityId)
    return linesAbout(body).map((line, row) => [`${body?.uuid} ${row}`, line])
  },
  // A client draws no name for what another player wears. The leak search has those items among what is not drawn.
  leak: null,
  traffic: { name: 'entities', updates: [] },
  section: { name: 'bodies', heading: 'Equipment' },
})

export const abilityWords = ({ gameMode, mayFly, flying }: Abilities): string[] => [
  gameMode,
  ...(mayFly ? ['may fly'] : []),
  ...(flying ? ['flying'] : []),
]

export const abilities = defineSurface({
  life: 'standing',
  lines: (view) => abilityWords(abilitiesOf(view)).map((line) => ({ text: words(line) })),
  cursor: () => cursorOn(abilitiesOf),
  leak: null,
  traffic: { name: 'other', updates: [] },
  section: { name: 'abilities', heading: 'Abilities' },
})
