import { cursorOn, mapMarkersOf } from '../view/index.js'
import { defineSurface } from './definition.js'
import { words } from './line.js'

export const mapMarkers = defineSurface({
  spoken: 'map markers',
  life: 'standing',
  edition: 2,
  lines: (view) => mapMarkersOf(view).map(({ name, type }) => ({ text: name ?? words(type) })),
  cursor: () => cursorOn(({ maps }) => maps),
  leak: {
    name: 'map',
    who: 'anyone who looks at the map',
    fix: "Caption markers with the display name, and leave out a vanished player's.",
    texts: (view) => mapMarkersOf(view).map(({ mapId, name }) => [`a marker on map ${mapId}`, name]),
  },
  traffic: { name: 'maps', updates: ['map'], apart: true },
  section: { name: 'mapMarkers', heading: 'Map markers' },
})
