import type { Text } from '../text/drawn.js'
import { knowsSoundNames, type View } from '../view/index.js'
import { defineSurface } from './definition.js'
import { linesIn, words } from './line.js'

const namesAfter = (id: number, view: View): Text[] =>
  view.sounds.filter((heard) => heard.id > id).map(({ sound }) => words(sound.name))

export const sounds = defineSurface({
  life: 'logged',
  edition: 2,
  blindSpot: ({ client }) =>
    !knowsSoundNames(client)
      ? `On ${client.gameVersion} most sounds are sent by a number whose name is not known. Use another version.`
      : undefined,
  lines: (view) => linesIn(...namesAfter(0, view)),
  arrivals: (before, after) => namesAfter(before.lastId, after),
  // The game names its sounds, and a player called "bell" is not given away by one.
  leak: null,
  traffic: { name: 'sounds', updates: ['sound'], apart: true },
  section: { name: 'sounds', heading: 'Sounds' },
})
