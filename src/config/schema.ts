import { z } from 'zod'
import { eventSettings } from '../events/settings.js'
import type { Detection } from '../link/known-versions.js'
import { linkSettings } from '../link/settings.js'
import { placeholderSettings } from '../placeholders/settings.js'
import { practiceSettings } from '../practice/settings.js'
import { fixes } from '../protocol/rejections.js'
import { resolveVersion } from '../protocol/versions.js'
import { serverSettings } from '../server/settings.js'
import { acceptedBy, duration } from '../support/checked.js'
import { stateRuleIds } from '../view/index.js'

/** YAML reads `26.1` as a number. */
export const gameVersion = z
  .union([z.string(), z.number()])
  .transform(String)
  .superRefine(acceptedBy(resolveVersion))

export const ruleId = z.enum([...stateRuleIds, ...Object.keys(fixes)])

export const configSchema = z.strictObject({
  /** The version of this file's format. */
  version: z.literal(1, 'This file is for a newer Onlooker. Upgrade it.').optional(),
  /** `host[:port]`. Without it, the practice server starts. */
  server: z.string().min(1).optional(),
  /** Each scenario runs once on each. By default the server is asked. */
  gameVersions: z.array(gameVersion).min(1).optional(),
  timeouts: z
    .strictObject({
      /** How long an assertion or action waits. Default: 5s. */
      expect: duration.optional(),
      /** How long a `never` watches. Default: 1s. */
      never: duration.optional(),
      /** Default: 30s. */
      join: duration.optional(),
      /** Default: 2m. */
      scenario: duration.optional(),
    })
    .optional(),
  /** How often a failed scenario is tried again. */
  retries: z.int().min(0).optional(),
  /** Makes a failure of each warning about what may be a slip in a scenario. */
  strict: z.boolean().optional(),
  /** The rule ids of bad packets that do not fail a scenario. */
  allow: z.array(ruleId).optional(),
  /** The permissions that each player has on the server, by name. No client can see them. */
  permissions: z.record(z.string(), z.array(z.string())).optional(),
  /** The language that bots tell the server, such as `de_de`. */
  locale: z.string().min(1).optional(),
  /** The game's language file for that locale. English is built in. */
  languageFile: z.string().min(1).optional(),
  /** Modules that `run` loads ahead of the scenarios, for your own matchers and steps. */
  setupFiles: z.array(z.string().min(1)).optional(),
  practice: practiceSettings.optional(),
  ...eventSettings,
  ...placeholderSettings,
  ...serverSettings,
  ...linkSettings,
})

/** What `onlooker.config.ts` exports. */
export type Config = z.input<typeof configSchema>

/** A checked config, with flags applied. */
export type Settings = z.output<typeof configSchema> & {
  /** Where the config's relative paths start. */
  readonly folder: string
  readonly file?: string
  /** What `onlooker run` found at `server`. */
  readonly detected?: Detection
  /** What `onlooker run` has started for `testServer`. */
  readonly running?: readonly RunningServer[]
}

export interface RunningServer {
  readonly address: string
  readonly controlUrl: string
  /** Absent when it serves every game version of the run. */
  readonly gameVersion?: string
}
