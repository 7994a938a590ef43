import type { BotEvent } from '../events/catalogue.js'
import type { Text } from '../text/drawn.js'
import { oneLine, textOf, type Line } from './lines.js'

type Fields = Readonly<Record<string, unknown>>

const stampFields = new Set(['type', 'viewer', 'at', 'evidence'])
const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null
const isText = (value: unknown): value is Text => isObject(value) && 'plain' in value && 'runs' in value

function joined(lines: readonly Line[], separator: string): Line {
  return lines.flatMap((line, index) => (index === 0 ? line : [{ text: separator }, ...line]))
}

const named = (fields: readonly (readonly [string, unknown])[]): Line[] =>
  fields.map(([name, value]) => [{ text: `${name}=`, color: 'gray' }, ...brief(value)])

function brief(value: unknown): Line {
  if (isText(value)) return value.runs
  if (Array.isArray(value)) return [{ text: '[' }, ...joined(value.map(brief), ', '), { text: ']' }]
  if (isObject(value)) {
    const [only, ...others] = Object.entries(value).filter(([, field]) => field !== null)
    return only && others.length === 0 ? brief(only[1]) : joined(named(only ? [only, ...others] : []), ' ')
  }
  const isBare = typeof value === 'string' && /^[^\s"]+$/.test(value)
  return [{ text: isBare ? value : (JSON.stringify(value) ?? 'none') }]
}

/** What a player would call a row, a nametag or a bar. */
function headline(shown: unknown): Line {
  if (!isObject(shown) || isText(shown)) return brief(shown)
  const words = shown.text ?? shown.title ?? shown.lines
  if (words !== undefined) return Array.isArray(words) ? joined(words.map(brief), ' / ') : brief(words)
  return brief(Object.fromEntries(Object.entries(shown).filter(([, field]) => !isText(field) || field.plain)))
}

const arrow = { text: ' → ', color: 'gray' }
const differs = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b)

/** Both sides of what differs, and no more: a sidebar has fifteen lines, of which one changed. */
function differences(before: unknown, after: unknown, path: string): Line[] {
  if (!differs(before, after)) return []
  if (isObject(before) && isObject(after) && !isText(before) && !isText(after)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(after)])
    const pathOf = (key: string): string => (Array.isArray(before) ? path : key)
    return [...keys].flatMap((key) => differences(before[key], after[key], pathOf(key)))
  }
  const name = path ? [{ text: `${path}: `, color: 'gray' }] : []
  return [[...name, ...headline(before ?? undefined), arrow, ...headline(after ?? undefined)]]
}

function changeOf({ before, after, team, objective, holder }: Fields): Line {
  const subject = [team, objective, holder].filter((name) => name !== undefined).map(brief)
  if (before === null) return joined([...subject, [{ text: '+', color: 'green' }], headline(after)], ' ')
  if (after === null) return joined([...subject, [{ text: '-', color: 'red' }], headline(before)], ' ')
  if (isObject(after) && typeof after.profileName === 'string') subject.push(brief(after.profileName))
  const changes = differences(before, after, '')
  return joined([...subject, changes.length > 0 ? joined(changes, ', ') : headline(after)], ' ')
}

/** An event's own fields in one line for people. Works for users' own events too. */
export function summaryOf(event: BotEvent): Line {
  const fields: Fields = { ...event }
  let line: Line
  if (event.type.startsWith('display.') && 'before' in fields && 'after' in fields) line = changeOf(fields)
  else if (isText(fields.text) && event.type !== 'connection.disconnect') line = fields.text.runs
  else {
    const own = Object.entries(fields).filter(([name]) => !stampFields.has(name) && name !== 'text')
    line = joined(named(own), ' ')
  }
  return oneLine(textOf(line))
}
