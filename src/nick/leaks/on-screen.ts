import { partsOf } from '../../surfaces/follow.js'
import { type SurfaceLine, wholeLine } from '../../surfaces/line.js'
import { linesOn, type SurfaceName, surfacesThatAre, surfaceTable } from '../../surfaces/table.js'
import type { View } from '../../view/index.js'
import { searchesInItems } from './in-items.js'
import { leaksInText } from './in-text.js'
import type { Leak } from './leak.js'
import type { Secret } from './secret.js'
import { searchOf, type StateSearch } from './state-search.js'

/** The leaks in the text on a surface. Of messages, only those after the one with this id are searched. */
export function* leaksOn(
  name: SurfaceName,
  secret: Secret,
  view: View,
  at = 0,
  afterId = 0,
): Generator<Leak> {
  const { leak } = surfaceTable[name]
  if (!leak) return
  if (!leak.texts) return yield* leaksInLines(name, secret, linesOn({ name }, view, at))
  for (const [place, text] of leak.texts(view, at, afterId))
    yield* leaksInText(secret, leak.name, place, text)
}

function leaksInLines(name: SurfaceName, secret: Secret, lines: readonly SurfaceLine[]): Leak[] {
  const { leak, spoken = name } = surfaceTable[name]
  const leaks: Leak[] = []
  for (const line of lines)
    for (const [place, text] of leak?.textsOf?.(line) ?? [[`the ${spoken}`, wholeLine(line)] as const])
      if (leak && text) leaks.push(...leaksInText(secret, leak.name, place, text))
  return leaks
}

function searchOn(name: SurfaceName, secret: Secret): StateSearch {
  const { cursor, linesOf } = partsOf({ name })
  return surfaceTable[name].leak?.texts
    ? searchOf(cursor, (view) => leaksOn(name, secret, view))
    : searchOf(cursor, (view, part) => leaksInLines(name, secret, linesOf(view, part)))
}

const searched = surfacesThatAre('standing', 'window').filter((name) => surfaceTable[name].leak)

/** The searches of what stays drawn. */
export const searchesOnScreen = (secret: Secret): StateSearch[] => [
  ...searched.map((name) => searchOn(name, secret)),
  ...searchesInItems(secret),
]
