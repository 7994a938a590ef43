import type { Settings } from '../config/schema.js'
import { dialectNames } from '../events/dialects/load.js'
import { checked } from '../support/checked.js'
import { UsageError } from '../support/errors.js'
import type { Declare, Scenario } from './declare-types.js'
import { addHook, type Hook } from './hooks.js'
import { scenarioOptions } from './options.js'
import { extended, type FixtureDefinition, keysTakenBy } from './own-fixtures.js'
import { play } from './play.js'
import { recordingsOf } from './recording/files.js'
import type { Heading } from './recording/script.js'
import { rowNames } from './row-names.js'
import { currentRun, type RunPlan } from './run-plan.js'
import { vitest } from './running-vitest.js'
import type { ScenarioRun } from './scenario-run.js'
import type { Fixtures, ScenarioOptions } from './types.js'

interface Variant {
  readonly gameVersion?: string
  readonly recording?: Heading
}

interface Mode {
  readonly only?: true
  readonly skip?: true
}

type Body = (...args: unknown[]) => Promise<void> | void

function declarer(mode: Mode, definitions: readonly FixtureDefinition[]): Declare<Fixtures> {
  const one = (name: string, ...rest: unknown[]): void => {
    const { options, body } = partsOf(name, rest)
    declare({ name, options, body, own: { definitions, needs: keysTakenBy(body) } }, mode)
  }
  const each =
    (rows: readonly unknown[]) =>
    (template: string, ...rest: unknown[]): void => {
      if (!Array.isArray(rows) || rows.length === 0)
        throw new UsageError(`scenario.each needs a list with at least one row for "${template}".`)
      const { options, body } = partsOf(template, rest)
      const own = { definitions, needs: keysTakenBy(body, 1) }
      for (const [index, name] of rowNames(template, rows).entries())
        declare({ name, options, body: (fixtures) => body(rows[index], fixtures), own }, mode)
    }
  return Object.assign(one, { each })
}

function partsOf(name: string, rest: readonly unknown[]): { options: ScenarioOptions; body: Body } {
  const [given, body] = rest.length === 1 ? [{}, rest[0]] : rest
  if (typeof body !== 'function')
    throw new UsageError('Write scenario(name, body) or scenario(name, options, body).')
  return { options: checked(given, scenarioOptions, () => `The options of "${name}"`), body: body as Body }
}

function declare(declared: Pick<ScenarioRun, 'name' | 'options' | 'body' | 'own'>, mode: Mode): void {
  const { name, options } = declared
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
      dialects: settings.dialects ?? recording?.dialects?.filter((dialect) => dialectNames.includes(dialect)),
    }
    // The scenario keeps its own time, so that waiting for the server is not counted and bots leave on a timeout.
    const testOptions = {
      ...mode,
      timeout: 0,
      concurrent: options.concurrent ?? false,
      retry: options.retries ?? settings.retries,
    }
    vitest().test(title, testOptions, (context) =>
      play({ ...declared, plan, settings: own, context, recording }),
    )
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

const taken = new Set<string>()

/** Recordings are found by name, so a second scenario of that name would overwrite the first one's. */
function requireNewName(file: string, name: string): void {
  if (taken.has(`${file}\n${name}`))
    throw new UsageError(`Two scenarios in one file are named "${name}". Rename one.`)
  taken.add(`${file}\n${name}`)
}

function scenarioWith(definitions: readonly FixtureDefinition[]): Scenario {
  const hook =
    (when: Hook['when']) =>
    (run: Hook['run']): void => {
      if (typeof run !== 'function')
        throw new UsageError(`Write scenario.${when}Each(async ({ join }) => { … }).`)
      addHook({ when, run, needs: keysTakenBy(run), definitions })
    }
  return Object.assign(declarer({}, definitions), {
    only: declarer({ only: true }, definitions),
    skip: declarer({ skip: true }, definitions),
    beforeEach: hook('before'),
    afterEach: hook('after'),
    extend: ((added: object) => scenarioWith(extended(definitions, added))) as Scenario['extend'],
  })
}

/** Declares a scenario: a test that joins bots, acts, and asserts on what they see. It runs on each game version. */
export const scenario: Scenario = scenarioWith([])
