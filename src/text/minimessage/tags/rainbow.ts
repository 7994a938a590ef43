import { packFractions } from '../../color.js'
import { InvalidTagError, TextError } from '../../errors.js'
import { rgbOfSector } from '../../hsv.js'
import { parseJavaInt } from '../../java-numbers.js'
import { paintingTag } from '../paint.js'
import type { StandardTag } from '../tag.js'

const f32 = Math.fround

function rgbOfHue(hue: number): number {
  if (hue < 0) throw new TextError('<rainbow> cannot take a negative phase: count up from 0 instead')
  const sixths = f32(hue * 6)
  const sector = Math.floor(sixths)
  return packFractions(rgbOfSector(sector, [f32(sixths - sector), 1, 1], f32))
}

/** `<rainbow[:[!][phase]]>`. `!` runs it backwards, and each step of phase is a tenth of the way round. */
export const rainbow: StandardTag = {
  names: ['rainbow'],
  parse(args) {
    const value = args.peek()?.value ?? ''
    const isReversed = value.startsWith('!')
    const phase = parseJavaInt(value.slice(isReversed ? 1 : 0) || '0')
    if (phase === undefined) throw new InvalidTagError('the phase must be a whole number')
    return paintingTag((count) => (index) => {
      const place = isReversed ? count - 1 - index : index
      return rgbOfHue(f32((f32(place / count) + phase / 10) % 1))
    })
  },
}
