import type { Fixtures, ScenarioOptions } from './types.js'

type Body<Args extends unknown[]> = (...args: Args) => Promise<void> | void

interface DeclareWith<Args extends unknown[]> {
  (name: string, body: Body<Args>): void
  (name: string, options: ScenarioOptions, body: Body<Args>): void
}

export interface Declare<Given> extends DeclareWith<[fixtures: Given]> {
  /** Declares one scenario for each row. In the name, `$key` is a field of the row and `%s` the row or its next item. */
  each<const Row>(rows: readonly Row[]): DeclareWith<[row: Row, fixtures: Given]>
}

type SetUp<Given, Value> = (fixtures: Given, use: (value: Value) => Promise<void>) => Promise<void> | void

/** Each is a value, or a function that sets one up, awaits `use(value)`, and then takes it down. */
export type OwnFixtures<Added, Given> = {
  readonly [Name in keyof Added]:
    | (Added[Name] extends (...args: never[]) => unknown ? never : Added[Name])
    | SetUp<Given & Added, Added[Name]>
    | readonly [SetUp<Given & Added, Added[Name]>, { readonly auto?: boolean }]
}

export interface Scenario<Given = Fixtures> extends Declare<Given> {
  readonly only: Declare<Given>
  readonly skip: Declare<Given>
  /** Runs inside each scenario of the file or `describe` block, ahead of its body. It may return a function to run afterwards. */
  beforeEach(hook: (fixtures: Given) => unknown): void
  /** Runs after each body, however that ends, while the bots are still there. It can fail the scenario. */
  afterEach(hook: (fixtures: Given) => unknown): void
  /** Gives a `scenario` with more fixtures. */
  extend<Added extends object>(
    fixtures: OwnFixtures<Added, Given>,
  ): Scenario<Omit<Given, keyof Added> & Added>
}
