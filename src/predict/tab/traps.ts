import { compare, isRelational, type Condition, type Test } from '../../placeholders/conditions.js'
import { type Written } from '../../placeholders/pieces.js'
import type { Registry } from '../../placeholders/registry.js'
import type { Replacements } from '../../placeholders/replacements.js'
import { swallowedBy, tabTokens } from '../../placeholders/syntaxes.js'
import { didYouMean, nearestHint } from '../../support/did-you-mean.js'
import { parseJavaDouble } from '../../text/java-numbers.js'
import { toSectionCodes } from '../../text/tab/colors.js'
import type { Warn } from '../java-yaml/tree.js'
import { barColors, barNotches } from './bar-values.js'
import type { Displayed, Features, Sorting } from './config-types.js'
import { outputsIn } from './read-definitions.js'
import { teamNameLimit } from './sorting.js'

interface Reading {
  readonly features: Features
  readonly definitions: Registry
  /** Each is one text, or the lines that TAB joins into one. */
  readonly texts: readonly (readonly Written[])[]
  readonly conditions: readonly { field: Written; condition: Condition; shows: boolean }[]
  readonly warn: Warn
}

/** Warns of what TAB accepts and then does not show as its owner meant. */
export function warnOfTraps({ features, definitions, texts, conditions, warn }: Reading): void {
  const named = [...definitions.conditions.values()]
  const replacements = [...definitions.replacements.values()]
  const outputs = [
    ...outputsIn(definitions),
    ...[...definitions.animations.values()].flatMap(({ frames }) => frames),
    ...(features.sorting?.types ?? []),
  ]
  const tests = [...named, ...conditions.map(({ condition }) => condition)].flatMap(({ tests }) => tests)
  for (const lines of [...texts, ...outputs.map((output) => [output])])
    checkText(lines, (body) => problemWithName(body, definitions) ?? problemOutsideTests(body), warn)
  for (const { text, origin } of viewersOwnTexts(features)) {
    const [name] = /%rel_[^%]+%/.exec(text) ?? []
    if (name) warn(origin, 'unknown-name', `${name} needs two players, so it stays on screen here.`)
  }
  for (const test of tests) checkText([test], (body) => problemWithName(body, definitions), warn)
  for (const set of replacements) checkIntervals(set, warn)
  for (const condition of named) checkCondition(condition, warn)
  for (const { field, condition, shows } of conditions) {
    if (condition.tests.length === 0 && condition.dropped.length > 0) {
      const hint = didYouMean(field.text, [...definitions.conditions.keys()])
      warn(
        field.origin,
        'unknown-name',
        `"${field.text}" is no condition's name and has no operator. ${hint}`.trim(),
      )
    } else if (field.text !== 'false' || shows) checkCondition(condition, warn)
  }

  const layouts = features.layouts?.layouts ?? []
  const chains = [
    features.headerFooter?.designs,
    features.scoreboards?.boards,
    layouts,
    ...layouts.map(({ groups }) => groups),
  ]
  for (const chain of chains) checkChain(chain ?? [], warn)
  if (features.sorting && features.teams)
    checkSorting(
      features.sorting,
      teamNameLimit - (features.layouts ? 1 : 0),
      features.layouts !== undefined,
      warn,
    )
  for (const { color, style } of features.bossBars?.bars ?? []) {
    checkOneOf(color, barColors, warn)
    checkOneOf(style, [...barNotches.keys()], warn)
  }
  for (const { lines } of features.scoreboards?.boards ?? []) {
    const hidden = lines.filter((line) => !line.hidesWhenEmpty || !/^(%[^%]+%)+$/.test(line.text.text))[15]
    if (hidden)
      warn(hidden.text.origin, 'never-shown', 'A client draws 15 lines, so this one and the rest never show.')
  }
}

/** The texts that are about their viewer alone. */
const viewersOwnTexts = ({ headerFooter, scoreboards, bossBars }: Features): Written[] => [
  ...(headerFooter?.designs ?? []).flatMap(({ section }) => [
    ...(section.list('header') ?? []),
    ...(section.list('footer') ?? []),
  ]),
  ...(scoreboards?.boards ?? []).flatMap(({ title, lines }) => [title, ...lines.map(({ text }) => text)]),
  ...(bossBars?.bars ?? []).map(({ text }) => text),
]

function checkText(
  lines: readonly Written[],
  problemWith: (body: string) => string | undefined,
  warn: Warn,
): void {
  const text = lines.map((line) => line.text).join('\n')
  const originAt = (index: number): Written['origin'] => {
    let end = 0
    return lines.find((line) => index < (end += line.text.length + 1))?.origin
  }
  const tokens = tabTokens(text)
  for (const token of tokens) {
    const origin = originAt(token.start)
    const swallowed = swallowedBy(token, text)
    if (swallowed) {
      const where = origin === originAt(token.end) ? '' : ' on a later line'
      const message = `A stray % pairs up with the start of ${swallowed}${where}. Write %% for a percent sign.`
      return warn(origin, 'stray-percent', message)
    }
    const problem = problemWith(token.body)
    if (problem) warn(origin, 'unknown-name', problem.trim())
  }
  const rest = tokens.at(-1)?.end ?? 0
  const unclosed = /%[a-z][\w:-]{2,}/i.exec(text.slice(rest))
  if (unclosed) warn(originAt(rest + unclosed.index), 'stray-percent', `${unclosed[0]} has no closing %.`)
}

const problemOutsideTests = (body: string): string | undefined =>
  /^(viewer|target):/.test(body)
    ? `%${body}% works only in the tests of a condition, and stays on screen here.`
    : undefined

function problemWithName(body: string, { animations, conditions, chain }: Registry): string | undefined {
  const [, kind, name = ''] = /^(animation|condition|rel_condition):(.*)$/.exec(body) ?? []
  if (kind === 'animation') {
    if (animations.get(name)?.frames.length) return undefined
    if (animations.has(name)) return `The animation "${name}" has no texts.`
    return `There is no animation "${name}". ${didYouMean(name, [...animations.keys()])}`
  }
  if (kind !== undefined) {
    const condition = conditions.get(name)
    if (!condition) return `There is no condition "${name}". ${didYouMean(name, [...conditions.keys()])}`
    const fitting = isRelational(condition) ? 'rel_condition' : 'condition'
    return kind === fitting ? undefined : `TAB wants this condition written as %${fitting}:${name}%.`
  }
  // PlaceholderAPI's names hold an underscore. Any other is TAB's own, or comes from a plugin that uses its API.
  const own = chain.flatMap(({ providers }) => [...providers.keys()]).filter((known) => !/[_: ]/.test(known))
  if (!/^[a-z][a-z-]*$/i.test(body) || body === 'value' || own.includes(body)) return undefined
  return `%${body}% is not a placeholder of TAB or PlaceholderAPI. ${nearestHint(body, own) ?? ''}`
}

function checkIntervals({ all, intervals, exact }: Replacements, warn: Warn): void {
  for (const { key, origin } of all) {
    const [low = '', high = ''] = key.split('~')
    if (!key.includes('-') && parseJavaDouble(low) !== undefined && parseJavaDouble(high) !== undefined) {
      warn(
        origin,
        'interval',
        `TAB takes "${key}" for plain text, because it holds no dash. Write ${low}-${high}.`,
      )
    } else if (/^(-[\d.]*|[\d.]+-)$/.test(key)) {
      warn(origin, 'interval', `TAB fails on the key "${key}" when it loads this placeholder.`)
    }
  }
  for (const [index, { key, low, high, origin }] of intervals.entries()) {
    if (low > high) warn(origin, 'interval', `No number lies in "${key}". Put the lower end first.`)
    const earlier = intervals.slice(0, index).find((other) => {
      const [from, to] = [Math.max(low, other.low), Math.min(high, other.high)]
      return from < to || (from === to && !exact.has(String(from)))
    })
    if (earlier) {
      warn(
        origin,
        'overlapping-intervals',
        `"${key}" overlaps "${earlier.key}", and TAB may use either for a number in both.`,
      )
    }
  }
}

function checkCondition({ needs, tests, dropped, origin }: Condition, warn: Warn): void {
  for (const part of dropped)
    warn(part.origin, 'condition', `TAB leaves out "${part.text}", which has no operator.`)
  const reasons = tests.map(whyNever)
  for (const [index, test] of tests.entries()) {
    if (reasons[index]) warn(test.origin, 'never-holds', `"${test.text}" can never hold: ${reasons[index]}.`)
    else if (test.kind === 'comparison' && /^[<>]=?$/.test(test.operator) && test.text.includes('=<')) {
      warn(
        test.origin,
        'condition',
        `TAB reads "${test.text}" as a comparison of numbers with ${test.operator}.`,
      )
    }
    const clash = needs === 'all' && tests.slice(0, index).find((earlier) => excludes(earlier, test))
    if (clash) warn(test.origin, 'never-holds', `"${clash.text}" and "${test.text}" can never both hold.`)
  }
  if (needs === 'any' && tests.length === 0) warn(origin, 'never-holds', 'This condition can never hold.')
}

const isConstant = (side: string): boolean => tabTokens(side).length === 0

function whyNever(test: Test): string | undefined {
  if (test.kind !== 'comparison') return undefined
  const { left, operator, right } = test
  if (isConstant(left) && isConstant(right)) {
    return compare(toSectionCodes(left), operator, toSectionCodes(right))
      ? undefined
      : 'it holds no placeholder'
  }
  // Text around a placeholder, such as the rest of `%x%=<red>`, makes a side no number.
  const isNoNumber = (side: string): boolean => /[^\d\s.,eE+-]/.test(side.replace(/%[^%]*%/g, ''))
  const isFixedNumber = (side: string): boolean => isConstant(side) || isNoNumber(side)
  if (
    /^[<>]=?$/.test(operator) &&
    isFixedNumber(left) &&
    isFixedNumber(right) &&
    !compare(left, operator, right)
  ) {
    return `TAB finds ${operator} first, and text that is no number counts as 0`
  }
  if (operator === '=' && (left.endsWith('% ') || right.startsWith(' ')))
    return 'TAB 4 keeps the spaces around ='
  return left === right && !compare('0', operator, '0') ? 'both sides are the same' : undefined
}

/** Whether two tests of one placeholder against constants leave it no value. */
function excludes(one: Test, other: Test): boolean {
  if (one.kind === 'permission' && other.kind === 'permission')
    return one.node === other.node && one.negated !== other.negated
  if (one.kind !== 'comparison' || other.kind !== 'comparison') return false
  if (one.left !== other.left || !isConstant(one.right) || !isConstant(other.right)) return false
  const [a, b] = [parseJavaDouble(one.right) ?? 0, parseJavaDouble(other.right) ?? 0]
  const joined = [one.right + other.right, other.right + one.right]
  const values = [
    one.right,
    other.right,
    ...joined,
    `${one.right}?`,
    `?${one.right}`,
    `${other.right}?`,
    `?${other.right}`,
  ]
  const numbers = [a, b, (a + b) / 2, Math.min(a, b) - 1, Math.max(a, b) + 1].map(String)
  const mixesKinds = [one, other].filter(({ operator }) => /^[<>]=?$/.test(operator)).length === 1
  if (mixesKinds && one.operator !== '=' && other.operator !== '=') return false
  return ![...values, ...numbers, '?'].some(
    (value) => compare(value, one.operator, one.right) && compare(value, other.operator, other.right),
  )
}

function checkChain(chain: readonly Displayed[], warn: Warn): void {
  const first = chain.findIndex(({ condition }) => !condition)
  for (const { name, origin } of first < 0 ? [] : chain.slice(first + 1)) {
    warn(
      origin,
      'never-shown',
      `"${name}" is never chosen, because "${chain[first]?.name}" above it has no condition.`,
    )
  }
}

function checkSorting({ types }: Sorting, limit: number, hasLayout: boolean, warn: Warn): void {
  let used = 0
  let unpadded: string | undefined
  for (const { kind, placeholder, origin } of types) {
    const isText = kind === 'PLACEHOLDER_A_TO_Z' || kind === 'PLACEHOLDER_Z_TO_A'
    const width = kind.endsWith('_HIGH') || kind.endsWith('_LOW') ? 3 : 1
    const cut = `A team name is cut off at ${teamNameLimit} characters${hasLayout ? ', one of which the layout takes' : ''}`
    if (used + width > limit)
      warn(origin, 'sorting-cut-off', `${cut}, and the types above use ${used}: this one is lost.`)
    else if (unpadded)
      warn(
        origin,
        'sorting-cut-off',
        `${cut}: this type is lost whenever ${unpadded} is ${limit - used + 1} or longer.`,
      )
    else if (isText && limit - used < 8)
      warn(origin, 'sorting-cut-off', `${cut}: only the first ${limit - used} of ${placeholder} count.`)
    if (isText) unpadded ??= placeholder
    used += width
  }
}

function checkOneOf({ text, origin }: Written, known: readonly string[], warn: Warn): void {
  if (text.includes('%') || known.includes(text)) return
  warn(origin, 'unknown-name', `TAB does not know "${text}". ${didYouMean(text, known)}`)
}
