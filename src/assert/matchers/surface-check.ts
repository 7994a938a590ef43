import { UsageError } from '../../support/errors.js'
import { followLines, type LineFollower, partsOf, type SurfaceParts } from '../../surfaces/follow.js'
import { plainLine, type SurfaceLine } from '../../surfaces/line.js'
import { linesOn, type SurfaceName, surfacesThatAre } from '../../surfaces/table.js'
import type { View } from '../../view/index.js'
import type { Check, WaitOptions } from '../check.js'
import type { LineTest, Pattern } from '../expected.js'
import type { Surface } from '../surface.js'
import { hintFor } from './hints.js'

export const linesNow = (surface: Surface): readonly SurfaceLine[] =>
  linesOn(surface, surface.bot.view, surface.bot.group.clock.now())

export const partsNow = (surface: Surface): SurfaceParts =>
  partsOf(surface, () => surface.bot.group.clock.now())

/** Gives those of a surface's lines that match, in the bot's present view unless another is given. */
export function matchingLines(
  surface: Surface,
  { testNow }: Pick<Pattern, 'testNow'>,
): (view?: View) => LineFollower {
  let test: LineTest | undefined
  let follower: LineFollower
  return (view = surface.bot.view) => {
    const latest = testNow()
    if (latest !== test) follower = followLines(partsNow(surface), (test = latest))
    return follower.moveTo(view)
  }
}

const anyLine = (): boolean => true

export const allLines = (surface: Surface): (() => LineFollower) =>
  matchingLines(surface, { testNow: () => anyLine })

/** A check on what a surface shows now. `holds` is asked after every packet, so it reads only what it needs. */
export function stateCheck(
  surface: Surface,
  { within }: WaitOptions,
  expected: string,
  holds: () => boolean,
): Check {
  return {
    bot: surface.bot,
    kind: 'state',
    expected,
    duration: within,
    holds,
    seen: () => linesNow(surface).map(plainLine),
    hint: () => hintFor(surface),
  }
}

export function requireSurface(surface: Surface, matcher: string, ...names: readonly SurfaceName[]): void {
  if (names.includes(surface.name)) return
  throw new UsageError(`${matcher} is for ${names.join(', ')}; it cannot judge ${String(surface)}.`)
}

/** Options are easy to mix up, and one that is ignored would change what the assertion means. */
export function onlyOptions(options: object, matcher: string, ...known: readonly string[]): void {
  const unknown =
    typeof options === 'object' ? Object.keys(options).find((key) => !known.includes(key)) : String(options)
  if (unknown === undefined) return
  throw new UsageError(`${matcher} has no option "${unknown}". It takes { ${known.join(', ')} }.`)
}

/** The surfaces that keep their lines until the server changes them. */
export const lasting = surfacesThatAre('standing', 'window')
