import { doctor, type DoctorOptions } from '../checks/doctor/doctor.js'
import type { StepResult } from '../checks/doctor/examine.js'
import { JoinError } from '../support/errors.js'
import { interruptible } from '../support/interrupt.js'
import { printable } from '../support/printable.js'
import type { FormatFlag } from './options.js'
import { print, printJson } from './print.js'

export type DoctorFlags = DoctorOptions & FormatFlag

const marks = { passed: '✓', failed: '✗', skipped: '-' }

/** Prints doctor's report, and gives the exit code. */
export async function showDoctor(server: string | undefined, flags: DoctorFlags): Promise<number> {
  const onStep = flags.format === 'text' ? printStep : undefined
  const report = await interruptible((signal) => doctor({ ...flags, server, signal, onStep }))
  if (flags.format === 'json') printJson(report)

  const { steps } = report
  if (!steps.some(({ step, result }) => step === 'spawn' && result === 'passed')) return JoinError.exitCode
  return steps.some(({ result }) => result === 'failed') ? 1 : 0
}

function printStep({ step, result, detail }: StepResult): void {
  print(`${marks[result]} ${step.padEnd(8)} ${printable(detail).replaceAll('\n', ' ')}`.trimEnd())
}
