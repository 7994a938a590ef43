import { existsSync } from 'node:fs'
import { stripVTControlCharacters as plain } from 'node:util'
import type { RunnerTestCase, SerializedError } from 'vitest'
import type { TestCase, TestModule } from 'vitest/node'
import type { Failure, Outcome } from '../../render/report/report-types.js'
import type { RecordingMeta } from '../../scenario/recording/recorded-environment.js'
import { portablePath } from '../../support/files.js'
import { printable } from '../../support/printable.js'
import { readTextFile } from '../../support/text-file.js'
import type { Result } from '../report/write-report.js'
import { maskSource } from './source-secrets.js'

const longestSourceLine = 300

/** The runner's own record of a test, which reporters read. */
export const taskOf = (test: TestCase): RunnerTestCase => (test as unknown as { task: RunnerTestCase }).task

export const testsOf = (modules: readonly TestModule[]): TestCase[] =>
  modules.flatMap((module) => [...module.children.allTests()])

function sourceOf({ stacks = [] }: SerializedError): Pick<Failure, 'place' | 'sourceLine'> {
  const frame = stacks.find(({ file }) => existsSync(file))
  if (!frame) return {}
  const place = printable(`${portablePath(frame.file)}:${frame.line}`)
  try {
    const line = maskSource(frame.file, readTextFile(frame.file)).split(/\r?\n/)[frame.line - 1] ?? ''
    return { place, sourceLine: printable(line.trim().slice(0, longestSourceLine)) }
  } catch {
    return { place }
  }
}

function failureOf(error: SerializedError): Failure {
  const { expected, actual, diff, frame, cause } = error
  const parts = [error.message, frame, cause?.message && `Caused by: ${cause.message}`]
  const isCompared = typeof expected === 'string' && typeof actual === 'string' && Boolean(diff)
  return {
    message: plain(parts.filter((part) => typeof part === 'string').join('\n\n')),
    ...(isCompared && { expected: plain(expected), seen: plain(actual).split('\n') }),
    ...sourceOf(error),
  }
}

function skipReason(test: TestCase): string {
  const result = test.result()
  if (result.state === 'pending') return 'The run ended before it did.'
  const note = result.state === 'skipped' ? result.note : undefined
  return `Skipped: ${note ?? 'it is marked to be skipped, or was left out of this run'}`
}

/** One result for each try of a test. */
export function triesOf(test: TestCase): Result[] {
  const meta = test.meta() as RecordingMeta
  const { state, errors = [] } = test.result()
  const tries = [...(meta.earlierTries ?? []), { ...meta, errorsSoFar: errors.length }]
  const isRepeated = Boolean(test.diagnostic()?.repeatCount)
  return tries.map(({ recording, warnings = [], errorsSoFar }, index) => {
    const isLast = index === tries.length - 1
    const own = errors.slice(tries[index - 1]?.errorsSoFar ?? 0, errorsSoFar)
    const outcome = ((): Outcome => {
      if (isLast && state !== 'passed' && state !== 'failed') return 'skipped'
      if (isLast && !isRepeated) return state as Outcome
      if (own.length === 0) return 'passed'
      return isRepeated ? 'failed' : 'retried'
    })()
    const count = tries.length > 1 ? ` (${isRepeated ? 'run' : 'try'} ${index + 1} of ${tries.length})` : ''
    return {
      name: printable(test.fullName + count),
      file: printable(portablePath(test.module.moduleId)),
      startedAt: test.diagnostic()?.startTime,
      outcome,
      failures: own.map(failureOf),
      warnings,
      remarks: outcome === 'skipped' ? [skipReason(test)] : [],
      recording: recording !== undefined && existsSync(recording) ? recording : undefined,
    }
  })
}

/** A failure that belongs to no scenario. */
function failedResult(name: string, file: string, errors: readonly SerializedError[]): Result {
  const failures = errors.map(failureOf)
  return {
    name: printable(name),
    file,
    startedAt: Date.now(),
    outcome: 'failed',
    failures,
    warnings: [],
    remarks: [],
  }
}

export const unhandledTitle = 'Errors outside any scenario'

/** Everything that a run came to. */
export function resultsOf(modules: readonly TestModule[], unhandled: readonly SerializedError[]): Result[] {
  const broken = modules.flatMap((module) => {
    const file = printable(portablePath(module.moduleId))
    const errors = [module, ...module.children.allSuites()].flatMap((suite) => suite.errors())
    const what = module.children.size === 0 ? 'did not load' : 'failed outside its scenarios'
    return errors.length > 0 ? [failedResult(`${file} ${what}`, file, errors)] : []
  })
  const stray = unhandled.length > 0 ? [failedResult(unhandledTitle, '', unhandled)] : []
  return [...broken, ...stray, ...testsOf(modules).flatMap(triesOf)]
}
