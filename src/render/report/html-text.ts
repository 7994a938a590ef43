import { hexOf, rgbOf } from '../../text/color.js'
import { decorations } from '../../text/component.js'
import type { StyledLine } from '../lines.js'
import { escapeMarkup } from '../markup.js'
import type { Html } from './report-types.js'

/** A line as spans, whose classes are the names of its decorations. */
export function htmlOf(line: StyledLine): Html {
  const spans = line.map((run) => {
    const classes = decorations.filter((name) => run[name]).join(' ')
    const color = run.color === undefined ? '' : ` style="color:${hexOf(rgbOf(run.color))}"`
    const attributes = (classes && ` class="${classes}"`) + color
    return attributes ? `<span${attributes}>${escapeMarkup(run.text)}</span>` : escapeMarkup(run.text)
  })
  return spans.join('')
}
