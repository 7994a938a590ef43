import { type Duration, formatMs, toMs } from '../../support/duration.js'
import { type SurfaceLine, plainLine } from '../../surfaces/line.js'
import { surfacesThatAre, surfaceTable, linesOn } from '../../surfaces/table.js'
import type { View } from '../../view/index.js'
import { historyOf, type Matchers, type WatchOptions } from '../check.js'
import { type Expected, patternOf } from '../expected.js'
import type { Surface } from '../surface.js'
import { type SinceOptions, windowStart } from '../window.js'
import { onlyOptions, requireSurface } from './surface-check.js'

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

/** The things on a surface, each under a key that outlasts a change of its text. */
type Things = (view: View, at: number) => Map<string, SurfaceLine>

function thingsOn(surface: Surface, line: Expected | undefined): Things {
  if (line !== undefined) {
    const pattern = patternOf(line, surface)
    return (view, at) =>
      new Map(
        linesOn(surface, view, at)
          .filter(pattern.matches)
          .map((found) => ['', found]),
      )
  }
  const row = surfaceTable[surface.name]
  if (row.keyedLines) return row.keyedLines.bind(row)
  return (view, at) => new Map(linesOn(surface, view, at).map((found, index) => [String(index), found]))
}

export const flickerMatchers: Matchers<FlickerMatchers, Surface> = {
  neverToFlicker(surface, options = {}) {
    onlyOptions(options, 'neverToFlicker', 'for', 'gap', 'line', 'since')
    requireSurface(surface, 'neverToFlicker', ...surfacesThatAre('standing'))
    const { bot } = surface
    const { frames } = historyOf(bot)
    const gapMs = toMs(options.gap ?? '500ms')
    const things = thingsOn(surface, options.line)
    const fresh = frames.reader(windowStart(bot, options.since))
    const vanished = new Map<string, { line: SurfaceLine; at: number }>()
    const flickers: string[] = []
    let shown: Map<string, SurfaceLine> | undefined

    const compare = (before: Map<string, SurfaceLine>, after: Map<string, SurfaceLine>, at: number): void => {
      for (const [key, line] of before) if (!after.has(key)) vanished.set(key, { line, at })
      for (const [key, gone] of vanished) {
        const back = after.get(key)
        if (back && at - gone.at <= gapMs) {
          const span = formatMs(at - gone.at)
          flickers.push(
            `"${plainLine(gone.line)}" vanished, and returned ${span} later as "${plainLine(back)}"`,
          )
        }
        if (back || at - gone.at > gapMs) vanished.delete(key)
      }
    }
    return {
      bot,
      kind: 'never',
      expected: `nothing to vanish and return within ${formatMs(gapMs)}`,
      duration: options.for,
      holds() {
        for (const { value: frame } of fresh()) {
          const after = things(frame.after, frame.at)
          compare(shown ?? things(frame.before, frame.at), after, frame.at)
          shown = after
        }
        return flickers.length === 0
      },
      seen: () => flickers,
      hint: () => 'Update the row or line in place. From 1.19.4, packets in one bundle are drawn together.',
    }
  },
}
