import { UsageError } from '../support/errors.js'
import type { Fixtures } from './types.js'

type SetUp = (fixtures: Fixtures, use: (value: unknown) => Promise<void>) => unknown

/** One fixture of `scenario.extend`. */
export interface FixtureDefinition {
  readonly name: string
  readonly setUp: SetUp
  readonly needs?: readonly string[]
  readonly isAuto: boolean
  /** The fixtures that it can ask for. */
  readonly definitions: readonly FixtureDefinition[]
}

/** A body or a hook. */
export interface FixtureUser {
  readonly run: (fixtures: Fixtures) => unknown
  /** The fixtures that it names. Without this it gets them all. */
  readonly needs?: readonly string[]
  readonly definitions: readonly FixtureDefinition[]
}

/** The keys that a function destructures from one parameter, if its source shows them all beyond doubt. */
export function keysTakenBy(code: (...args: never[]) => unknown, position = 0): string[] | undefined {
  const source = String(code)
  // Mocks and wrappers take `...args`, and a single parameter needs no brackets.
  if (/^(async\s*)?(function\s*)?[\w$]*\s*\(\s*\)/.test(source)) return []
  const before = String.raw`(?:[\w$]+|\{[\w$\s,:]*\}|\[[\w$\s,]*\])\s*,\s*`.repeat(position)
  const pattern = new RegExp(
    String.raw`^(?:async\s*)?(?:function\s*)?[\w$]*\s*\(\s*${before}\{([\w$\s,:]*)\}`,
  )
  const keys = pattern.exec(source)?.[1]
  if (keys === undefined) return position > 0 && code.length === position ? [] : undefined
  return keys.split(',').map((key) => key.split(':')[0]!.trim())
}

const isWithOptions = (given: unknown): given is [unknown, { auto?: boolean }] =>
  Array.isArray(given) && typeof given[0] === 'function' && given.length === 2 && typeof given[1] === 'object'

/** A fixture with the name of an earlier one replaces it, and can ask for it. */
export function extended(earlier: readonly FixtureDefinition[], added: object): FixtureDefinition[] {
  const all = [...earlier]
  for (const [name, given] of Object.entries(added) as [string, unknown][]) {
    const [value, { auto = false, ...others }] = isWithOptions(given) ? given : [given, {}]
    const [unknown] = Object.keys(others)
    if (unknown) throw new UsageError(`The fixture "${name}" has no option "${unknown}". It takes { auto }.`)
    const isCode = typeof value === 'function'
    const setUp: SetUp = isCode ? (value as SetUp) : (_, use) => use(value)
    const needs = isCode ? keysTakenBy(setUp) : []
    // One that names nothing gets those above it, so that two such cannot wait for each other.
    all.push({ name, setUp, needs, isAuto: auto, definitions: needs ? all : [...all] })
  }
  return all
}

/** The fixtures of one run of a scenario. Each is set up when it is first asked for. */
export class FixtureSet {
  /** The latest first. */
  readonly tearDowns: (() => unknown)[] = []
  readonly #values = new Map<FixtureDefinition, Promise<{ value: unknown }>>()

  constructor(private readonly builtIn: Fixtures) {}

  async setUp(definitions: readonly FixtureDefinition[]): Promise<void> {
    for (const definition of definitions) await this.#valueOf(definition, [])
  }

  async for(user: Omit<FixtureUser, 'run'>, askers: readonly FixtureDefinition[] = []): Promise<Fixtures> {
    const { definitions, needs = definitions.map(({ name }) => name) } = user
    const asker = askers.at(-1)
    const fixtures: Record<string, unknown> = { ...this.builtIn }
    for (const name of needs) {
      const visible =
        name === asker?.name && definitions.includes(asker)
          ? definitions.slice(0, definitions.indexOf(asker))
          : definitions
      const definition = visible.findLast((candidate) => candidate.name === name)
      if (definition) fixtures[name] = (await this.#valueOf(definition, askers)).value
    }
    return fixtures as unknown as Fixtures
  }

  #valueOf(definition: FixtureDefinition, askers: readonly FixtureDefinition[]): Promise<{ value: unknown }> {
    const chain = [...askers, definition]
    if (askers.includes(definition))
      throw new UsageError(`These fixtures need each other: ${chain.map(({ name }) => name).join(' → ')}.`)
    const value = this.#values.get(definition) ?? this.#make(definition, chain)
    this.#values.set(definition, value)
    return value
  }

  async #make(
    definition: FixtureDefinition,
    chain: readonly FixtureDefinition[],
  ): Promise<{ value: unknown }> {
    const fixtures = await this.for(definition, chain)
    return new Promise((resolve, reject) => {
      const use = (value: unknown): Promise<void> =>
        new Promise((release) => {
          this.tearDowns.unshift(() => (release(), ended))
          resolve({ value })
        })
      const ended = Promise.resolve().then(() => definition.setUp(fixtures, use))
      ended.then(
        () => reject(new UsageError(`The fixture "${definition.name}" never called use(value).`)),
        reject,
      )
    })
  }
}
