import { settingsWith } from '../../config/overlay.js'
import { parseAddress } from '../../link/address.js'
import { type Duration, toMs } from '../../support/duration.js'
import { UsageError } from '../../support/errors.js'
import { type CheckOptions, runSession } from '../session.js'
import { examine, type StepResult } from './examine.js'

export interface DoctorOptions extends CheckOptions {
  /** The bot's name. Default: Onlooker. */
  readonly name?: string
  /** How long each step may take. Default: 10s. */
  readonly timeout?: Duration
  /** False says nothing in chat. */
  readonly chat?: boolean
  /** Told of each step as soon as its result is known. */
  readonly onStep?: (step: StepResult) => void
}

export interface DoctorReport {
  readonly steps: readonly StepResult[]
}

export async function doctor(options: DoctorOptions = {}): Promise<DoctorReport> {
  const { name = 'Onlooker', chat = true, signal, onStep } = options
  // It examines the server as it is, and so starts none.
  const settings = { ...settingsWith(options), startServer: undefined }
  if (settings.server === undefined) throw new UsageError('doctor needs an address, such as localhost:25565.')
  parseAddress(settings.server)
  const timeoutMs = toMs(options.timeout ?? settings.timeouts?.join ?? '10s')
  const steps: StepResult[] = []

  await runSession(
    settings,
    async (session) => {
      for await (const step of examine(session, { name, chat, timeoutMs })) {
        steps.push(step)
        onStep?.(step)
      }
    },
    { signal },
  )
  return { steps }
}
