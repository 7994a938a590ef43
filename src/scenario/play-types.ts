import type { TestContext } from 'vitest'
import type { Settings } from '../config/schema.js'
import type { Heading } from './recording/script.js'
import type { RunPlan } from './run-plan.js'
import type { ScenarioBody, ScenarioOptions } from './types.js'

/** One scenario on one game version. */
export interface Play {
  readonly name: string
  readonly options: ScenarioOptions
  readonly body: ScenarioBody
  readonly plan: RunPlan
  readonly settings: Settings
  readonly context: TestContext
  /** What to replay in place of a server. */
  readonly recording?: Heading
}
