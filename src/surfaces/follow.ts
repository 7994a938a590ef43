import { type Cursor, Follower, nothing, theWhole, type View } from '../view/index.js'
import type { SurfaceDefinition } from './definition.js'
import type { SurfaceLine } from './line.js'
import { linesOn, type Looked, surfaceTable } from './table.js'

/** A surface as parts that change apart, so that what one update costs does not grow with the lobby. */
export interface SurfaceParts {
  readonly cursor: Cursor<number>
  readonly linesOf: (view: View, part: number) => readonly SurfaceLine[]
  readonly keyedLinesOf: SurfaceDefinition['keyedLines']
}

/** Only a timed message depends on `now`. */
export function partsOf(surface: Looked, now = (): number => 0): SurfaceParts {
  const row = surface.ownLines ? undefined : surfaceTable[surface.name]
  return {
    cursor: row?.cursor?.(surface.player) ?? (() => theWhole),
    linesOf: row?.linesOfPart?.bind(row) ?? ((view) => linesOn(surface, view, now())),
    keyedLinesOf: row?.keyedLines?.bind(row),
  }
}

export type LineFollower = Follower<number, SurfaceLine>

/** Follows those of a surface's lines that pass a test. The test must depend on the line alone. */
export function followLines(
  { cursor, linesOf }: SurfaceParts,
  passes: (line: SurfaceLine) => boolean,
): LineFollower {
  return new Follower(cursor, (view, part) => {
    const lines = linesOf(view, part)
    if (lines.length === 1) return passes(lines[0]!) ? lines : nothing
    return lines.filter(passes)
  })
}
