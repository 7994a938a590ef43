import type { BotGroup } from '../bot/actor.js'
import { Bot } from '../bot/bot.js'
import type { BotOptions } from '../bot/options.js'
import { botOptionsFrom } from '../config/bot-options.js'
import type { ConfigOptions } from '../config/overlay.js'
import type { Settings } from '../config/schema.js'
import { openTarget, type Target } from '../config/target.js'
import { liveBackend } from '../link/backend.js'
import { Group } from '../observe/group.js'
import { recordGroup } from './record-group.js'

/** One command's time on a server. */
export interface Session {
  readonly settings: Settings
  readonly target: Target
  /** It aborts with the session's signal, which fails every wait with that signal's reason. */
  readonly group: BotGroup
  readonly join: (name: string, options?: Partial<BotOptions>) => Promise<Bot>
}

/** What every check takes. */
export interface CheckOptions extends ConfigOptions {
  /** Stops the check, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal
}

interface SessionOptions {
  readonly record?: string
  readonly signal?: AbortSignal
}

/** Runs a check against its server. However it ends, the bots leave and what was started is stopped. */
export async function runSession<Result>(
  settings: Settings,
  run: (session: Session) => Promise<Result>,
  { record, signal }: SessionOptions = {},
): Promise<Result> {
  signal?.throwIfAborted()
  const group: BotGroup = new Group(liveBackend)
  const recording = record === undefined ? undefined : recordGroup(group, record, settings)
  const stop = (): void => group.abort(signal?.reason as Error)
  signal?.addEventListener('abort', stop)
  let target: Target | undefined
  try {
    // Only scenarios need a server in a known state.
    const startServer = settings.startServer && { ...settings.startServer, reuseExisting: true }
    target = await openTarget({ ...settings, startServer }, group.signal)
    const { address } = target
    const join = async (name: string, options: Partial<BotOptions> = {}): Promise<Bot> => {
      const bot = new Bot(
        { ...botOptionsFrom(settings, name, address), signal: group.signal, ...options },
        group,
      )
      await bot.join()
      return bot
    }
    return await run({ settings, target, group, join })
  } catch (error) {
    throw group.signal.aborted ? group.signal.reason : error
  } finally {
    await group.dismiss()
    await target?.close()
    signal?.removeEventListener('abort', stop)
    recording?.close()
  }
}
