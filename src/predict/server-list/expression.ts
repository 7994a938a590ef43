import { formatOrigin, type Written } from '../../placeholders/pieces.js'
import { UsageError } from '../../support/errors.js'
import { parseJavaDouble } from '../../text/java-numbers.js'

/** Undefined is a value that a client cannot know. */
type Value = string | number | boolean | undefined
type Known = NonNullable<Value>

const asText = (value: Known): string => String(value)
const asBoolean = (value: Known): boolean =>
  typeof value === 'number' ? value !== 0 : asText(value).toLowerCase() === 'true'
const asNumber = (value: Known): number =>
  typeof value === 'string' ? (parseJavaDouble(value) ?? value.length) : Number(value)
const folded = (value: Known): string => asText(value).toLowerCase()

const comparisons = new Map<string, (left: Known, right: Known) => boolean>([
  ['==', (left, right) => asText(left) === asText(right)],
  ['=', (left, right) => asText(left) === asText(right)],
  ['!=', (left, right) => asText(left) !== asText(right)],
  ['=~', (left, right) => folded(left) === folded(right)],
  ['~', (left, right) => folded(left) === folded(right)],
  ['!~', (left, right) => folded(left) !== folded(right)],
  ['|-', (left, right) => asText(left).startsWith(asText(right))],
  ['-|', (left, right) => asText(left).endsWith(asText(right))],
  ['<_', (left, right) => asText(left).includes(asText(right))],
  ['<', (left, right) => asNumber(left) < asNumber(right)],
  ['<=', (left, right) => asNumber(left) <= asNumber(right)],
  ['>', (left, right) => asNumber(left) > asNumber(right)],
  ['>=', (left, right) => asNumber(left) >= asNumber(right)],
])

/** Loosest first. Each operator has a level of its own, so `1 - 2 + 3` is `(1 - 2) + 3`. */
const arithmetic: readonly (readonly [string, (left: Known, right: Known) => Known])[] = [
  ['.', (left, right) => asText(left) + asText(right)],
  ['+', (left, right) => asNumber(left) + asNumber(right)],
  ['-', (left, right) => asNumber(left) - asNumber(right)],
  ['*', (left, right) => asNumber(left) * asNumber(right)],
  ['/', (left, right) => asNumber(left) / asNumber(right)],
]

const token =
  /\s*(\$\{[^}]*\}|"[^"]*"|'[^']*'|\d+(?:\.\d+)?|true|false|and|or|&&|\|\||[=!<>]=|[=!]~|\|-|-\||<_|[-=~<>.+*/!()])/iy
const mostTokens = 1000

/** `decisive` settles it at once: true for `or`, false for `and`. */
function combined(values: readonly Value[], decisive: boolean): Value {
  if (values.length === 1) return values[0]
  if (values.some((value) => value !== undefined && asBoolean(value) === decisive)) return decisive
  return values.includes(undefined) ? undefined : !decisive
}

/** Judges the `condition` of an AdvancedServerList profile. Undefined when an unknown value decides. */
export function judgeExpression(
  { text, origin }: Written,
  valueOf: (placeholder: string) => string | undefined,
): boolean | undefined {
  const refuse = (problem: string): never => {
    throw new UsageError(`${origin ? `${formatOrigin(origin)}: ` : ''}the condition "${text}" ${problem}.`)
  }
  const tokens: string[] = []
  for (token.lastIndex = 0; token.lastIndex < text.trimEnd().length;) {
    const at = token.lastIndex
    tokens.push(token.exec(text)?.[1] ?? refuse(`cannot be read from character ${at + 1}; text needs quotes`))
    if (tokens.length > mostTokens) refuse(`is over the limit of ${mostTokens} parts`)
  }
  const take = (...options: string[]): string | undefined =>
    options.includes(tokens[0]?.toLowerCase() ?? '') ? tokens.shift() : undefined
  const series = (read: () => Value, ...separators: string[]): Value[] => {
    const values = [read()]
    while (take(...separators)) values.push(read())
    return values
  }

  // Unusually, `or` binds tighter than `and`.
  const all = (): Value => combined(series(any, 'and', '&&'), false)
  const any = (): Value => combined(series(chain, 'or', '||'), true)

  /** `a > b > c` is `a > b and b > c`. */
  function chain(): Value {
    let left = calculation(0)
    const results: Value[] = []
    for (let operator; (operator = take(...comparisons.keys()));) {
      const right = calculation(0)
      results.push(
        left === undefined || right === undefined ? undefined : comparisons.get(operator)?.(left, right),
      )
      left = right
    }
    return results.length > 0 ? combined(results, false) : left
  }

  function calculation(level: number): Value {
    const [operator, apply] = arithmetic[level] ?? []
    if (operator === undefined || !apply) return operand()
    return series(() => calculation(level + 1), operator).reduce((left, right) =>
      left === undefined || right === undefined ? undefined : apply(left, right),
    )
  }

  function operand(): Value {
    const next = tokens.shift() ?? refuse('ends too soon')
    if (next === '!' || next === '-') {
      const value = operand()
      if (value === undefined) return undefined
      return next === '!' ? !asBoolean(value) : -asNumber(value)
    }
    if (next === '(') {
      const value = all()
      return take(')') ? value : refuse('lacks a closing bracket')
    }
    if (next.startsWith('${')) return valueOf(next)
    if (/^["']/.test(next)) return next.slice(1, -1)
    if (/^(true|false)$/i.test(next)) return asBoolean(next)
    return /^\d/.test(next) ? Number(next) : refuse(`has "${next}" where a value should be`)
  }

  if (tokens.length === 0) return true
  const result = all()
  if (tokens.length > 0) refuse(`has "${tokens[0]}" where an operator should be`)
  return result === undefined ? undefined : asBoolean(result)
}
