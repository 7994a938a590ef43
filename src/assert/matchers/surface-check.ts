import { UsageError } from '../../support/errors.js'
import { type SurfaceLine, plainLine } from '../../surfaces/line.js'
import { surfacesThatAre, linesOn, type SurfaceName } from '../../surfaces/table.js'
import type { Check, WaitOptions } from '../check.js'
import type { Surface } from '../surface.js'
import { hintFor } from './hints.js'

export const linesNow = (surface: Surface): readonly SurfaceLine[] =>
  linesOn(surface, surface.bot.view, surface.bot.group.clock.now())

/** A check on the lines that a surface shows now. */
export function stateCheck(
  surface: Surface,
  { within }: WaitOptions,
  expected: string,
  holds: (lines: readonly SurfaceLine[]) => boolean,
): Check {
  return {
    bot: surface.bot,
    kind: 'state',
    expected,
    duration: within,
    holds: () => holds(linesNow(surface)),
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
