import { type Abilities, abilitiesOf, type Body, bodiesOf } from '../view/index.js'
import { defineSurface } from './definition.js'
import { words } from './line.js'

export const factsOf = ({ equipment, skinLayers, collides }: Body): string[] => [
  ...Object.entries(equipment).map(([slot, { id }]) => `${slot} ${id}`),
  ...skinLayers.map((layer) => `layer ${layer}`),
  ...(collides ? ['collides'] : []),
]

export const bodies = defineSurface({
  spoken: "view of other players' bodies",
  life: 'standing',
  lines: (view) =>
    bodiesOf(view).flatMap((body) =>
      factsOf(body).map((fact) => ({ text: words(`${body.profileName} ${fact}`) })),
    ),
  // A client draws no name for what another player wears.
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
  leak: null,
  traffic: { name: 'other', updates: [] },
  section: { name: 'abilities', heading: 'Abilities' },
})
