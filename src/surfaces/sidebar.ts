import { cursorOn, sidebarOf } from '../view/index.js'
import { defineSurface } from './definition.js'

export const sidebar = defineSurface({
  life: 'standing',
  lines(view) {
    const shown = sidebarOf(view)
    return shown ? [{ text: shown.title }, ...shown.lines] : []
  },
  cursor: () => cursorOn(sidebarOf),
  leak: {
    name: 'sidebar',
    who: 'anyone with that sidebar',
    fix: "Use the nick's placeholder in scoreboard lines, not the account name's.",
    *texts(view) {
      const shown = sidebarOf(view)
      yield ['the sidebar title', shown?.title]
      for (const { text, score } of shown?.lines ?? []) {
        yield ['the sidebar line', text]
        yield ['the sidebar score', score]
      }
    },
  },
  // A score counts here while its objective is in the sidebar's slot.
  traffic: { name: 'sidebar', updates: [] },
  section: { name: 'sidebar', heading: 'Sidebar' },
})
