import type { Text } from '../text/drawn.js'
import { cursorOn, type Sign, signsOf } from '../view/index.js'
import { defineSurface } from './definition.js'

export const writtenLinesOf = ({ front, back }: Sign): Text[] =>
  [...front, ...back].filter(({ plain }) => plain !== '')

export const placeOf = ({ position: { x, y, z } }: Pick<Sign, 'position'>): string => `${x} ${y} ${z}`

export const signs = defineSurface({
  life: 'standing',
  edition: 2,
  lines: (view) => signsOf(view).flatMap((sign) => writtenLinesOf(sign).map((text) => ({ text }))),
  keyedLines: (view) =>
    signsOf(view).flatMap((sign) =>
      writtenLinesOf(sign).map((text, row) => [`${placeOf(sign)} ${row}`, { text }] as const),
    ),
  defaultColor: 'black',
  cursor: () => cursorOn(signsOf),
  leak: {
    name: 'sign',
    who: 'anyone who walks past it',
    fix: 'Write the display name on signs, or rewrite their lines for each viewer.',
    *texts(view) {
      for (const sign of signsOf(view))
        for (const line of writtenLinesOf(sign)) yield [`the sign at ${placeOf(sign)}`, line]
    },
  },
  traffic: { name: 'signs', updates: ['sign', 'signs-remove', 'chunk-signs', 'sign-prompt'], apart: true },
  section: { name: 'signs', heading: 'Signs' },
})
