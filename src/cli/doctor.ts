import { examine, type Finding } from '../checks/doctor/examine.js'
import { withSession } from '../checks/session.js'
import { parseAddress } from '../link/address.js'
import { toMs } from '../support/duration.js'
import { JoinError, UsageError } from '../support/errors.js'
import { printable } from '../support/printable.js'
import { type ConfigFlags, type FormatFlag, settingsFrom } from './options.js'

export interface DoctorFlags extends ConfigFlags, FormatFlag {
  readonly name: string
  readonly timeout?: string
  readonly chat: boolean
}

const marks = { passed: '✓', failed: '✗', skipped: '-' }

export async function doctor(address: string | undefined, flags: DoctorFlags): Promise<void> {
  // It examines the server as it is, and so starts none.
  const settings = { ...(await settingsFrom(flags, address)), startServer: undefined }
  if (settings.server === undefined) throw new UsageError('doctor needs an address, such as localhost:25565.')
  parseAddress(settings.server)
  const timeoutMs = toMs(flags.timeout ?? settings.timeouts?.join ?? '10s')
  const findings: Finding[] = []

  await withSession(settings, async (session) => {
    for await (const finding of examine(session, { ...flags, timeoutMs })) {
      findings.push(finding)
      const { step, result, detail } = finding
      const line = `${marks[result]} ${step.padEnd(8)} ${printable(detail).replaceAll('\n', ' ')}`
      if (flags.format === 'text') process.stdout.write(`${line.trimEnd()}\n`)
    }
  })
  if (flags.format === 'json') process.stdout.write(`${JSON.stringify({ steps: findings }, null, 2)}\n`)

  const joined = findings.some(({ step, result }) => step === 'spawn' && result === 'passed')
  if (!joined) process.exitCode = JoinError.exitCode
  else if (findings.some(({ result }) => result === 'failed')) process.exitCode = 1
}
