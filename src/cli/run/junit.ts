import { join } from 'node:path'
import type { RunnerTask, RunnerTestFile, SerializedError } from 'vitest'
import { JUnitReporter, type TestModule } from 'vitest/node'
import { portablePath } from '../../support/files.js'
import type { Result } from '../report/write-report.js'
import { realPath } from './real-path.js'
import { testsOf, triesOf, unhandledTitle } from './results.js'

function notesOn({ name, outcome, failures, warnings, remarks, recording }: Result): string[] {
  const isRetried = outcome === 'retried'
  return [
    ...remarks,
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...failures.flatMap(({ message, place, sourceLine = '' }) => [
      ...(isRetried ? [`${name} failed: ${message}`] : []),
      ...(place ? [`At ${place}: ${sourceLine}`] : []),
    ]),
    ...(recording && failures.length > 0 ? [`Recording: ${portablePath(recording)}`] : []),
  ]
}

/** Vitest's JUnit, with what it leaves out: warnings, reasons to skip, failed tries, source lines and stray errors. */
export class JUnit extends JUnitReporter {
  override onTestRunEnd(
    modules: readonly TestModule[],
    unhandled: readonly SerializedError[] = [],
  ): Promise<void> {
    const notes = new Map(
      testsOf(modules).map((test) => [test.id, triesOf(test).flatMap(notesOn).join('\n')]),
    )
    // Copies, so that other reporters do not take the notes for a scenario's own output.
    const noted = (task: RunnerTask): RunnerTask => {
      if (task.type === 'suite') return { ...task, tasks: task.tasks.map(noted) }
      const content = notes.get(task.id)
      if (!content) return task
      return {
        ...task,
        logs: [...(task.logs ?? []), { type: 'stderr', content, time: 0, size: content.length }],
      }
    }
    const files = modules.map((module) => noted((module as unknown as { task: RunnerTestFile }).task))
    if (unhandled.length > 0) files.push(failedFile(unhandled))
    return super.onTestRunEnd(files.map((task) => ({ task }) as unknown as TestModule))
  }
}

function failedFile(errors: readonly SerializedError[]): RunnerTestFile {
  const filepath = join(realPath('.'), unhandledTitle)
  const file = { type: 'suite', name: unhandledTitle, filepath, tasks: [], result: { state: 'fail', errors } }
  return Object.assign(file, { file }) as unknown as RunnerTestFile
}
