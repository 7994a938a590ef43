import { flatten, type Component } from 'onlooker/text'

/** Each drawn run as its text and then its style, such as `['Hi', 'red bold']`. */
export function runsOf(component: Component): [string, string][] {
  return flatten(component).runs.map(({ text, color, hover, click, ...rest }) => {
    const words = [
      color,
      ...Object.entries(rest).map(([key, value]) => (value === true ? key : `${key}=${value}`)),
      click && `${click.action}=${click.value}`,
      hover && `${hover.action}=${[hover.id, hover.text?.plain].filter(Boolean).join(' ')}`,
    ]
    return [text, words.filter(Boolean).join(' ')]
  })
}

/** The colour of each character. */
export function colorsOf(component: Component): string {
  return flatten(component)
    .runs.flatMap(({ text, color = 'none' }) => [...text].map(() => color))
    .join(' ')
}
