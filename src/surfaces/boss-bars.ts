import { bossBarsOf, cursorOn } from '../view/index.js'
import { defineSurface } from './definition.js'

export const bossBars = defineSurface({
  spoken: 'boss bars',
  life: 'standing',
  lines: (view) => bossBarsOf(view).map(({ title }) => ({ text: title })),
  cursor: () => cursorOn(bossBarsOf),
  leak: {
    name: 'bossbar',
    who: 'anyone with that bar',
    fix: 'Build the title from the display name.',
    texts: (view) => bossBarsOf(view).map(({ title }) => ['the boss bar', title]),
  },
  traffic: { name: 'bossBars', updates: ['boss-bar-add', 'boss-bar-update', 'boss-bar-remove'] },
  section: { name: 'bossBars', heading: 'Boss bars' },
})
