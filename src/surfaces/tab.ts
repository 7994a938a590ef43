import { tabOf } from '../view/index.js'
import { defineSurface } from './definition.js'

export const tab = defineSurface({
  life: 'standing',
  lines: (view) => tabOf(view).rows,
  keyedLines: (view) => new Map(tabOf(view).rows.map((row) => [row.uuid, row])),
  leak: {
    name: 'tab',
    who: 'anyone who holds Tab',
    fix: 'Set the list name, and build tab formats from the display name.',
    *texts(view) {
      for (const { text, score } of tabOf(view).rows) {
        yield ['the tab row', text]
        yield ['the tab score', score]
      }
    },
  },
  traffic: { name: 'tab', updates: ['players', 'players-remove'] },
  section: { name: 'tab', heading: 'Tab list' },
})
