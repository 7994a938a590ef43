import { bookOf, cursorOn } from '../view/index.js'
import { defineSurface } from './definition.js'
import { linesIn } from './line.js'

export const book = defineSurface({
  life: 'window',
  lines: (view) => linesIn(...(bookOf(view)?.pages ?? [])),
  defaultColor: 'black',
  cursor: () => cursorOn(({ book }) => book),
  leak: {
    name: 'book',
    who: 'anyone who opens the book',
    fix: 'Build pages from the display name.',
    texts: (view) => bookOf(view)?.pages.map((page) => ['the page', page]) ?? [],
  },
  traffic: { name: 'menu', updates: ['book-open'] },
  section: { name: 'book', heading: 'Book' },
})
