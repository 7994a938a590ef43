import type { Settings } from '../config/schema.js'
import { dialectNames } from '../events/dialects/load.js'
import { checked } from '../support/checked.js'
import { UsageError } from '../support/errors.js'
import { scenarioOptions } from './options.js'
import { play } from './play.js'
import { recordingsOf } from './recording/files.js'
import type { Heading } from './recording/script.js'
import { currentRun, type RunPlan } from './run-plan.js'
import { vitest } from './running-vitest.js'
import type { ScenarioBody, ScenarioOptions } from './types.js'

interface Declare {
  (name: string, body: ScenarioBody): void
  (name: string, options: ScenarioOptions, body: ScenarioBody): void
}

interface Variant {
  readonly gameVersion?: string
  readonly recording?: Heading
}

function declarer(mode: { readonly only?: true; readonly skip?: true }): Declare {
  return (name: string, ...rest: [ScenarioBody] | [ScenarioOptions, ScenarioBody]) => {
    const [given, body] = rest.length === 1 ? [{}, rest[0]] : rest
    if (typeof body !== 'function')
      throw new UsageError('Write scenario(name, body) or scenario(name, options, body).')
    const options = checked(given, scenarioOptions, () => `The options of "${name}"`)

    const { plan, settings } = currentRun()
    const file = vitest().expect.getState().testPath ?? ''
    if (plan.recordings) requireNewName(file, name)
    const variants = variantsOf(name, file, plan, settings)
    for (const { gameVersion, recording } of variants) {
      const title = variants.length > 1 ? `${name} [${gameVersion ?? 'any version'}]` : name
      const own = {
        ...settings,
        gameVersions: gameVersion === undefined ? undefined : [gameVersion],
        practice: { ...settings.practice, ...options.practice },
        dialects:
          settings.dialects ?? recording?.dialects?.filter((dialect) => dialectNames.includes(dialect)),
      }
      // The scenario keeps its own time, so that waiting for the server is not counted and bots leave on a timeout.
      const testOptions = {
        ...mode,
        timeout: 0,
        concurrent: false,
        retry: options.retries ?? settings.retries,
      }
      vitest().test(title, testOptions, (context) =>
        play({ name, options, body, plan, settings: own, context, recording }),
      )
    }
  }
}

/** One for each game version or, in a replay, for each recording. */
function variantsOf(name: string, file: string, { replay }: RunPlan, { gameVersions }: Settings): Variant[] {
  if (!replay) return gameVersions?.map((gameVersion) => ({ gameVersion })) ?? [{}]
  const variants = recordingsOf(replay, file, name).map((recording) => ({
    gameVersion: recording.gameVersion,
    recording,
  }))
  return variants.length > 0 ? variants : [{}]
}

const declared = new Set<string>()

/** Recordings are found by name, so a second scenario of that name would overwrite the first one's. */
function requireNewName(file: string, name: string): void {
  if (declared.has(`${file}\n${name}`))
    throw new UsageError(`Two scenarios in one file are named "${name}". Rename one.`)
  declared.add(`${file}\n${name}`)
}

/** Declares a scenario: a test that joins bots, acts, and asserts on what they see. It runs on each game version. */
export const scenario: Declare & { readonly only: Declare; readonly skip: Declare } = Object.assign(
  declarer({}),
  {
    only: declarer({ only: true }),
    skip: declarer({ skip: true }),
  },
)
