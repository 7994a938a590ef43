import { z } from 'zod'
import { didYouMean, nearestHint } from './did-you-mean.js'
import { toMs } from './duration.js'
import { messageOf, UsageError } from './errors.js'
import { readYamlFile, type YamlFile } from './yaml-file.js'

type Path = readonly PropertyKey[]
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

export const duration = z.union([z.number(), z.string()]).superRefine(acceptedBy(toMs))

/** For files that people write by hand, where a bare `5` would more likely mean seconds than milliseconds. */
export const durationWithUnit = z
  .union([z.string(), z.number()])
  .transform(String)
  .superRefine(acceptedBy(toMs))

/** Checks outside input against a schema. The first fault becomes a `UsageError` that begins with its place. */
export function checked<Schema extends z.ZodType>(
  value: unknown,
  schema: Schema,
  placeOf: (path: Path) => string,
): z.output<Schema> {
  const result = schema.safeParse(value, { error: wording, reportInput: true })
  if (result.success) return result.data
  const { path, message } = mostTelling(result.error.issues)
  const key = path.findLast((step) => typeof step === 'string')
  throw new UsageError(
    `${placeOf(path)}: ${message.replace(subject, () => (key ? `"${key}"` : 'This')).trim()}`,
  )
}

export function readChecked<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
): { value: z.output<Schema>; file: YamlFile } {
  const file = readYamlFile(path, { literal: true })
  return { value: checked(file.value, schema, (at) => `${path}:${file.lineOf(at)}`), file }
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
