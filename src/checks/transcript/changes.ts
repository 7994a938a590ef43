import { linesOn, type SurfaceName, surfaceNames, surfaceTable } from '../../surfaces/table.js'
import { showsName } from '../../text/words.js'
import type { View } from '../../view/index.js'

/** One line that came to a surface, or went from it. */
export interface Change {
  readonly surface: SurfaceName
  readonly text: string
  readonly went?: true
}

const plainLines = (name: SurfaceName, view: View): string[] =>
  linesOn({ name }, view, 0).map(({ text }) => text.plain.trim())

/** What a scenario could assert of the later view, and not of the earlier one. */
export function changesBetween(before: View, after: View): Change[] {
  return surfaceNames
    .flatMap((surface): Change[] => {
      const row = surfaceTable[surface]
      // A surface that can leak no name holds facts, such as what is worn, and not text that a person would assert.
      if (!row.leak) return []
      if (row.arrivals)
        return row
          .arrivals(before, after)
          .flatMap(({ plain }) => plain.split('\n').map((line) => ({ surface, text: line.trim() })))
      const [old, now] = [plainLines(surface, before), plainLines(surface, after)]
      const onlyIn = (lines: readonly string[], others: readonly string[]): string[] =>
        lines.filter((line) => !others.includes(line) && !others.some((other) => showsName(other, line)))
      return [
        ...onlyIn(now, old).map((text) => ({ surface, text })),
        ...onlyIn(old, now).map((text) => ({ surface, text, went: true as const })),
      ]
    })
    .filter(({ text }) => text !== '')
}

/** The longest part of a line that holds no time of day and no ping. */
export const lastingPartOf = (text: string): string =>
  text
    .split(/[[(]?(?:\d+:\d\d(?::\d\d)?|\d+ ?ms\b)[\])]?/)
    .map((part) => part.trim())
    .reduce((longest, part) => (part.length > longest.length ? part : longest))
