import { z } from 'zod'
import { didYouMean, nearestHint } from './did-you-mean.js'
import { toMs } from './duration.js'
import { messageOf, UsageError } from './errors.js'
import { readYamlFile, type YamlFile } from './yaml-file.js'
import {
  follow,
  mistakeAt,
  type Path,
  scalarsIn,
  valueOf,
  type YamlNode,
  type YamlScalar,
} from './yaml-tree.js'

type Issue = z.core.$ZodIssue

/** A string that `parse` accepts. Its error becomes the message. */
export function acceptedBy<Input>(
  parse: (input: Input) => unknown,
): (input: Input, context: z.RefinementCtx) => void {
  return (input, context) => {
    try {
      parse(input)
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error) })
    }
  }
}

/** For the JSON Schemas, which cannot run `toMs`. */
const durationText = z.string().meta({ pattern: String.raw`^\s*\d*\.?\d+ ?(ms|t|s|m|h)\s*$` })

export const duration = z.union([z.number(), durationText]).superRefine(acceptedBy(toMs))

/** For files that people write by hand, where a bare `5` would more likely mean seconds than milliseconds. */
export const durationWithUnit = z
  .union([durationText, z.number().meta({ not: {} })])
  .transform(String)
  .superRefine(acceptedBy(toMs))

/** Checks outside input against a schema. The first fault becomes a `UsageError` that begins with its place. */
export function checked<Schema extends z.ZodType>(
  value: unknown,
  schema: Schema,
  placeOf: (path: Path) => string,
): z.output<Schema> {
  const result = attempt(value, schema)
  if (!result.fault) return result.data
  throw new UsageError(`${placeOf(result.fault.path)}: ${result.fault.message}`)
}

function attempt<Schema extends z.ZodType>(
  value: unknown,
  schema: Schema,
): { data: z.output<Schema>; fault?: undefined } | { fault: { path: Path; message: string } } {
  const result = schema.safeParse(value, { error: wording, reportInput: true })
  if (result.success) return { data: result.data }
  const { path, message } = mostTelling(result.error.issues)
  const key = path.findLast((step) => typeof step === 'string')
  return { fault: { path, message: message.replace(subject, () => (key ? `"${key}"` : 'This')).trim() } }
}

/** Whether YAML's reading loses the spelling, as with `True`, `0x10` and `1.20`. */
const isRespelled = ({ value, text }: YamlScalar): boolean =>
  (typeof value === 'number' || typeof value === 'boolean') && String(value) !== text

/** Each second reading costs a check of the whole value. */
const mostRereadings = 100

/**
 * Checks YAML against a schema. `True` and `1.20` can each be read in two ways, and the schema decides: they stay
 * as typed where it takes text. With `allMayBeText`, so do `null` and `12` where it takes nothing else.
 */
export function checkedYaml<Schema extends z.ZodType>(
  tree: YamlNode,
  schema: Schema,
  allMayBeText = false,
): z.output<Schema> {
  const respelled = scalarsIn(tree).filter(isRespelled)
  const readings = new Map<YamlScalar, unknown>()
  for (const scalar of respelled) if (typeof scalar.value === 'number') readings.set(scalar, scalar.text)
  const read = (scalar: YamlScalar): unknown => (readings.has(scalar) ? readings.get(scalar) : scalar.value)
  const check = (): ReturnType<typeof attempt<Schema>> => attempt(valueOf(tree, read), schema)
  const swap = (scalar: YamlScalar): unknown => readings.delete(scalar) || readings.set(scalar, scalar.text)

  let result = check()
  const reread = new Set<YamlScalar>()
  while (result.fault) {
    const { node, place } = follow(tree, result.fault.path)
    const scalar = scalarsIn(node).find(
      (one) =>
        !reread.has(one) && (isRespelled(one) || (allMayBeText && one.text !== '' && one.text !== one.value)),
    )
    const { message } = result.fault
    // A value that is written elsewhere is the one to mend.
    const isElsewhere = node.place.usedAt !== place.usedAt && !message.startsWith('Unknown key')
    if (!scalar || reread.size === mostRereadings) throw mistakeAt(isElsewhere ? node.place : place, message)
    reread.add(scalar)
    swap(scalar)
    const next = check()
    if (next.fault && [node, scalar].includes(follow(tree, next.fault.path).node)) swap(scalar)
    else result = next
  }

  let { data } = result
  let decided = 0
  const spellOut = (booleans: readonly YamlScalar[]): void => {
    const [first] = booleans
    if (!first) return
    // A schema that takes anything at all, even a function, does not ask for text.
    for (const scalar of booleans) readings.set(scalar, () => {})
    const takesAnything = !check().fault
    for (const scalar of booleans) readings.delete(scalar)
    if (takesAnything) return
    const half = Math.floor(booleans.length / 2)
    if (half > 0) return [booleans.slice(0, half), booleans.slice(half)].forEach(spellOut)
    if (++decided > mostRereadings)
      throw mistakeAt(first.place, 'Write true and false in small letters, or in quotes if they are text.')
    swap(first)
    const asText = check()
    if (asText.fault) swap(first)
    else data = asText.data
  }
  spellOut(respelled.filter((scalar) => typeof read(scalar) === 'boolean'))
  return data
}

export function readChecked<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
): { value: z.output<Schema>; file: YamlFile } {
  const file = readYamlFile(path, { literal: true })
  return { value: checkedYaml(file.tree, schema), file }
}

const kinds: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'keys with values',
  record: 'keys with values',
}

/** Stands for the key, which is not known while a union's branch is being tried. */
const subject = '{key}'

const wording: z.core.$ZodErrorMap = (issue) => {
  switch (issue.code) {
    case 'unrecognized_keys': {
      const [typed = ''] = issue.keys
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : []
      const hint = didYouMean(typed, known)
      // In YAML's braces, the words after a comma become a key with no value.
      const isRestOfText = issue.input?.[typed] === null && !nearestHint(typed, known)
      return `Unknown key "${typed}". ${isRestOfText ? 'If it is part of a text with a comma, put that text in quotes.' : hint}`
    }
    case 'invalid_type':
      if (issue.input === null && issue.expected !== 'object') return `${subject} needs a value.`
      return issue.input === undefined
        ? `${subject} is missing.`
        : `${subject} needs ${kinds[issue.expected] ?? issue.expected}.`
    case 'invalid_value':
      return `${subject} cannot be "${String(issue.input)}". ${didYouMean(String(issue.input), issue.values.map(String))}`
    case 'too_small':
      return issue.minimum === 1 && issue.origin !== 'number' ? `${subject} cannot be empty.` : undefined
    default:
      return undefined
  }
}

/** A mistyped key is usually the cause of the other faults. Of a union, the branch that fits furthest speaks. */
function mostTelling(
  issues: readonly Issue[],
  parent: Path = [],
): { path: Path; message: string; weight: number } {
  const faults = issues.map((issue) => {
    const path = [...parent, ...issue.path]
    if (issue.code === 'invalid_union' && issue.errors.length > 0) {
      const branches = issue.errors.map((branch) => ({ ...mostTelling(branch, path), faults: branch.length }))
      return branches.reduce((best, next) =>
        next.weight - next.faults / 100 > best.weight - best.faults / 100 ? next : best,
      )
    }
    if (issue.code === 'unrecognized_keys') {
      return { path: [...path, issue.keys[0] ?? ''], message: issue.message, weight: path.length + 1.5 }
    }
    return { path, message: issue.message, weight: path.length + (issue.code === 'invalid_type' ? 0 : 0.5) }
  })
  return faults.reduce((best, next) => (next.weight > best.weight ? next : best))
}
