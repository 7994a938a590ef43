import { explore } from '../../checks/explore/explore.js'
import type { ExploreOptions, ExploreProgress } from '../../checks/explore/options.js'
import { loadConfig, setupFilesOf } from '../../config/load.js'
import { counted } from '../../support/counted.js'
import { UsageError } from '../../support/errors.js'
import { Interrupted, interruptible } from '../../support/interrupt.js'
import { loadProgram } from '../load-program.js'
import type { FormatFlag } from '../options.js'
import { print, printJson } from '../print.js'
import { Progress } from '../progress.js'
import { reportText } from './report-text.js'

export type ExploreFlags = Omit<ExploreOptions, 'server' | 'signal' | 'onProgress'> & FormatFlag

/** Runs the search, prints its report, and gives the exit code. */
export async function exploreCommand(server: string | undefined, flags: ExploreFlags): Promise<number> {
  // A flag whose value is optional swallows the argument after it.
  if (typeof flags.vanish === 'string' && !flags.vanish.startsWith('/'))
    throw new UsageError(
      `--vanish takes a command such as /v, not "${flags.vanish}". Put the address before it.`,
    )
  for (const file of setupFilesOf(loadConfig(flags.config))) await loadProgram(file)
  const progress = new Progress()
  const onProgress = ({ doing, share, steps, findings }: ExploreProgress): void =>
    progress.show(`${doing}: ${counted(steps, 'step')}, ${counted(findings, 'finding')}`, share)
  const report = await interruptible((signal) => explore({ ...flags, server, signal, onProgress })).finally(
    () => progress.clear(),
  )
  if (flags.format === 'json') printJson(report)
  else print(reportText(report))
  if (report.findings.some(({ accepted }) => !accepted)) return 1
  if (report.endedBy === 'interruption') return Interrupted.exitCode
  return report.passed ? 0 : 1
}
