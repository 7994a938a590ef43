/** The copy of Zod that reads scenario files, for the schemas of your own steps. */
export { z } from 'zod'
export type { Scenario } from './declare-types.js'
export { expect } from './expect.js'
export { scenario } from './scenario.js'
export type { Fixtures, Player, ScenarioOptions } from './types.js'
export { defineStep } from './yaml/define-step.js'
export { scenarioFile } from './yaml/scenario-file.js'
export type { StepContext, StepDefinition } from './yaml/verb.js'
