import type { Snapshot } from '../../view/snapshot-types.js'
import { arrange, backdrop } from '../screen/arrange.js'
import { partNames, parts, type PartName } from '../screen/parts.js'
import { largest, type Size } from '../shapes.js'
import type { DrawingStore } from './drawings.js'
import type { ScreenTrack, Moment } from './report-types.js'
import type { Sample } from './sampler.js'

/** Smaller than a picture's, so that text stays readable with screens side by side. */
const smallestScreen: Size = { width: 352, height: 176 }

type Stored = Size & { readonly index: number }
type Scene = Partial<Record<PartName, Stored>>

/** Draws each part again only when what it shows has changed. */
function scenesOf(samples: Iterable<Sample<Snapshot>>, store: DrawingStore): Sample<Scene>[] {
  const scenes: Sample<Scene>[] = []
  let previous: Snapshot | undefined
  for (const { at, state: snapshot } of samples) {
    const scene: Scene = { ...scenes.at(-1)?.state }
    for (const name of partNames) {
      const { inputs, draw } = parts[name]
      const before: readonly unknown[] | undefined = previous && inputs(previous)
      const now = inputs(snapshot)
      if (before?.length === now.length && now.every((input, index) => input === before[index])) continue
      const panel = draw(snapshot)
      scene[name] = panel
        ? { width: panel.width, height: panel.height, index: store.add(panel.shapes) }
        : undefined
    }
    scenes.push({ at, state: scene })
    previous = snapshot
  }
  return scenes
}

/** One bot's screen through a run. Its size is the largest that any frame needs, so that it holds still. */
export function screenTrackOf(
  bot: string,
  samples: Iterable<Sample<Snapshot>>,
  thinnedToMs: number,
  store: DrawingStore,
): ScreenTrack {
  const scenes = scenesOf(samples, store)
  const needs = [smallestScreen, ...scenes.map(({ state }) => arrange(state, smallestScreen))]
  const size = {
    width: largest(needs.map(({ width }) => width)),
    height: largest(needs.map(({ height }) => height)),
  }
  const frames: { at: Moment; panels: number[] }[] = []
  for (const { at, state } of scenes) {
    const { places, horizon } = arrange(state, size)
    const placed = [...places].flatMap(([name, { x, y }]) => [state[name]?.index ?? 0, x, y])
    const panels = [store.add(backdrop(size, horizon)), 0, 0, ...placed]
    if (frames.at(-1)?.panels.join() !== panels.join()) frames.push({ at, panels })
  }
  return { bot, ...size, frames, thinnedToMs }
}
