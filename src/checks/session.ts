import type { BotGroup } from '../bot/actor.js'
import { Bot } from '../bot/bot.js'
import type { BotOptions } from '../bot/options.js'
import { botOptionsFrom } from '../config/bot-options.js'
import type { Settings } from '../config/schema.js'
import { openTarget, type Target } from '../config/target.js'
import { liveBackend } from '../link/backend.js'
import { Group } from '../observe/group.js'
import { Interrupted, onInterrupt } from '../support/interrupt.js'
import { recordGroup } from './record-group.js'

/** One command's time on a server. */
export interface Session {
  readonly settings: Settings
  readonly target: Target
  /** Its signal aborts on Ctrl-C, which fails every wait with `Interrupted`. */
  readonly group: BotGroup
  readonly join: (name: string, options?: Partial<BotOptions>) => Promise<Bot>
}

/** Runs a command against its server. However it ends, the bots leave and what was started is stopped. */
export async function withSession<Result>(
  settings: Settings,
  run: (session: Session) => Promise<Result>,
  { record }: { readonly record?: string } = {},
): Promise<Result> {
  const group: BotGroup = new Group(liveBackend)
  const recording = record === undefined ? undefined : recordGroup(group, record, settings)
  const stopListening = onInterrupt(() => group.abort(new Interrupted()))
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
    stopListening()
    recording?.close()
  }
}
