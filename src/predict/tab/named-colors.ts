import {
  channelsOf,
  isNamedColor,
  nearestBy,
  nearestNamedColor,
  rgbOf,
  type NamedColor,
} from '../../text/color.js'
import type { Color } from '../../text/component.js'
import { nearestTabColor } from '../../text/tab/colors.js'
import type { Cell } from '../compare/cells.js'

/** ViaBackwards goes by the squared distance, in which green counts double. */
function nearestViaColor(color: Color): NamedColor {
  const own = channelsOf(rgbOf(color))
  return nearestBy((rgb) =>
    channelsOf(rgb).reduce(
      (sum, value, index) => sum + (index === 1 ? 2 : 1) * (value - own[index]!) ** 2,
      0,
    ),
  )
}

/** A cell with its hex colour as the named one that TAB picks. Adventure or ViaBackwards may do it for TAB. */
export function withNamedColor(cell: Cell): Cell {
  const { color } = cell.run
  if (color === undefined || isNamedColor(color)) return cell
  const otherColors = [color, nearestNamedColor(color), nearestViaColor(color)]
  return { ...cell, run: { ...cell.run, color: nearestTabColor(color) }, otherColors }
}
