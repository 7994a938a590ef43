import { quoted } from '../../support/quoted.js'
import { isNamedColor } from '../../text/color.js'
import { decorations, setsDecoration } from '../../text/component.js'
import { clickKeys } from '../../text/json/read-style.js'
import { isFields, type Fields } from '../../text/json/values.js'
import { Malformed } from '../rejections.js'
import type { WireRules } from '../wire-rules.js'

/** The check of the component that holds the style. A hover's text goes back to it. */
interface Enclosing {
  readonly rules: WireRules
  optional(value: unknown): void
}

/** The client parses the digits as one number, so it takes `#f00` too. */
const hexColor = /^#\+?0*[0-9a-f]{1,6}$/i
const identifier = /^(?:[a-z0-9_.-]*:)?[a-z0-9_./-]*$/
/** What java.net.URI refuses: spaces, controls, a few marks, a broken escape, a second fragment. */
const notInUri = /[\s\p{Cc}"<>\\^`{|}]|%(?![0-9a-f]{2})|#[^#]*#/iu
// eslint-disable-next-line no-control-regex
const notInChat = /[§\x00-\x1f\x7f]/

const serverActions = ['open_url', 'run_command', 'suggest_command', 'change_page', 'copy_to_clipboard']
const dialogActions = ['show_dialog', 'custom']

/** Checks the style keys of one component, and deletes a click that the client would drop. */
export function checkStyle(fields: Fields, check: Enclosing): void {
  const { rules } = check
  const { color, font } = fields
  if (color !== undefined && rules.nbtComponents && !isColor(color)) {
    throw new Malformed('component-color-invalid', `has the colour ${quoted(color)}`)
  }
  if (font !== undefined && rules.richStyles && !(typeof font === 'string' && identifier.test(font))) {
    throw new Malformed('component-font-invalid', `has the font ${quoted(font)}`)
  }
  const spelledOut =
    rules.nbtComponents &&
    setsDecoration(fields) &&
    decorations.find((name) => typeof fields[name] === 'string')
  if (spelledOut)
    throw new Malformed('component-malformed', `has a component whose "${spelledOut}" is a string`)

  const click = rules.snakeCaseEvents ? fields.click_event : fields.clickEvent
  const fault = click === undefined ? undefined : faultInClick(isFields(click) ? click : {}, rules)
  if (fault !== undefined) {
    if (rules.nbtComponents) throw new Malformed('component-click-invalid', `has ${fault}`)
    Reflect.deleteProperty(fields, 'clickEvent')
  }

  const hover = rules.snakeCaseEvents ? fields.hover_event : fields.hoverEvent
  if (hover !== undefined) checkHover(isFields(hover) ? hover : {}, check)
}

function isColor(color: unknown): boolean {
  return typeof color === 'string' && (isNamedColor(color) || hexColor.test(color))
}

function checkHover(hover: Fields, check: Enclosing): void {
  const { rules } = check
  if (hover.action !== 'show_text') {
    if (!rules.nbtComponents || hover.action === 'show_item' || hover.action === 'show_entity') return
    throw new Malformed('component-malformed', `has the hover action ${quoted(hover.action ?? '')}`)
  }
  const text = rules.richStyles && !rules.snakeCaseEvents ? (hover.contents ?? hover.value) : hover.value
  if (text === undefined && rules.nbtComponents) {
    const key = rules.snakeCaseEvents ? 'value' : 'contents'
    throw new Malformed('component-malformed', `has a show_text hover with no "${key}"`)
  }
  check.optional(text)
}

function faultInClick(click: Fields, rules: WireRules): string | undefined {
  const action = typeof click.action === 'string' ? click.action : ''
  if (!serverActions.includes(action) && !(rules.dialogClicks && dialogActions.includes(action))) {
    return `the click action ${quoted(action)}`
  }
  const key = (rules.snakeCaseEvents && clickKeys.get(action)) || 'value'
  const value = click[key]
  if (!hasTypeFor(key, value, rules)) return `a ${action} click with no valid "${key}"`

  if (key === 'url' && (!/^https?:./i.test(value as string) || notInUri.test(value as string))) {
    throw new Malformed('component-url-invalid', `has a link to ${quoted(value)}`)
  }
  if (key === 'command' && notInChat.test(value as string)) {
    throw new Malformed('component-command-invalid', `has a click with the command ${quoted(value)}`)
  }
  if (key === 'page' && (value as number) < 1) {
    throw new Malformed('component-page-invalid', `has a click that turns to page ${value as number}`)
  }
  return undefined
}

function hasTypeFor(key: string, value: unknown, rules: WireRules): boolean {
  if (key === 'dialog') return value !== undefined
  if (key === 'page') return typeof value === 'number'
  return typeof value === 'string' || (typeof value === 'number' && !rules.nbtComponents)
}
