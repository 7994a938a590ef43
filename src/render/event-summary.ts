import type { BotEvent } from '../events/catalogue.js'
import type { Text } from '../text/drawn.js'
import { oneLine, textOf, type StyledLine } from './lines.js'
import { hashOf } from './screen/sprites.js'

type Fields = Readonly<Record<string, unknown>>

const stampFields = new Set(['type', 'viewer', 'at', 'evidence'])
const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null
const isText = (value: unknown): value is Text => isObject(value) && 'plain' in value && 'runs' in value

function joined(lines: readonly StyledLine[], separator: string): StyledLine {
  return lines.flatMap((line, index) => (index === 0 ? line : [{ text: separator }, ...line]))
}

const named = (fields: readonly (readonly [string, unknown])[]): StyledLine[] =>
  fields.map(([name, value]) => [{ text: `${name}=`, color: 'gray' }, ...brief(value)])

function brief(value: unknown): StyledLine {
  if (isText(value)) return value.runs
  if (Array.isArray(value)) return [{ text: '[' }, ...joined(value.map(brief), ', '), { text: ']' }]
  if (isObject(value)) {
    // A skin's value is hundreds of characters of base64.
    if ('signed' in value) return [{ text: `#${hashOf(String(value.value)).toString(16)}` }]
    const [only, ...others] = Object.entries(value).filter(([, field]) => field !== null)
    return only && others.length === 0 ? brief(only[1]) : joined(named(only ? [only, ...others] : []), ' ')
  }
  const isBare = typeof value === 'string' && /^[^\s"]+$/.test(value)
  return [{ text: isBare ? value : (JSON.stringify(value) ?? 'none') }]
}

/** What a player would call a row, a nametag or a bar. */
function headline(shown: unknown): StyledLine {
  if (!isObject(shown) || isText(shown)) return brief(shown)
  const words = shown.text ?? shown.title ?? shown.lines
  if (words !== undefined) return Array.isArray(words) ? joined(words.map(brief), ' / ') : brief(words)
  return brief(Object.fromEntries(Object.entries(shown).filter(([, field]) => !isText(field) || field.plain)))
}

const arrow = { text: ' → ', color: 'gray' }

const added = (shown: unknown): StyledLine => [{ text: '+ ', color: 'green' }, ...headline(shown)]
const removed = (shown: unknown): StyledLine => [{ text: '- ', color: 'red' }, ...headline(shown)]

function without(items: readonly unknown[], others: readonly unknown[]): unknown[] {
  const known = new Set(others.map((item) => JSON.stringify(item)))
  return items.filter((item) => !known.has(JSON.stringify(item)))
}

/** Both sides of what differs, and no more: a sidebar has fifteen lines, of which one changed. */
function differences(before: unknown, after: unknown, name: string): StyledLine[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return []
  const label = name ? [{ text: `${name}: `, color: 'gray' }] : []
  if (Array.isArray(before) && Array.isArray(after)) {
    const [gone, come] = [without(before, after), without(after, before)]
    if (gone.length === come.length)
      return gone.flatMap((item, index) => differences(item, come[index], name))
    return [[...label, ...joined([...gone.map(removed), ...come.map(added)], ' ')]]
  }
  if (isObject(before) && isObject(after) && !isText(before) && !isText(after)) {
    // A nametag's lines already hold its below-name line.
    const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])].filter(
      (key) => key !== 'belowName',
    )
    return keys.flatMap((key) => differences(before[key], after[key], key))
  }
  const isRestyled = isText(before) && isText(after) && before.plain === after.plain
  const remark = isRestyled ? [{ text: ' (restyled)', color: 'gray' }] : []
  return [[...label, ...headline(before ?? undefined), arrow, ...headline(after ?? undefined), ...remark]]
}

function changeOf({ before, after, team, objective, holder }: Fields): StyledLine {
  const subject = [team, objective, holder].filter((name) => name !== undefined).map(brief)
  if (before === null) return joined([...subject, added(after)], ' ')
  if (after === null) return joined([...subject, removed(before)], ' ')
  if (isObject(after) && typeof after.profileName === 'string') subject.push(brief(after.profileName))
  const changes = differences(before, after, '')
  return joined([...subject, changes.length > 0 ? joined(changes, ', ') : headline(after)], ' ')
}

/** An event's own fields in one line for people. Works for users' own events too. */
export function summaryOf(event: BotEvent): StyledLine {
  const fields: Fields = { ...event }
  let line: StyledLine
  if (event.type.startsWith('display.') && 'before' in fields && 'after' in fields) line = changeOf(fields)
  else if (isText(fields.text) && event.type !== 'connection.disconnect') line = fields.text.runs
  else {
    const own = Object.entries(fields).filter(([name]) => !stampFields.has(name) && name !== 'text')
    line = joined(named(own), ' ')
  }
  return oneLine(textOf(line))
}
