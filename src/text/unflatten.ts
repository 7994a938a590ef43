import { text, type Component, type Hover } from './component.js'
import type { DrawnHover, Run, Text } from './drawn.js'
import { sequence } from './transform.js'

function hoverOf({ action, text: label, id = '', uuid = '' }: DrawnHover): Hover {
  const name = label && unflatten(label)
  if (action === 'show_text') return { action, text: name ?? text('') }
  return action === 'show_item' ? { action, id, count: 1, name } : { action, type: id, uuid, name }
}

function componentOfRun({ text: value, hover, glyph, ...rest }: Run): Component {
  const style = hover ? { ...rest, hover: hoverOf(hover) } : rest
  if (!glyph) return text(value, style)
  // A run keeps only the stand-in of its picture.
  const label = /^\[(.*)\]$/s.exec(value)?.[1] ?? value
  const [sprite = '', atlas = 'blocks'] = label.split('@')
  const name = label === 'unknown player head' ? undefined : label.replace(/ head$/, '')
  const content = glyph === 'head' ? { kind: glyph, name, hat: true } : { kind: glyph, atlas, sprite }
  return { content, style, children: [] }
}

/** A component that draws as the text does. */
export function unflatten({ runs }: Text): Component {
  return sequence(runs.map(componentOfRun))
}
