import type { Snapshot } from '../view/snapshot-types.js'
import { ansiText, wantsColor } from './ansi-text.js'
import { oneLine, textOf } from './lines.js'
import { usualSurfaces, type Surface } from './surfaces.js'
import { faint, wrappedTo } from './terminal/cells.js'
import { sectionOf } from './terminal/sections.js'

export interface AnsiSnapshotOptions {
  /** In cells. The default is the terminal's width; in a pipe nothing is wrapped or cut. */
  readonly width?: number
  /** The default follows `NO_COLOR`, `FORCE_COLOR` and whether standard output is a terminal. */
  readonly color?: boolean
  /** Shows these surfaces alone, without the line that names the viewer. */
  readonly only?: readonly Surface[]
}

const narrowest = 10

/** All that a snapshot shows, as lines for a terminal, with no line feed at the end. Empty surfaces are left out. */
export function ansiSnapshot(snapshot: Snapshot, options: AnsiSnapshotOptions = {}): string {
  const { width: asked = process.stdout.columns || Infinity, color = wantsColor(), only } = options
  const width = Math.max(narrowest, asked)
  const shown = (only ?? usualSurfaces).map((surface) => sectionOf(surface, snapshot, width))
  const blocks = shown.filter((block) => block.length > 0)
  if (!only) {
    const sees = blocks.length > 0 ? `What ${snapshot.viewer} sees` : `${snapshot.viewer} sees nothing`
    blocks.unshift(wrappedTo(oneLine(textOf(faint(`${sees} on ${snapshot.gameVersion}`))), width))
  }
  return blocks.map((block) => block.map((line) => ansiText(textOf(line), { color })).join('\n')).join('\n\n')
}
