import { reportPath, clearOutput } from '../output-paths.js'
import type { RunFlags } from './flags.js'
import { prepare, type Prepared } from './prepare.js'
import { realPath } from './real-path.js'
import { recordingPlan } from './recordings.js'
import { openServer, runRound } from './round.js'
import { reporting, testOptions } from './vitest-options.js'

/** Runs scenarios, and gives the exit code. */
export async function run(wanted: readonly string[], flags: RunFlags): Promise<number> {
  // On Windows the working folder keeps the spelling that it was entered by, and scenarios' paths are real ones.
  process.chdir(realPath('.'))
  const clearOutputs = (): void => outputsOf(flags).forEach(clearOutput)
  clearOutputs()
  const recordings = flags.list ? undefined : recordingPlan(flags)
  const prepared = prepare(wanted, flags, recordings)
  // Made once now, so that a bad flag is refused before any server starts.
  testOptions(prepared, flags)

  if (flags.list) return (await import('./list.js')).list(prepared, flags)
  if (flags.watch) {
    const prepareAgain = (): Prepared => {
      clearOutputs()
      return prepare(wanted, flags, recordings)
    }
    return (await import('./watch.js')).watch(wanted, flags, prepared, prepareAgain)
  }
  const target = await openServer(prepared, flags)
  try {
    return await runRound(prepared, flags, target)
  } finally {
    await target?.close()
  }
}

const outputsOf = (flags: RunFlags): string[] => [
  ...(flags.report ? [reportPath(flags.report)] : []),
  ...Object.values(reporting(flags).outputFile),
]
