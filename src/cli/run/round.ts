import type { SerializedError } from 'vitest'
import { startVitest, type Vitest } from 'vitest/node'
import { dialectsOf } from '../../config/bot-options.js'
import type { Settings } from '../../config/schema.js'
import { openTargets, type Target } from '../../config/target.js'
import type { RunPlan } from '../../scenario/run-plan.js'
import { JoinError, OnlookerError, UsageError } from '../../support/errors.js'
import { portablePath } from '../../support/files.js'
import { printNotice } from '../../support/notice.js'
import { reportPath } from '../output-paths.js'
import type { RunFlags } from './flags.js'
import { requireReachable } from './preflight.js'
import type { Prepared } from './prepare.js'
import { resultsOf, testsOf, triesOf } from './results.js'
import { testOptions, viteOptions } from './vitest-options.js'

/** The server that the scenarios share. There is none when each has a practice server or a recording. */
export async function openServer({ settings, plan }: Prepared, flags: RunFlags): Promise<Target | undefined> {
  const usesServer =
    !plan.replay &&
    !flags.mergeReports &&
    (settings.server ?? settings.startServer ?? settings.testServer) !== undefined
  return usesServer ? openTargets(settings) : undefined
}

async function planOn(target: Target, { plan, settings }: Prepared): Promise<RunPlan> {
  const detected = await requireReachable(target.address, settings)
  const { address: server, controlUrl, running } = target
  return { ...plan, controlUrl, overrides: { ...plan.overrides, server, running, detected } }
}

/** Runs the files once and reports on them. It gives the exit code. */
export async function runRound(
  prepared: Prepared,
  flags: RunFlags,
  target: Target | undefined,
  onLoad?: (file: string) => void,
): Promise<number> {
  const plan = target ? await planOn(target, prepared) : prepared.plan
  const options = testOptions({ ...prepared, plan }, flags)
  const vitest = await startVitest('test', [], options, viteOptions(prepared.files, onLoad))
  await vitest.close()
  if (flags.repeat) countRepeats(vitest)
  await offerRecordings(vitest, flags, prepared.settings)
  const exitCode = exitCodeOfRun(vitest, flags)
  // A newcomer may take the practice server's failure for their plugin's.
  if (exitCode === 1 && !target && !plan.replay && !flags.mergeReports && !prepared.settings.practice)
    printNotice(
      'No server is named, so this ran on the practice server. Name yours in the config, or with --server.',
    )
  return exitCode
}

function countRepeats(vitest: Vitest): void {
  for (const test of testsOf(vitest.state.getTestModules())) {
    const tries = triesOf(test)
    const { length } = tries.filter(({ outcome }) => outcome === 'failed')
    if (length > 0) printNotice(`Failed ${length} of ${tries.length} runs: ${test.fullName}`)
  }
}

async function offerRecordings(vitest: Vitest, { report }: RunFlags, settings: Settings): Promise<void> {
  const results = resultsOf(
    vitest.state.getTestModules(),
    vitest.state.getUnhandledErrors() as SerializedError[],
  )
  if (!report) {
    const failed = results.flatMap(({ failures, recording }) => (failures.length > 0 && recording) || [])
    const commands = failed.map((path) => `  npx onlooker replay ${portablePath(path)} --report`)
    if (failed.length > 0) printNotice(['To look at what the bots saw:', ...commands].join('\n'))
  } else if (results.length > 0) {
    const path = reportPath(report)
    const { writeReport } = await import('../report/write-report.js')
    await writeReport(results, path, { dialects: dialectsOf(settings) })
    printNotice(`The report is in ${path}`)
  }
}

function exitCodeOfRun(vitest: Vitest, { shard }: RunFlags): number {
  const modules = vitest.state.getTestModules()
  const results = testsOf(modules).map((test) => test.result())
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
