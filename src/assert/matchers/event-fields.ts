import { types } from 'node:util'
import { Viewer } from '../../observe/viewer.js'
import { standsFor } from '../../observe/whom.js'
import { didYouMean } from '../../support/did-you-mean.js'
import { UsageError } from '../../support/errors.js'
import { linesIn } from '../../surfaces/line.js'
import type { Text } from '../../text/drawn.js'
import { type Expected, patternOf } from '../expected.js'
import { Surface } from '../surface.js'

/** What one field should hold. `null` means that it is absent or null. */
export type FieldMatch<Value> =
  | null
  | (Value extends number | boolean
      ? Value
      : Value extends string
        ? Expected | Viewer
        : Value extends readonly (infer Item)[]
          ? FieldMatch<Item> | readonly FieldMatch<Item>[]
          : Expected | { readonly [Key in keyof Value]?: FieldMatch<Value[Key]> })

type Test = (actual: unknown) => boolean

/** The keys of what events hold: rows, tags, teams, sidebars, bars, titles, items, settings, skins and texts. */
const partNames =
  `uuid profileName text score hearts ping pingBars gameMode skin hat entityId entityType lines
  belowName dim displayName prefix suffix color visibility members title subtitle header footer progress notches
  id count name lore locale viewDistance chat listedInStatus value signed signature plain runs bold italic underlined
  strikethrough obfuscated shadow font insertion hover click action`.split(/\s+/)

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null
const isText = (value: unknown): value is Text => isObject(value) && 'plain' in value && 'runs' in value
const isExpected = (value: unknown): value is Expected =>
  typeof value === 'string' ||
  types.isRegExp(value) ||
  (isObject(value) && ['exactly', 'regex', 'styled'].some((form) => form in value))

/** A test of the fields that are named; others may hold anything. `ownEvent` allows any key at any depth. */
export function fieldsTest(fields: object, viewer: Viewer, ownEvent: boolean): Test {
  let event: object = {}
  const testOf = (wanted: unknown, field: string): Test => {
    if (wanted === null || wanted === undefined) return (actual) => actual === null || actual === undefined
    if (wanted instanceof Viewer)
      return (actual) => typeof actual === 'string' && standsFor(viewer, event, field, actual, wanted)
    if (isExpected(wanted)) {
      const { matches } = patternOf(wanted, new Surface(viewer, 'chat'))
      // YAML keeps `True` as it is typed, since it may be a message.
      const spelt = typeof wanted === 'string' ? wanted.toLowerCase() : undefined
      return (actual) =>
        typeof actual === 'boolean' ? String(actual) === spelt : linesIn(...textsIn(actual)).some(matches)
    }
    if (Array.isArray(wanted)) {
      const tests = wanted.map((item) => testOf(item, field))
      return (actual) =>
        Array.isArray(actual) &&
        (tests.length > 0 ? tests.every((test) => actual.some(test)) : actual.length === 0)
    }
    // YAML reads `message: 42` as a number.
    if (!isObject(wanted)) return (actual) => actual === wanted || actual === JSON.stringify(wanted)
    const unknown = ownEvent ? undefined : Object.keys(wanted).find((key) => !partNames.includes(key))
    if (unknown)
      throw new UsageError(`No event holds a "${unknown}" there. ${didYouMean(unknown, partNames)}`)
    const test = eachField(wanted)
    return (actual) => [actual].flat().some(test)
  }
  const eachField = (wanted: object): Test => {
    const tests = Object.entries(wanted).map(([key, value]) => [key, testOf(value, key)] as const)
    return (actual) => isObject(actual) && tests.every(([key, test]) => test(actual[key]))
  }
  const test = eachField(fields)
  return (actual) => isObject(actual) && test((event = actual))
}

/** The text of a field. For a row, tag or sidebar, all that is drawn of it; for an item, its name. */
function textsIn(value: unknown): Text[] {
  if (typeof value === 'string' || typeof value === 'number') {
    return [{ plain: String(value), runs: [{ text: String(value) }] }]
  }
  if (isText(value)) return [value]
  if (Array.isArray(value)) return value.flatMap(textsIn)
  if (!isObject(value)) return []
  return Object.entries(value).flatMap(([key, part]) =>
    key === 'name' || (isObject(part) && key !== 'skin') ? textsIn(part) : [],
  )
}

/** An event's own fields on one line, with each text as its words. */
export function printFields(event: object): string {
  const hidden = ['type', 'viewer', 'at', 'evidence', 'text']
  const fields = Object.fromEntries(Object.entries(event).filter(([key]) => !hidden.includes(key)))
  return JSON.stringify(fields, (key, value: unknown) =>
    key === 'skin' ? undefined : isText(value) ? value.plain : value,
  )
}
