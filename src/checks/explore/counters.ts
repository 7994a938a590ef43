import { escapeRegex } from '../../support/escape-regex.js'
import { plainLine } from '../../surfaces/line.js'
import { linesOn, type SurfaceName, surfacesThatAre } from '../../surfaces/table.js'
import { tabOf, type View } from '../../view/index.js'

/** A number on the screen that follows the length of the tab list, as in "Online: 3". */
export interface Counter {
  readonly surface: SurfaceName
  /** The line's text between its numbers. */
  readonly words: readonly string[]
  /** Which of the line's numbers it is, and by how much it is above the number of rows. */
  readonly place: number
  readonly offset: number
}

function countersIn(view: View): Counter[] {
  const rows = tabOf(view).rows.length
  return surfacesThatAre('standing').flatMap((surface) =>
    linesOn({ name: surface }, view, 0)
      .map(plainLine)
      .flatMap((line) =>
        (line.match(/\d+/g) ?? []).map((number, place) => ({
          surface,
          words: line.split(/\d+/),
          place,
          offset: Number(number) - rows,
        })),
      ),
  )
}

const keyOf = ({ surface, words, place }: Counter): string => JSON.stringify([surface, words, place])

/** Those that kept step through these views, which must have lists of several lengths. */
export function countersThrough([first, ...later]: readonly [View, ...View[]]): Counter[] {
  if (later.every((view) => tabOf(view).rows.length === tabOf(first).rows.length)) return []
  return countersIn(first).filter((counter) =>
    later.every((view) =>
      countersIn(view).some((other) => keyOf(other) === keyOf(counter) && other.offset === counter.offset),
    ),
  )
}

/** If the counter counts somebody who is not listed: its number, and a pattern for the line as it should be. */
export function excessIn(
  view: View,
  counter: Counter,
): { seen: number; wanted: number; regex: string } | undefined {
  const now = countersIn(view).filter((other) => keyOf(other) === keyOf(counter))
  if (!now[0] || now.some(({ offset }) => offset <= counter.offset)) return undefined
  const rows = tabOf(view).rows.length
  const wanted = rows + counter.offset
  const numberBefore = (at: number): string =>
    at === 0 ? '' : at === counter.place + 1 ? String(wanted) : '\\d+'
  const pattern = counter.words.map((word, at) => numberBefore(at) + escapeRegex(word))
  return { seen: rows + now[0].offset, wanted, regex: `^${pattern.join('')}$` }
}
