import { hexOf, isNamedColor, packChannels } from '../color.js'
import {
  decorations,
  namespaced,
  setsDecoration,
  type Click,
  type Color,
  type Draft,
  type Style,
} from '../component.js'
import { stringifySnbt } from '../snbt.js'
import { readHover } from './read-hover.js'
import type { Reader } from './reader.js'
import { booleanIn, fourNumbersIn, isFields, stringIn, type Fields } from './values.js'

/** Where a click keeps its value since 1.21.5, if not under `value`. */
export const clickKeys = new Map([
  ['open_url', 'url'],
  ['open_file', 'path'],
  ['run_command', 'command'],
  ['suggest_command', 'command'],
  ['change_page', 'page'],
  ['show_dialog', 'dialog'],
  ['custom', 'id'],
])

function readColor(value: unknown, reader: Reader): Color | undefined {
  if (typeof value !== 'string') return reader.fault('"color" must be a string')
  if (isNamedColor(value)) return value
  if (/^#[0-9a-f]{1,6}$/i.test(value)) {
    return reader.era.hexColors ? hexOf(parseInt(value.slice(1), 16)) : undefined
  }
  // Servers before 1.16 write "reset", and the names of decorations, as colours.
  if (/^(reset|bold|italic|underlined?|strikethrough|obfuscated)$/.test(value)) return undefined
  return reader.fault(`${JSON.stringify(value)} is not a colour`)
}

function readShadow(value: unknown, reader: Reader): number | undefined {
  if (typeof value === 'number') return value | 0
  const floats = fourNumbersIn(value)
  if (!floats) return reader.fault('"shadow_color" must be an integer or four numbers')
  const [red, green, blue, alpha] = floats.map((float) => Math.fround(Math.fround(float) * 255))
  return (alpha! << 24) | packChannels(red!, green!, blue!)
}

function readClick(event: unknown, snakeCase: boolean, reader: Reader): Click | undefined {
  if (!isFields(event) || typeof event.action !== 'string') return reader.fault('a click needs an action')
  const { action } = event
  const key = (snakeCase && clickKeys.get(action)) || 'value'
  const found =
    event[key] ?? (reader.anyEra ? (event.value ?? event[clickKeys.get(action) ?? key]) : undefined)
  const value = action === 'show_dialog' && isFields(found) ? stringifySnbt(found) : stringIn(found)
  if (value === undefined) return reader.fault(`the click ${JSON.stringify(action)} needs "${key}"`)
  if (action !== 'custom' || event.payload === undefined) return { action, value }
  return { action, value, payload: stringIn(event.payload) ?? stringifySnbt(event.payload) }
}

export function readStyle(fields: Fields, reader: Reader): Style {
  const { era, anyEra } = reader
  const style: Draft<Style> = {}

  const color = fields.color === undefined ? undefined : readColor(fields.color, reader)
  if (color !== undefined) style.color = color
  for (const decoration of setsDecoration(fields) ? decorations : []) {
    const state = booleanIn(fields[decoration])
    if (state !== undefined) style[decoration] = state
  }
  if (era.shadows && fields.shadow_color !== undefined) {
    const shadow = readShadow(fields.shadow_color, reader)
    if (shadow !== undefined) style.shadow = shadow
  }
  if (era.fonts && typeof fields.font === 'string') style.font = namespaced(fields.font)
  const insertion = stringIn(fields.insertion)
  if (insertion !== undefined) style.insertion = insertion

  const readsCamelCase = anyEra || !era.snakeCaseEvents
  const newClick = era.snakeCaseEvents ? fields.click_event : undefined
  const clickEvent = newClick ?? (readsCamelCase ? fields.clickEvent : undefined)
  const click = clickEvent ? readClick(clickEvent, newClick !== undefined, reader) : undefined
  if (click) style.click = click

  const newHover = era.snakeCaseEvents ? fields.hover_event : undefined
  const hoverEvent = newHover ?? (readsCamelCase ? fields.hoverEvent : undefined)
  const hover = hoverEvent ? readHover(hoverEvent, reader) : undefined
  if (hover) style.hover = hover
  return style
}
