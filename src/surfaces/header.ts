import { cursorOn, footerOf, headerOf } from '../view/index.js'
import { defineSurface } from './definition.js'
import { linesIn } from './line.js'
import { tab } from './tab.js'

const leak = {
  name: 'header',
  who: 'anyone who holds Tab',
  fix: "Use the nick's placeholder in the header and footer.",
} as const
const traffic = { name: 'header', updates: ['header-footer'] } as const

export const header = defineSurface({
  life: 'standing',
  lines: (view) => linesIn(headerOf(view)),
  cursor: () => cursorOn(({ header }) => header),
  leak: { ...leak, texts: (view) => [['the header', headerOf(view)]] },
  traffic,
  section: tab.section,
})

export const footer = defineSurface({
  life: 'standing',
  lines: (view) => linesIn(footerOf(view)),
  cursor: () => cursorOn(({ footer }) => footer),
  leak: { ...leak, texts: (view) => [['the footer', footerOf(view)]] },
  traffic,
  section: tab.section,
})
