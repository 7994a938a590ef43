import type { Snapshot } from '../../view/snapshot-types.js'
import type { StyledLine } from '../lines.js'
import { arrange, backdrop } from '../screen/arrange.js'
import { partNames, parts, type PartName } from '../screen/parts.js'
import { largest, type Size } from '../shapes.js'
import type { Surface } from '../surfaces.js'
import { sectionOf } from '../terminal/sections.js'
import type { DrawingStore } from './drawings.js'
import type { Frame, ScreenTrack } from './report-types.js'
import type { Sample } from './sampler.js'

/** Smaller than a picture's, so that text stays readable with screens side by side. */
const smallestScreen: Size = { width: 352, height: 176 }

const mostTextLines = 200
const textWidth = 48

type Stored = Size & { readonly index: number }
type Scene = Partial<Record<PartName, Stored>>

function textOf(surface: Surface, snapshot: Snapshot): StyledLine[] {
  const recent = { ...snapshot, chat: snapshot.chat.slice(-10), nametags: snapshot.nametags.slice(0, 24) }
  return sectionOf(surface, recent, textWidth).slice(0, mostTextLines)
}

interface SceneSample extends Sample<Scene> {
  readonly sections: readonly number[]
}

/** Draws each part again only when what it shows has changed. */
function scenesOf(samples: Iterable<Sample<Snapshot>>, store: DrawingStore): SceneSample[] {
  const scenes: SceneSample[] = []
  const sections = new Map<Surface, number>()
  let previous: Snapshot | undefined
  for (const { at, state: snapshot } of samples) {
    const scene: Scene = { ...scenes.at(-1)?.state }
    for (const name of partNames) {
      const part = parts[name]
      const before: readonly unknown[] | undefined = previous && part.inputs(previous)
      const now = part.inputs(snapshot)
      if (before?.length === now.length && now.every((input, index) => input === before[index])) continue
      sections.set(part.surface, store.addText(textOf(part.surface, snapshot)))
      const panel = part.draw(snapshot)
      scene[name] = panel
        ? { width: panel.width, height: panel.height, index: store.add(panel.shapes) }
        : undefined
    }
    scenes.push({ at, state: scene, sections: [...sections.values()] })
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
): Omit<ScreenTrack, 'stays'> {
  const scenes = scenesOf(samples, store)
  const needs = [smallestScreen, ...scenes.map(({ state }) => arrange(state, smallestScreen))]
  const size = {
    width: largest(needs.map(({ width }) => width)),
    height: largest(needs.map(({ height }) => height)),
  }
  const frames: Frame[] = []
  for (const { at, state, sections } of scenes) {
    const { places, horizon } = arrange(state, size)
    const placed = [...places].flatMap(([name, { x, y }]) => [state[name]?.index ?? 0, x, y])
    const panels = [store.add(backdrop(size, horizon)), 0, 0, ...placed]
    if (frames.at(-1)?.panels.join() !== panels.join()) frames.push({ at, panels, sections })
  }
  return { bot, ...size, frames, thinnedToMs }
}
