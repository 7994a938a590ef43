import { createVitest } from 'vitest/node'
import { OnlookerError, UsageError } from '../../support/errors.js'
import { portablePath } from '../../support/files.js'
import { printable } from '../../support/printable.js'
import { print, printJson } from '../print.js'
import type { RunFlags } from './flags.js'
import type { Prepared } from './prepare.js'
import { testsOf } from './results.js'
import { maskSource } from './source-secrets.js'
import { testOptions, viteOptions } from './vitest-options.js'

/** Loads the files and names the scenarios that a run would play. No server is started or asked. */
export async function list(prepared: Prepared, flags: RunFlags): Promise<number> {
  const vitest = await createVitest('test', testOptions(prepared, flags), viteOptions(prepared.files))
  try {
    const { testModules, unhandledErrors } = await vitest.collect()
    const modules = testModules.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId, 'en'))
    const scenarios = testsOf(modules)
      .filter((test) => test.result().state !== 'skipped')
      .map((test) => ({ file: portablePath(test.module.moduleId), name: test.fullName }))
    if (flags.format === 'json') printJson(scenarios)
    else for (const { file, name } of scenarios) print(printable(`${file} > ${name}`))

    const faults = [
      ...modules.flatMap((module) =>
        module
          .errors()
          .map(
            ({ message }) =>
              `${portablePath(module.moduleId)} did not load: ${maskSource(module.moduleId, message)}`,
          ),
      ),
      ...unhandledErrors.map((error) => (error as Error).message),
    ]
    if (faults.length > 0) throw new UsageError(faults.join('\n'))
    if (scenarios.length > 0) return 0
    throw new OnlookerError(
      'No scenario would run: the files declare none, or all were filtered out or skipped.',
    )
  } finally {
    await vitest.close()
  }
}
