import { onceFor } from '../support/once-for.js'
import { FixtureSet, type FixtureUser } from './own-fixtures.js'
import { vitest } from './running-vitest.js'
import type { Fixtures } from './types.js'

export interface Hook extends FixtureUser {
  readonly when: 'before' | 'after'
}

const hooksOf = onceFor<object, Hook[]>(() => [])

/** Vitest decides which tests a hook is for. It runs later, inside the scenario, where there are fixtures. */
export function addHook(hook: Hook): void {
  vitest().beforeEach(({ task }) => void hooksOf(task).push(hook))
}

/** Empties the list, since a retry fills it again. */
export const takeHooks = (task: object): Hook[] => hooksOf(task).splice(0)

/** All of the user's code in one run of a scenario: their fixtures, hooks and body. */
export class UserCode {
  readonly #fixtures: FixtureSet
  readonly #undos: (() => unknown)[] = []

  constructor(
    fixtures: Fixtures,
    private readonly hooks: readonly Hook[],
  ) {
    this.#fixtures = new FixtureSet(fixtures)
  }

  /** Sets up what the body needs, and gives the body. */
  async prepare(body: FixtureUser): Promise<() => unknown> {
    await this.#fixtures.setUp(body.definitions.filter(({ isAuto }) => isAuto))
    for (const hook of this.hooks.filter(({ when }) => when === 'before')) {
      const undo = await this.#call(hook)
      if (typeof undo === 'function') this.#undos.unshift(undo as () => unknown)
    }
    const fixtures = await this.#fixtures.for(body)
    return () => body.run(fixtures)
  }

  /** What follows the body, in order. Each part is to run even if the one before it failed. */
  *endings(): Generator<() => unknown> {
    for (const hook of this.hooks.filter(({ when }) => when === 'after').reverse())
      yield () => this.#call(hook)
    yield* this.#undos
    yield* this.#fixtures.tearDowns
  }

  async #call(hook: Hook): Promise<unknown> {
    return hook.run(await this.#fixtures.for(hook))
  }
}
