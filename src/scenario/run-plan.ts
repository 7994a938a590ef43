import { loadConfig } from '../config/load.js'
import type { Settings } from '../config/schema.js'
import type { Heading } from './recording/script.js'

export interface RecordingPlan {
  readonly folder: string
  readonly keep: 'all' | 'failures'
}

/** What `onlooker run` tells the scenarios that it starts. Plain JSON. */
export interface RunPlan {
  readonly configFile?: string
  /** What the flags changed. */
  readonly overrides: Partial<Settings>
  readonly recordings?: RecordingPlan
  /** The recordings to judge in place of a server. */
  readonly replay?: readonly Heading[]
  /** How to reach the server that the run has started. */
  readonly controlUrl?: string
}

export const planVariable = 'ONLOOKER_RUN_PLAN'

let current: { readonly plan: RunPlan; readonly settings: Settings } | undefined

/** In a user's own Vitest project there is no plan, and the config file alone decides. */
export function currentRun(): { readonly plan: RunPlan; readonly settings: Settings } {
  if (current) return current
  const plan = JSON.parse(process.env[planVariable] ?? '{"overrides":{}}') as RunPlan
  return (current = { plan, settings: { ...loadConfig(plan.configFile), ...plan.overrides } })
}
