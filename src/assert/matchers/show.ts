import { actionsOf } from '../../observe/actions.js'
import { progressOf } from '../../observe/progress.js'
import { linesIn, type SurfaceLine } from '../../surfaces/line.js'
import { messageSurfaces, surfaceTable } from '../../surfaces/table.js'
import type { Check, Matchers, WatchOptions } from '../check.js'
import { type Expected, type Pattern, patternOf } from '../expected.js'
import type { Surface } from '../surface.js'
import { type SinceOptions, windowStart } from '../window.js'
import { countCheck, type CountOptions, neverCheck } from './happenings.js'
import { hintFor } from './hints.js'
import { messageQuery, messagesOn } from './messages.js'
import { linesNow, matchingLines, onlyOptions, stateCheck } from './surface-check.js'

export interface ShowMatchers {
  /** Waits for a line that shows this. Chat, titles and the action bar count from the latest action, and take every option. */
  toShow(expected: Expected, options?: CountOptions): Promise<void>
  /** Watches every state that a client could have drawn, and fails at once on a line that shows this. */
  neverToShow(forbidden: Expected, options?: WatchOptions & SinceOptions): Promise<void>
}

export const showMatchers: Matchers<ShowMatchers, Surface> = {
  toShow(surface, expected, options = {}) {
    const pattern = patternOf(expected, surface)
    if (messageSurfaces.includes(surface.name)) {
      onlyOptions(
        options,
        'toShow',
        'within',
        'since',
        ...(options.count === undefined ? [] : ['for']),
        'count',
      )
      const check = countCheck(messagesOn(surface, pattern), messageQuery(pattern), options)
      const explain = (): string | undefined => {
        const arrived = messagesOn(surface, pattern).reader(windowStart(surface.bot, options.since), {
          partial: true,
        })()
        return pattern.explain(linesIn(...arrived.map(({ value }) => value)))
      }
      return { ...check, hint: () => check.hint?.() ?? explain() }
    }
    onlyOptions(options, 'toShow', 'within')
    const matching = matchingLines(surface, pattern)
    return {
      ...stateCheck(surface, options, `a line with ${pattern.description}`, () => matching().total > 0),
      canBeFrame: true,
      seen: () => linesNow(surface).map(pattern.print),
      hint: () => hintFor(surface) ?? pattern.explain(linesNow(surface)),
    }
  },

  neverToShow(surface, forbidden, options = {}) {
    onlyOptions(options, 'neverToShow', 'for', 'since')
    const pattern = patternOf(forbidden, surface)
    if (!messageSurfaces.includes(surface.name)) return neverDrawn(surface, pattern, options)
    const arriving = neverCheck(messagesOn(surface, pattern), messageQuery(pattern), options)
    if (surfaceTable[surface.name].life === 'logged') return arriving
    // A title that was up before the window opened is still on screen, so it counts too. Old chat does not.
    const drawn = neverDrawn(surface, pattern, { for: options.for })
    return {
      ...arriving,
      holds: () => arriving.holds() && drawn.holds(),
      seen: () => [...arriving.seen(), ...drawn.seen()],
    }
  },
}

function neverDrawn(surface: Surface, pattern: Pattern, options: WatchOptions & SinceOptions): Check {
  const { bot } = surface
  const past =
    (options.since ?? 'action') === 'action'
      ? []
      : bot.history.frames.reader(windowStart(bot, options.since))()
  const matching = matchingLines(surface, pattern)
  let caught: readonly SurfaceLine[] = []
  for (const { value: frame } of past) {
    for (const view of [frame.before, frame.after]) if (caught.length === 0) caught = matching(view).items
  }
  // On a lagging link the line may still be there only because the latest action's result is on its way.
  const before = actionsOf(bot.group).viewBefore(bot)
  const matchesNow = (): readonly SurfaceLine[] => matching().items
  let isStale = before !== undefined && bot.asOf(before, matchesNow).length > 0
  return {
    bot,
    kind: 'never',
    expected: `no line with ${pattern.description}`,
    duration: options.for,
    holds() {
      isStale &&= progressOf(bot.group).isBehind(bot) && matchesNow().length > 0
      if (caught.length === 0 && !isStale) caught = matchesNow()
      return caught.length === 0
    },
    seen: () => caught.map(pattern.print),
    hint: () => hintFor(surface),
  }
}
