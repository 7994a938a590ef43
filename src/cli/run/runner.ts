// Vitest loads this file in the thread that runs the scenarios.
import { renameSync } from 'node:fs'
import type { RunnerTask, RunnerTestCase } from 'vitest'
import { earlierTryPath } from '../../scenario/recording/files.js'
import type { RecordingMeta } from '../../scenario/recording/recorded-environment.js'
import { vitest } from '../../scenario/running-vitest.js'

/** Repeats scenarios, and keeps the tries of one apart: Vitest gives them one list of errors. */
export default class ScenarioRunner extends vitest().TestRunner {
  override async onBeforeRunTask(test: RunnerTask): Promise<void> {
    const times = Number(process.env.ONLOOKER_REPEAT)
    // A retry that passed would wipe out the failure of an earlier repeat.
    if (times > 1) Object.assign(test, { repeats: times - 1, retry: 0 })
    await super.onBeforeRunTask(test)
  }

  override onBeforeTryTask(test: RunnerTask, count?: { retry: number; repeats: number }): void {
    if (count?.retry || count?.repeats) setTryAside(test as RunnerTestCase)
    super.onBeforeTryTask(test)
  }

  onAfterRetryTask({ result }: RunnerTestCase): void {
    // So would a later try that skips itself.
    if (result?.state === 'skip' && result.errors?.length)
      Object.assign(result, { state: 'fail', pending: false })
  }
}

function setTryAside(test: RunnerTestCase): void {
  const meta = test.meta as RecordingMeta
  const tries = (meta.earlierTries ??= [])
  const recording = meta.recording && earlierTryPath(meta.recording, tries.length + 1)
  if (meta.recording && recording) renameSync(meta.recording, recording)
  tries.push({ recording, warnings: meta.warnings, errorsSoFar: test.result?.errors?.length ?? 0 })
  meta.recording = undefined
}
