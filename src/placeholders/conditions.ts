import { resolveRules, type VersionRule } from '../support/game-version.js'
import { parseJavaDouble } from '../text/java-numbers.js'
import type { Origin, Written } from './pieces.js'
import { tabTokens } from './syntaxes.js'

export const newestTabRelease = '6.1.2'

const tabRules = {
  trimsSides: { since: '5.0', why: 'TAB 4 keeps the spaces around an operator.' },
  negatesPermissions: { since: '5.2.1', why: '!permission: arrived in 5.2.1.' },
  skipsPlaceholders: { since: '5.2.2', why: "Earlier, an operator in a placeholder's name counts." },
  negatesText: { since: '5.3', why: '!<-, !|- and !-| arrived in 5.3.' },
  endsWithFirst: { since: '5.5', why: 'Earlier, |- is tried before -|.' },
  equalityFirst: { since: '6.1.3', why: 'Builds after 6.1.2 try = before < and >.' },
} satisfies Record<string, VersionRule>

const asNumber = (side: string): number => parseJavaDouble(side.replaceAll(',', '')) ?? 0

const operators = {
  '>=': (left, right) => asNumber(left) >= asNumber(right),
  '>': (left, right) => asNumber(left) > asNumber(right),
  '<=': (left, right) => asNumber(left) <= asNumber(right),
  '<': (left, right) => asNumber(left) < asNumber(right),
  '=': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<-': (left, right) => left.includes(right),
  '!<-': (left, right) => !left.includes(right),
  '|-': (left, right) => left.startsWith(right),
  '!|-': (left, right) => !left.startsWith(right),
  '-|': (left, right) => left.endsWith(right),
  '!-|': (left, right) => !left.endsWith(right),
} satisfies Record<string, (left: string, right: string) => boolean>

export type Operator = keyof typeof operators

export type Test = Written &
  (
    | {
        readonly kind: 'comparison'
        readonly operator: Operator
        readonly left: string
        readonly right: string
      }
    | { readonly kind: 'permission'; readonly node: string; readonly negated: boolean }
  )

export interface Condition {
  readonly needs: 'all' | 'any'
  readonly tests: readonly Test[]
  /** Parts with no operator, which TAB leaves out. */
  readonly dropped: readonly Written[]
  readonly origin?: Origin
}

export interface NamedCondition extends Condition {
  readonly met: Written
  readonly unmet: Written
}

export const compare = (left: string, operator: Operator, right: string): boolean =>
  operators[operator](left, right)

export function compileCondition(
  parts: readonly Written[],
  needs: Condition['needs'],
  tabVersion: string,
): Condition {
  const tests = parts.map((part) => parseTest(part, tabVersion))
  return {
    needs,
    tests: tests.filter((test) => test !== undefined),
    dropped: parts.filter((_, index) => !tests[index]),
    origin: parts[0]?.origin,
  }
}

/** `a;b` needs all and `a|b` any. A bar beside a dash belongs to an operator. */
export function parseShortForm({ text, origin }: Written, tabVersion: string): Condition {
  if (text === 'true' || text === 'false') {
    return { needs: text === 'true' ? 'all' : 'any', tests: [], dropped: [], origin }
  }
  const needs = text.includes(';') ? 'all' : 'any'
  const parts = text.split(needs === 'all' ? ';' : /(?<!-)\|(?!-)/).filter((part) => part !== '')
  const written = parts.map((part) => ({ text: part, origin }))
  return { ...compileCondition(written, needs, tabVersion), origin }
}

/** The operator is the first of this list that occurs anywhere in the line. */
function operatorOrder(tabVersion: string): readonly Operator[] {
  const rules = resolveRules(tabRules, tabVersion)
  if (rules.equalityFirst) return ['>=', '!=', '<=', '=', '!<-', '!|-', '!-|', '-|', '|-', '<-', '<', '>']
  const negated: Operator[] = rules.negatesText ? ['!<-', '!|-', '!-|'] : []
  const ends: Operator[] = rules.endsWithFirst ? ['-|', '|-'] : ['|-', '-|']
  return ['>=', '>', '<=', ...negated, '<-', '<', ...ends, '!=', '=']
}

function parseTest(written: Written, tabVersion: string): Test | undefined {
  const rules = resolveRules(tabRules, tabVersion)
  const { text } = written
  const searched = rules.skipsPlaceholders ? blankPlaceholders(text) : text
  const sidesOf = (separator: string): string[] => {
    const first = searched.indexOf(separator)
    const second = searched.indexOf(separator, first + separator.length)
    const sides = [
      text.slice(0, first),
      text.slice(first + separator.length, second < 0 ? undefined : second),
    ]
    return rules.trimsSides ? sides.map((side) => side.trim()) : sides
  }

  const operator = operatorOrder(tabVersion).find((candidate) => searched.includes(candidate))
  if (operator) {
    const [left = '', right = ''] = sidesOf(operator)
    return { ...written, kind: 'comparison', operator, left, right }
  }
  if (!searched.includes('permission:')) return undefined
  const negated = rules.negatesPermissions && searched.includes('!permission:')
  return { ...written, kind: 'permission', node: sidesOf(':')[1] ?? '', negated }
}

/** Keeps every index, so that a position found here holds in the original. */
function blankPlaceholders(text: string): string {
  let blanked = ''
  for (const { start, end } of tabTokens(text)) {
    blanked += text.slice(blanked.length, start) + '%'.repeat(end - start)
  }
  return blanked + text.slice(blanked.length)
}

/** Whether the outcome depends on who looks, which makes it a `%rel_condition:name%`. */
export function isRelational({ tests }: Condition): boolean {
  return tests.some(({ text }) => tabTokens(text).some(({ body }) => /^(rel_|viewer:)/.test(body)))
}
