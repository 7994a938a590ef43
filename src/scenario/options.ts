import { z } from 'zod'
import { ruleId } from '../config/schema.js'
import { practiceSettings } from '../practice/settings.js'
import { duration, oneOrMore } from '../support/checked.js'
import { text } from './yaml/values.js'

/** A scenario's options, in TypeScript and in YAML. */
export const scenarioOptions = z.strictObject({
  timeout: duration.optional(),
  retries: z.int().min(0).optional(),
  allow: oneOrMore(ruleId).optional(),
  mayDisconnect: oneOrMore(text).optional(),
  versions: z.strictObject({ since: text.optional(), until: text.optional() }).optional(),
  practice: practiceSettings.optional(),
  freshNames: z.boolean().optional(),
  concurrent: z.boolean().optional(),
})
