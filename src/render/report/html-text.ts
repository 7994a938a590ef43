import { hexOf, rgbOf } from '../../text/color.js'
import { decorations } from '../../text/component.js'
import type { StyledLine } from '../lines.js'
import { escapeMarkup } from '../markup.js'
import type { Html } from './report-types.js'

/** Whether a colour has less than about 3.5 to 1 of contrast with the near-black that game text stands on. */
function isDark(color: string): boolean {
  const [red = 0, green = 0, blue = 0] = Buffer.from(hexOf(rgbOf(color)).slice(1), 'hex')
  const light = (channel: number): number => (channel / 255) ** 2.2
  return 0.2126 * light(red) + 0.7152 * light(green) + 0.0722 * light(blue) < 0.14
}

/** A line as spans, whose classes are the names of its decorations. A `dark` one is given a light ground. */
export function htmlOf(line: StyledLine): Html {
  const spans = line.map((run) => {
    const classes = [
      ...decorations.filter((name) => run[name]),
      ...(run.color && isDark(run.color) ? ['dark'] : []),
    ].join(' ')
    const color = run.color === undefined ? '' : ` style="color:${hexOf(rgbOf(run.color))}"`
    const attributes = (classes && ` class="${classes}"`) + color
    return attributes ? `<span${attributes}>${escapeMarkup(run.text)}</span>` : escapeMarkup(run.text)
  })
  return spans.join('')
}
