import { OnlookerError } from './errors.js'

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

export class Interrupted extends OnlookerError {
  override name = 'Interrupted'
  static override readonly exitCode: number = 130

  constructor() {
    super('Interrupted.')
  }
}

/** Calls back on Ctrl-C, so that a command can clean up. A second Ctrl-C ends the process. Returns the undo. */
function onInterrupt(callback: () => void): () => void {
  let heard = false
  const hear = (): void => {
    if (heard) process.exit(Interrupted.exitCode)
    heard = true
    callback()
  }
  for (const signal of signals) process.on(signal, hear)
  return () => signals.forEach((signal) => process.off(signal, hear))
}

/** Runs a command with a signal that Ctrl-C aborts with `Interrupted`. */
export async function interruptible<Result>(run: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const stopping = new AbortController()
  const stopListening = onInterrupt(() => stopping.abort(new Interrupted()))
  try {
    return await run(stopping.signal)
  } finally {
    stopListening()
  }
}
