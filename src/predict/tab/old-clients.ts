import { anyTextMark } from '../../placeholders/evaluation.js'
import { decorations } from '../../text/component.js'
import { plainCells, type Cell } from '../compare/cells.js'
import type { Painter } from './scene.js'

/**
 * Before 1.13 a team's texts have a limit in which colour codes count. TAB and ViaVersion write their
 * codes differently, so whatever may lie past the limit becomes a wildcard.
 */
export function cutForOldClients(
  { rules, evaluation }: Painter,
  cells: readonly Cell[],
  limit: number,
): readonly Cell[] {
  if (rules.hasLongTeamTexts) return cells
  let length = 0
  const cut = cells.findIndex(({ run, wildcard }, index) => {
    if (run !== cells[index - 1]?.run) length += 2 + 2 * decorations.filter((name) => run[name]).length
    length += wildcard ? { number: 6, plain: 24, any: limit }[wildcard.shape] : 1
    return length > limit
  })
  if (cut < 0) return cells
  if (!evaluation.open) return cells.slice(0, cut)
  evaluation.unchecked.add(`text past ${limit} characters`)
  const rest = cells[cut]?.wildcard ? cells.slice(cut, cut + 1) : []
  return [
    ...cells.slice(0, cut),
    ...rest.filter(({ wildcard }) => wildcard?.shape !== 'number'),
    ...plainCells(anyTextMark, evaluation),
  ]
}
