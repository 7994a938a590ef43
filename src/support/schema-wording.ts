import { z } from 'zod'
import { didYouMean, nearestHint } from './did-you-mean.js'
import type { Path } from './yaml-tree.js'

type Issue = z.core.$ZodIssue

/** Checks a value, and words its most telling fault for whoever wrote it. */
export function attempt<Schema extends z.ZodType>(
  value: unknown,
  schema: Schema,
): { data: z.output<Schema>; fault?: undefined } | { fault: { path: Path; message: string } } {
  const result = schema.safeParse(value, { error: wording, reportInput: true })
  if (result.success) return { data: result.data }
  const { path, message } = mostTelling(result.error.issues)
  const key = path.findLast((step) => typeof step === 'string')
  return { fault: { path, message: message.replace(subject, () => (key ? `"${key}"` : 'This')).trim() } }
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
