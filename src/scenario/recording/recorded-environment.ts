import { readdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { inspect, stripVTControlCharacters } from 'node:util'
import { AssertionFailure } from '../../assert/failure.js'
import { dialectsOf } from '../../config/bot-options.js'
import { RecordingWriter } from '../../recording/writer.js'
import { messageOf } from '../../support/errors.js'
import { portablePath } from '../../support/files.js'
import { printNotice } from '../../support/notice.js'
import type { Environment } from '../environment.js'
import type { RecordingPlan } from '../run-plan.js'
import type { ScenarioRun } from '../scenario-run.js'
import { lastTryPath, partialEnding, recordingName } from './files.js'
import { Recorder } from './recorder.js'
import { readHeading } from './script.js'

/** What a scenario leaves in its test's `meta`, for `onlooker run` and the JSON reporter. */
export interface RecordingMeta {
  recording?: string
  warnings?: readonly string[]
  /** Each try but the last, with the length that the test's list of errors had at its end. */
  earlierTries?: (Pick<RecordingMeta, 'recording' | 'warnings'> & { readonly errorsSoFar: number })[]
}

/** What a plain `expect` compared. */
function comparisonIn(error: unknown): { expected: string; seen: string[] } | undefined {
  const { expected, actual } = Object(error) as { expected?: unknown; actual?: unknown }
  if (expected === undefined && actual === undefined) return undefined
  return { expected: inspect(expected), seen: inspect(actual).split('\n') }
}

/** Those of an earlier run would now mislead. */
function removeEarlierTries(folder: string, path: string): void {
  for (const other of readdirSync(folder).map((name) => join(folder, name)))
    if (other !== path && lastTryPath(other) === path) rmSync(other, { force: true })
}

function isUnasked(path: string): boolean {
  try {
    return readHeading(path)?.unasked === true
  } catch {
    // Absent, or not ours to delete.
    return false
  }
}

export function recordedEnvironment(
  live: Environment,
  { name, settings, context }: ScenarioRun,
  { folder, keep }: RecordingPlan,
): Environment {
  const { address, isPractice } = live
  const file = context.task.file.filepath
  const gameVersion = settings.gameVersions?.[0]
  const path = join(folder, recordingName(file, name, gameVersion))
  const writer = new RecordingWriter(path + partialEnding)
  const meta = context.task.meta as RecordingMeta
  if (!meta.earlierTries) removeEarlierTries(folder, path)
  const recorder = new Recorder(writer)
  const dialects = [...dialectsOf(settings).names]
  recorder.note({
    kind: 'scenario',
    name,
    file: portablePath(file),
    gameVersion,
    dialects,
    server: address,
    isPractice,
    unasked: keep === 'failures' || undefined,
  })

  let verdict: 'passed' | 'failed' | undefined
  return {
    backend: recorder,
    address,
    isPractice,
    step: (text, bot) => void recorder.note({ kind: 'step', text, bot }),
    conclude(failure) {
      verdict = failure ? 'failed' : 'passed'
      const details = AssertionFailure.detailsOf(failure?.error) ?? comparisonIn(failure?.error)
      const message = failure && stripVTControlCharacters(messageOf(failure.error))
      recorder.note({ kind: 'verdict', passed: !failure, message, ...details })
    },
    async close() {
      await live.close?.()
      try {
        if (verdict === 'failed' || (verdict && keep === 'all')) {
          writer.close()
          renameSync(writer.path, path)
          meta.recording = path
        }
      } catch (error) {
        // A full disk must not replace the failure that the recording was to explain.
        if (verdict === 'passed') throw error
        printNotice(`Warning: ${messageOf(error)}`)
      } finally {
        writer.discard()
        // That of an earlier failure would now mislead.
        if (!meta.recording && isUnasked(path)) rmSync(path)
      }
    },
  }
}
