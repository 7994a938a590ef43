import { UsageError } from '../../support/errors.js'
import { actionVerbs } from './action-steps.js'
import { appearanceVerbs } from './appearance-steps.js'
import { displayVerbs } from './display-steps.js'
import { eventVerbs } from './event-steps.js'
import { logVerbs } from './log-steps.js'
import { nickVerbs } from './nick-steps.js'
import { tabConfigVerbs } from './tab-config-steps.js'
import type { StepDefinition } from './verb.js'
import { worldVerbs } from './world-steps.js'

const definitions = new Map<string, StepDefinition>()
const reserved = new Set(['within', 'for', 'since'])

/** Every key that a player's step can have. */
export const definedSteps: ReadonlyMap<string, StepDefinition> = definitions

/** Adds a key to the steps of YAML scenarios. One of your own is replaced by a later one of its name. */
export function defineStep<Value>(name: string, definition: StepDefinition<Value>): void {
  const { schema, timing } = (definition ?? {}) as Partial<StepDefinition>
  if (
    typeof name !== 'string' ||
    typeof schema?.safeParse !== 'function' ||
    typeof definition.run !== 'function'
  )
    throw new UsageError("Write defineStep('name', { schema: z.string(), run(bot, value, context) { … } }).")
  if (reserved.has(name)) throw new UsageError(`The step "${name}" is built in. Choose another name.`)
  if (timing !== undefined && timing !== 'within' && timing !== 'for')
    throw new UsageError(`The timing of the step "${name}" must be 'within' or 'for'.`)
  definitions.set(name, definition)
}

const builtIn = {
  ...actionVerbs,
  ...appearanceVerbs,
  ...displayVerbs,
  ...eventVerbs,
  ...logVerbs,
  ...nickVerbs,
  ...tabConfigVerbs,
  ...worldVerbs,
}
for (const [name, definition] of Object.entries(builtIn)) {
  defineStep(name, definition)
  reserved.add(name)
}
