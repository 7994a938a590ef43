import { Viewer } from '../observe/viewer.js'
import { didYouMean } from '../support/did-you-mean.js'
import { UsageError } from '../support/errors.js'
import type { Check } from './check.js'
import { type BotMatchers, botMatchers, type SurfaceMatchers, surfaceMatchers } from './matchers/index.js'
import type { Surface } from './surface.js'

export type Subject = Viewer | Surface

/** What a matcher returns. Unless it says otherwise, it is about the subject's bot and waits for a state. */
export type MatcherResult = Omit<Check, 'bot' | 'kind'> & Partial<Pick<Check, 'bot' | 'kind'>>

type Functions<Methods, On> = {
  readonly [Name in keyof Methods]?: Methods[Name] extends (...args: infer Args) => unknown
    ? (subject: On, ...args: Args) => MatcherResult | Promise<MatcherResult>
    : never
}

/** The functions behind the methods that `SurfaceMatchers` and `BotMatchers` declare. Each takes its subject first. */
export type MatcherFunctions = Functions<SurfaceMatchers, Surface> & Functions<BotMatchers, Viewer>

export interface ExtendOptions {
  /** What the matchers judge. Using one on the other kind is then an error that says so. */
  readonly on?: 'surface' | 'bot'
}

type Matcher = (subject: Subject, ...args: readonly unknown[]) => MatcherResult | Promise<MatcherResult>

const tables = { surface: new Map<string, Matcher>(), bot: new Map<string, Matcher>() }
const listeners = new Set<(name: string) => void>()
/** A `then` would make `await expect(…)` call it. */
const reserved = new Set(['not', 'then'])

/** Adds matchers to `expect`. One of your own is replaced by a later one of its name; a built-in one never is. */
export function extend(matchers: MatcherFunctions, { on }: ExtendOptions = {}): void {
  if (on !== undefined && !Object.hasOwn(tables, on))
    throw new UsageError(`expect.extend: "on" is 'surface' or 'bot', not "${on}".`)
  const entries = Object.entries(matchers as Record<string, Matcher>)
  for (const [name, matcher] of entries) {
    if (typeof matcher !== 'function') throw new UsageError(`expect.extend: ${name} must be a function.`)
    if (reserved.has(name)) throw new UsageError(`expect.extend: ${name} is built in. Choose another name.`)
  }
  for (const [name, matcher] of entries) {
    for (const table of on ? [tables[on]] : Object.values(tables)) table.set(name, matcher)
    for (const listener of listeners) listener(name)
  }
}

export const matcherNames = (): string[] => [...new Set([...tables.surface.keys(), ...tables.bot.keys()])]

/** Calls back with each matcher's name: those there are, and those to come. */
export function forEveryMatcher(listener: (name: string) => void): void {
  listeners.add(listener)
  for (const name of matcherNames()) listener(name)
}

export const botOf = (subject: Subject): Viewer => (subject instanceof Viewer ? subject : subject.bot)

/** Runs a matcher. The answer is a promise only if the matcher's was. */
export function checkBy(name: string, subject: Subject, args: readonly unknown[]): Check | Promise<Check> {
  const kind = subject instanceof Viewer ? 'bot' : 'surface'
  const matcher = tables[kind].get(name)
  if (!matcher)
    throw new UsageError(
      `${name} is not a matcher for a ${kind}. ${didYouMean(name, [...tables[kind].keys()])}`,
    )
  const made = matcher(subject, ...args)
  const complete = (result: MatcherResult): Check => completed(result, name, botOf(subject))
  return made instanceof Promise ? made.then(complete) : complete(made)
}

const kinds: readonly unknown[] = ['state', 'happening', 'never'] satisfies Check['kind'][]

/** Plain JavaScript can return anything, and a promise or a list from `holds` would count as true. */
function completed(result: MatcherResult | undefined, name: string, bot: Viewer): Check {
  if (
    typeof result?.holds !== 'function' ||
    typeof result.seen !== 'function' ||
    typeof result.expected !== 'string'
  )
    throw new UsageError(
      `The matcher ${name} must return { expected: '…', holds: () => …, seen: () => […] }.`,
    )
  const { kind = 'state' } = result
  if (!kinds.includes(kind))
    throw new UsageError(`The matcher ${name} has the kind "${kind}". The kinds are ${kinds.join(', ')}.`)
  const strictly = (answer: unknown): boolean => {
    if (typeof answer === 'boolean') return answer
    throw new UsageError(`The matcher ${name} must say true or false, at once, when asked whether it holds.`)
  }
  return {
    ...result,
    bot: result.bot ?? bot,
    kind,
    holds: () => strictly(result.holds()),
    holdsAtEnd: result.holdsAtEnd && (() => strictly(result.holdsAtEnd?.())),
  }
}

extend(surfaceMatchers, { on: 'surface' })
extend(botMatchers, { on: 'bot' })
for (const name of matcherNames()) reserved.add(name)
