import type { Surface } from '../../assert/surface.js'
import { actionsOf } from '../../observe/actions.js'
import { progressOf } from '../../observe/progress.js'
import { type Duration, formatMs, toMs } from '../../support/duration.js'
import { OnlookerError } from '../../support/errors.js'
import { printable } from '../../support/printable.js'

/** Waits until `find` gives something to act on, and fails with what the surface showed instead. */
export async function waitToFind<Found>(
  surface: Surface,
  description: string,
  within: Duration | undefined,
  find: () => Found[],
): Promise<[Found, ...Found[]]> {
  const { bot } = surface
  const timeoutMs = toMs(within ?? bot.timeoutMs)
  let found: Found[] = []
  const until = (): boolean => (found = find()).length > 0 || !bot.connected
  await progressOf(bot.group).watch({ bots: [bot], until, forMs: timeoutMs })
  actionsOf(bot.group).endSeries()
  const [first, ...rest] = found
  if (first !== undefined) return [first, ...rest]
  const cause = bot.ending
    ? `before the connection ended (${bot.ending.reason})`
    : `within ${formatMs(timeoutMs)}`
  const seen = surface.lines().join('\n  ') || '(nothing)'
  throw new OnlookerError(
    printable(`${String(surface)} did not show ${description} ${cause}. It showed:\n  ${seen}`),
  )
}
