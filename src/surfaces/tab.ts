import { cursorAlong, liveRowsOf, rowsOf, type TabRow, type View } from '../view/index.js'
import { defineSurface } from './definition.js'

const rowAt = (view: View, index: number): TabRow[] => liveRowsOf(view).slice(index, index + 1)

export const tab = defineSurface({
  life: 'standing',
  lines: rowsOf,
  cursor: () => cursorAlong(liveRowsOf),
  linesOfPart: rowAt,
  keyedLines: (view, index) => rowAt(view, index).map((row) => [row.uuid, row]),
  leak: {
    name: 'tab',
    who: 'anyone who holds Tab',
    fix: 'Set the list name, and build tab formats from the display name.',
    textsOf: ({ text, score }) => [
      ['the tab row', text],
      ['the tab score', score],
    ],
  },
  traffic: { name: 'tab', updates: ['players', 'players-remove'] },
  section: { name: 'tab', heading: 'Tab list' },
})
