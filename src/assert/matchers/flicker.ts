import { type Duration, formatMs, toMs } from '../../support/duration.js'
import { plainLine, type SurfaceLine } from '../../surfaces/line.js'
import { surfacesThatAre } from '../../surfaces/table.js'
import type { View } from '../../view/index.js'
import { historyOf, type Matchers, type WatchOptions } from '../check.js'
import { type Expected, type Pattern, patternOf } from '../expected.js'
import type { Surface } from '../surface.js'
import { type SinceOptions, windowStart } from '../window.js'
import { matchingLines, onlyOptions, partsNow, requireSurface } from './surface-check.js'

export interface FlickerOptions extends WatchOptions, SinceOptions {
  /** The longest absence that counts as flicker. Default: 500ms. */
  readonly gap?: Duration
  /** Follows only the lines that show this, whichever row or entity holds them. */
  readonly line?: Expected
}

export interface FlickerMatchers {
  /** Fails when a row, line or tag vanishes and returns. It looks back to the latest action, then watches. */
  neverToFlicker(options?: FlickerOptions): Promise<void>
}

/** Lines under keys that outlast a change of their text. */
type Things = readonly (readonly [key: string, line: SurfaceLine])[]

/** Takes view after view. Of the things that may have changed, it gives those that were there and those that are. */
type Turnover = (view: View) => readonly [before: Things, after: Things]

function turnoverOn(surface: Surface): Turnover {
  const { cursor, linesOf, keyedLinesOf } = partsNow(surface)
  const thingsIn = (view: View, part: number): Things =>
    keyedLinesOf?.(view, part) ?? linesOf(view, part).map((line, index) => [`${part} ${index}`, line])
  const shown = new Map<number, Things>()
  return (view) => {
    const [before, after]: [Things[number][], Things[number][]] = [[], []]
    for (const part of new Set(cursor(view))) {
      const things = thingsIn(view, part)
      for (const thing of shown.get(part) ?? []) before.push(thing)
      for (const thing of things) after.push(thing)
      if (things.length > 0) shown.set(part, things)
      else shown.delete(part)
    }
    return [before, after]
  }
}

/** All the lines that match are one thing. */
function turnoverOf(surface: Surface, pattern: Pattern): Turnover {
  const matching = matchingLines(surface, pattern)
  let shown: Things = []
  return (view) => {
    const { last } = matching(view)
    return [shown, (shown = last ? [['', last]] : [])]
  }
}

export const flickerMatchers: Matchers<FlickerMatchers, Surface> = {
  neverToFlicker(surface, options = {}) {
    onlyOptions(options, 'neverToFlicker', 'for', 'gap', 'line', 'since')
    requireSurface(surface, 'neverToFlicker', ...surfacesThatAre('standing'))
    const { bot } = surface
    const { frames } = historyOf(bot)
    const gapMs = toMs(options.gap ?? '500ms')
    const turnover =
      options.line === undefined ? turnoverOn(surface) : turnoverOf(surface, patternOf(options.line, surface))
    const fresh = frames.reader(windowStart(bot, options.since))
    const vanished = new Map<string, { line: SurfaceLine; at: number }>()
    const flickers: string[] = []
    let hasBegun = false

    const compare = ([before, after]: ReturnType<Turnover>, at: number): void => {
      // The oldest come first.
      for (const [key, gone] of vanished) {
        if (at - gone.at <= gapMs) break
        vanished.delete(key)
      }
      for (const [key, back] of after) {
        const gone = vanished.get(key)
        if (!gone) continue
        const span = formatMs(at - gone.at)
        flickers.push(
          `"${plainLine(gone.line)}" vanished, and returned ${span} later as "${plainLine(back)}"`,
        )
        vanished.delete(key)
      }
      if (before.every(([key], index) => key === after[index]?.[0])) return
      const staying = new Map(after)
      for (const [key, line] of before) if (!staying.has(key)) vanished.set(key, { line, at })
    }
    return {
      bot,
      kind: 'never',
      expected: `nothing to vanish and return within ${formatMs(gapMs)}`,
      duration: options.for,
      holds() {
        for (const { value: frame } of fresh()) {
          if (!hasBegun) turnover(frame.before)
          hasBegun = true
          compare(turnover(frame.after), frame.at)
        }
        return flickers.length === 0
      },
      seen: () => flickers,
      hint: () => 'Update the row or line in place. From 1.19.4, packets in one bundle are drawn together.',
    }
  },
}
