import { settingsWith } from '../../config/overlay.js'
import { UsageError } from '../../support/errors.js'
import { runSession } from '../session.js'
import { type ExploreOptions, planFrom } from './options.js'
import type { ExploreReport } from './report.js'
import { Search } from './search.js'

export async function explore(options: ExploreOptions = {}): Promise<ExploreReport> {
  const plan = planFrom(options)
  const settings = settingsWith({ ...options, seed: undefined })
  const { signal } = options
  signal?.throwIfAborted()
  // Once the server is up, a signal must leave it running for the clean-up.
  const starting = new AbortController()
  const stopStarting = (): void => starting.abort(signal?.reason)
  signal?.addEventListener('abort', stopStarting)
  const forget = (): void => signal?.removeEventListener('abort', stopStarting)
  return runSession(
    settings,
    (session) => {
      forget()
      if (plan.console.length > 0 && session.target.isPractice)
        throw new UsageError('The practice server has no console. --console needs a server of your own.')
      return new Search(session, plan, options).run()
    },
    { signal: starting.signal },
  ).finally(forget)
}
