import { relative } from 'node:path'
import { setupFilesOf } from '../../config/load.js'
import { settingsWith } from '../../config/overlay.js'
import type { Settings } from '../../config/schema.js'
import type { RunPlan } from '../../scenario/run-plan.js'
import { readYamlScenarios } from '../../scenario/yaml/read.js'
import { OnlookerError, UsageError } from '../../support/errors.js'
import { findScenarioFiles, isYaml } from './find-files.js'
import type { RunFlags } from './flags.js'
import { realPath } from './real-path.js'
import { headingsToReplay } from './recordings.js'

/** All that a run reads before any server starts. */
export interface Prepared {
  readonly settings: Settings
  readonly files: readonly string[]
  readonly setupFiles: string[]
  readonly plan: RunPlan
}

export function prepare(
  wanted: readonly string[],
  flags: RunFlags,
  recordings: RunPlan['recordings'],
): Prepared {
  const settings = settingsWith(flags, true)
  const files = flags.mergeReports ? [] : findScenarioFiles(wanted)
  if (files.length === 0 && !flags.mergeReports) {
    const address = wanted.find((word) => /^(localhost|[\d.]+|\S+:\d+)$/.test(word))
    if (address) throw new UsageError(`run takes scenario files. For a server, write --server ${address}.`)
    const where = wanted.length > 0 ? `for ${wanted.join(', ')}` : 'below this folder'
    throw new OnlookerError(
      `Found no *.scenario.ts or *.scenario.yaml ${where}. "onlooker init" writes two to start from.`,
    )
  }
  const setupFiles = setupFilesOf(settings).map(realPath)
  // Setup files can define steps, so with them a YAML file is checked as it loads.
  if (setupFiles.length === 0) for (const file of files.filter(isYaml)) readYamlScenarios(relative('.', file))

  const plan: RunPlan = {
    configFile: settings.file,
    overrides: overridesFrom(flags, settings),
    recordings,
    replay: flags.replay === undefined ? undefined : headingsToReplay(flags.replay),
  }
  return { settings, files, setupFiles, plan }
}

function overridesFrom({ retry, retries }: RunFlags, settings: Settings): Partial<Settings> {
  const { server, gameVersions, dialects, practice } = settings
  return { server, gameVersions, dialects, practice, retries: retry ?? retries ?? settings.retries }
}
