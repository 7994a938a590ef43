import type { Viewer } from '../observe/viewer.js'
import { toMs } from '../support/duration.js'
import { messageOf } from '../support/errors.js'
import type { Check } from './check.js'
import { AssertionFailure } from './failure.js'

/** Waits until all checks hold at once or, for `never`, watches that they keep holding. */
export async function judge(
  label: string,
  checks: readonly [Check, ...Check[]],
  neverMs: number,
): Promise<void> {
  const [first] = checks
  const { group } = first.bot
  const watching = first.kind === 'never'
  const since = group.latestAction
  const startedAt = group.clock.now()
  const windowMs = toMs(first.duration ?? (watching ? neverMs : first.bot.timeoutMs))

  let failing: Check | undefined
  let interruption: string | undefined
  const holds = (check: Check): boolean => {
    // A bot that has left sees nothing new, and its last view is stale. Only what already happened counts.
    const gone = botsOf(check).find((bot) => !bot.connected)
    if (check.holds() && (!gone || check.kind === 'happening')) return true
    if (gone) interruption ??= `${gone.name} is not connected: ${gone.ending?.reason ?? 'it never joined'}`
    return false
  }
  const isDecided = (): boolean => {
    failing = checks.filter((check) => !holds(check))[0]
    if (watching) return failing !== undefined
    // Taken here and now, before another wait can claim the same happening.
    if (!failing) for (const check of checks) check.take?.()
    return !failing || interruption !== undefined
  }

  try {
    await group.wait({
      bots: [...new Set(checks.flatMap(botsOf))],
      until: isDecided,
      deadline: startedAt + windowMs,
      awaitsEvents: first.awaitsEvents,
    })
    failing ??= checks.find((check) => check.holdsAtEnd?.() === false)
  } catch (error) {
    if (error !== group.signal.reason) throw error
    interruption = messageOf(error)
    failing ??= first
  } finally {
    for (const check of checks) check.stop?.()
  }
  if (!failing) return
  const elapsedMs = Math.min(group.clock.now() - startedAt, windowMs)
  throw new AssertionFailure({ label, check: failing, since, elapsedMs, interruption })
}

const botsOf = ({ bot, others = [] }: Check): Viewer[] => [bot, ...others]
