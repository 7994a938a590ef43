import { existsSync } from 'node:fs'
import { relative } from 'node:path'
import { startVitest, type TestCase, type TestUserConfig, type Vitest } from 'vitest/node'
import { dialectsOf } from '../../config/bot-options.js'
import type { Settings } from '../../config/schema.js'
import { openTargets, type Target } from '../../config/target.js'
import type { RecordingMeta } from '../../scenario/recording/recorded-environment.js'
import { type RunPlan, setupFilesOf } from '../../scenario/run-plan.js'
import { readYamlScenario } from '../../scenario/yaml/read.js'
import { JoinError, OnlookerError, UsageError } from '../../support/errors.js'
import { settingsFrom } from '../options.js'
import { reportPath } from '../output-paths.js'
import { findScenarioFiles, isYaml } from './find-files.js'
import type { RunFlags } from './flags.js'
import { requireReachable } from './preflight.js'
import { headingsToReplay, recordingPlan, removePartials } from './recordings.js'
import { testOptions, viteOptions } from './vitest-options.js'

/** Runs scenarios, and gives the exit code. */
export async function run(wanted: readonly string[], flags: RunFlags): Promise<number> {
  if (flags.report) reportPath(flags.report)
  const settings = await settingsFrom(flags, flags.server, true)
  const files = flags.mergeReports ? [] : findScenarioFiles(wanted)
  if (files.length === 0 && !flags.mergeReports) {
    const address = wanted.find((word) => /^(localhost|[\d.]+|\S+:\d+)$/.test(word))
    if (address) throw new UsageError(`run takes scenario files. For a server, write --server ${address}.`)
    const where = wanted.length > 0 ? `for ${wanted.join(', ')}` : 'below this folder'
    throw new OnlookerError(
      `Found no *.scenario.ts or *.scenario.yaml ${where}. "onlooker init" writes two to start from.`,
    )
  }
  const setupFiles = setupFilesOf(settings)
  // Setup files can define steps, so with them a YAML file is checked as it loads.
  if (setupFiles.length === 0) for (const file of files.filter(isYaml)) readYamlScenario(relative('.', file))

  const plan: RunPlan = {
    configFile: settings.file,
    overrides: overridesFrom(flags, settings),
    recordings: recordingPlan(flags),
    replay: flags.replay === undefined ? undefined : headingsToReplay(flags.replay),
  }
  const options = (target?: Target, detected?: Settings['detected']): TestUserConfig => ({
    ...testOptions(files, flags, {
      ...plan,
      controlUrl: target?.controlUrl,
      overrides: {
        ...plan.overrides,
        server: target?.address ?? settings.server,
        running: target?.running,
        detected,
      },
    }),
    setupFiles,
  })
  // Made once now, so that a bad flag is refused before any server starts.
  options()
  if (plan.recordings) process.once('exit', removePartials.bind(null, plan.recordings.folder))

  const usesServer =
    !plan.replay &&
    !flags.mergeReports &&
    (settings.server ?? settings.startServer ?? settings.testServer) !== undefined
  const target = usesServer ? await openTargets(settings) : undefined
  try {
    const detected = target && (await requireReachable(target.address, settings))
    const vitest = await startVitest('test', [], options(target, detected), viteOptions(files))
    await vitest.close()
    await offerRecordings(vitest, flags, settings)
    return exitCodeOf(vitest, flags)
  } finally {
    await target?.close()
  }
}

const testsOf = (vitest: Vitest): TestCase[] =>
  vitest.state.getTestModules().flatMap((module) => [...module.children.allTests()])

async function offerRecordings(vitest: Vitest, { report }: RunFlags, settings: Settings): Promise<void> {
  const recordingsOf = (tests: readonly TestCase[]): string[] =>
    tests.flatMap((test) => (test.meta() as RecordingMeta).recording ?? []).filter((path) => existsSync(path))
  const failed = recordingsOf(testsOf(vitest).filter((test) => !test.ok()))
  const commands = failed.map((path) => `  npx onlooker replay ${relative('.', path)} --report\n`)
  if (failed.length > 0 && !report)
    process.stderr.write(`To look at what the bots saw:\n${commands.join('')}`)

  const recordings = recordingsOf(testsOf(vitest))
  if (!report || recordings.length === 0) return
  const path = reportPath(report)
  const { writeReport } = await import('../replay/write-report.js')
  await writeReport(recordings, path, { dialects: dialectsOf(settings) })
  process.stderr.write(`The report is in ${path}\n`)
}

function overridesFrom({ retry, retries }: RunFlags, settings: Settings): Partial<Settings> {
  const { server, gameVersions, dialects, practice } = settings
  return { server, gameVersions, dialects, practice, retries: retry ?? retries ?? settings.retries }
}

function exitCodeOf(vitest: Vitest, { shard }: RunFlags): number {
  const modules = vitest.state.getTestModules()
  const results = testsOf(vitest).map((test) => test.result())
  const failures = results.flatMap((result) => (result.state === 'failed' ? result.errors.slice(-1) : []))
  const isCausedBy = (kind: typeof OnlookerError): boolean => failures.some(({ name }) => name === kind.name)

  // A file that does not load is a bad file. One that loads and declares nothing is a run with no scenario.
  if (modules.some((module) => module.errors().length > 0) || isCausedBy(UsageError))
    return UsageError.exitCode
  if (isCausedBy(JoinError)) return JoinError.exitCode
  if (failures.length > 0 || process.exitCode) return 1
  if (results.some(({ state }) => state === 'passed') || (shard && modules.length === 0)) return 0
  throw new OnlookerError('No scenario ran: the files declare none, or all were filtered out or skipped.')
}
