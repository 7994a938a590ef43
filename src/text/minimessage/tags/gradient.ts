import { InvalidTagError } from '../../errors.js'
import type { ArgumentQueue } from '../argument-queue.js'
import { mix, paintingTag } from '../paint.js'
import type { StandardTag, Tag } from '../tag.js'
import { requireRgb } from './color.js'

export const defaultStops = [0xffffff, 0x000000]

/** The arguments `[colour…][:phase]`. */
export function popStops(args: ArgumentQueue): { stops: number[]; phase: number } {
  const given = args.rest()
  const phase = given.at(-1)?.asDouble()
  if (phase !== undefined) given.pop()
  const stops = given.map(({ value }) => requireRgb(value))
  if (stops.length === 1) throw new InvalidTagError('it needs at least two colours')
  return { stops, phase: phase ?? 0 }
}

export function checkPhase(phase: number): void {
  if (phase < -1 || phase > 1) throw new InvalidTagError('the phase must be from -1 to 1')
}

export function gradientTag(given: readonly number[], phase: number): Tag {
  checkPhase(phase)
  const stops = phase < 0 ? given.toReversed() : given
  const offset = (phase < 0 ? 1 + phase : phase) * (stops.length - 1)
  return paintingTag((count) => {
    const step = count === 1 ? 0 : (stops.length - 1) / (count - 1)
    return (index) => {
      const position = index * step + offset
      const low = Math.floor(position)
      const amount = Math.fround(Math.fround(position) - low)
      return mix(amount, stops[low % stops.length] ?? 0, stops[Math.ceil(position) % stops.length] ?? 0)
    }
  })
}

/** `<gradient[:colour…][:phase]>`. It is written as one colour for each character. */
export const gradient: StandardTag = {
  names: ['gradient'],
  parse(args) {
    const { stops, phase } = popStops(args)
    return gradientTag(stops.length > 0 ? stops : defaultStops, phase)
  },
}
