import { colorOf } from '../../color.js'
import { InvalidTagError } from '../../errors.js'
import { mix } from '../paint.js'
import { Tag, type StandardTag } from '../tag.js'
import { checkPhase, defaultStops, popStops } from './gradient.js'

const f32 = Math.fround

function rgbAt(given: readonly number[], phase: number): number {
  const stops = phase < 0 ? given.toReversed() : given
  const position = phase < 0 ? f32(1 + phase) : phase
  const segments = stops.length - 1
  for (let stop = 1; stop <= segments; stop++) {
    const stopPosition = f32(stop * f32(1 / segments))
    if (!(stopPosition >= position)) continue
    const amount = f32(1 + f32(f32(position - stopPosition) * segments))
    const [before, after] = [stops[stop - 1]!, stops[stop]!]
    return phase < 0 ? mix(f32(1 - amount), after, before) : mix(amount, before, after)
  }
  return stops[0]!
}

/** `<transition[:colour…][:phase]>`: the one colour that a gradient has at the phase. */
export const transition: StandardTag = {
  names: ['transition'],
  parse(args) {
    if (!args.hasNext()) return Tag.styling({ color: colorOf(rgbAt(defaultStops, 0)) })
    const { stops, phase } = popStops(args)
    if (stops.length === 0) throw new InvalidTagError('a phase needs at least two colours')
    checkPhase(f32(phase))
    return Tag.styling({ color: colorOf(rgbAt(stops, f32(phase))) })
  },
}
