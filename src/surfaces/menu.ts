import { cursorOn, menuOf } from '../view/index.js'
import { defineSurface } from './definition.js'
import { linesIn } from './line.js'

export const menu = defineSurface({
  life: 'window',
  lines(view) {
    const open = menuOf(view)
    return open ? linesIn(open.title, ...open.items.flatMap(({ name, lore }) => [name, ...lore])) : []
  },
  cursor: () => cursorOn(({ menu }) => menu),
  leak: {
    name: 'menu',
    who: 'anyone who opens the menu',
    fix: "Build titles, names and lore from the display name, and give heads the nick's profile.",
    *texts(view) {
      const open = menuOf(view)
      yield ['the menu title', open?.title]
      for (const { slot, name, lore } of open?.items ?? []) {
        yield [`slot ${slot}'s name`, name]
        for (const line of lore) yield [`slot ${slot}'s lore`, line]
      }
    },
  },
  traffic: { name: 'menu', updates: ['menu-open', 'menu-items', 'menu-slot', 'menu-close'] },
  section: { name: 'menu', heading: 'Menu' },
})
