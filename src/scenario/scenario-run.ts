import type { TestContext } from 'vitest'
import type { Settings } from '../config/schema.js'
import type { FixtureUser } from './own-fixtures.js'
import type { Heading } from './recording/script.js'
import type { RunPlan } from './run-plan.js'
import type { ScenarioBody, ScenarioOptions } from './types.js'

/** One scenario on one game version. */
export interface ScenarioRun {
  readonly name: string
  readonly options: ScenarioOptions
  readonly body: ScenarioBody
  /** The fixtures of `scenario.extend`, and those of them that the body names. */
  readonly own?: Omit<FixtureUser, 'run'>
  readonly plan: RunPlan
  readonly settings: Settings
  readonly context: TestContext
  /** What to replay in place of a server. */
  readonly recording?: Heading
}
