import { channelsOf, rgbOf, type Triple } from '../color.js'
import { blender, type GradientType } from './color-spaces.js'
import type { ColorStop } from './options.js'

/** Each stop with the next, after the outer colours have been extended to 0 and 100. */
export function pairsOf(stops: readonly ColorStop[]): [ColorStop, ColorStop][] {
  const whole = [{ ...stops[0]!, pos: 0 }, ...stops, { ...stops.at(-1)!, pos: 100 }]
  return whole.slice(1).map((stop, index) => [whole[index]!, stop])
}

/** The colour of each step. `count` may have a fraction; steps past the end then turn back. */
export function sampler(
  stops: readonly ColorStop[],
  count: number,
  type: GradientType,
): (step: number) => Triple {
  const channels = ({ hex }: ColorStop): Triple => channelsOf(rgbOf(hex))
  const last = count - 1
  if (last < 1) return () => channels(stops[0]!)

  const segments = pairsOf(stops)
    .map(([from, to]) => ({
      start: Math.round((from.pos / 100) * last),
      end: Math.round((to.pos / 100) * last),
      blend: blender(type, channels(from), channels(to)),
    }))
    .filter(({ start, end }) => start < end)

  return (step) => {
    const folded = (2 * Math.asin(Math.sin(step * (Math.PI / (2 * last))))) / Math.PI
    const place = Math.round(Math.abs(folded * last))
    const { start, end, blend } = segments.find((segment) => place <= segment.end) ?? segments.at(-1)!
    return blend((place - start) / (end - start))
  }
}
