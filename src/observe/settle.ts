import { type Duration, toMs } from '../support/duration.js'
import { soundCountOf, type View } from '../view/index.js'
import { actionsOf } from './actions.js'
import { progressOf } from './progress.js'
import type { Viewer } from './viewer.js'

export interface SettleOptions {
  /** How long nothing may change. Default: 500ms. */
  readonly quiet?: Duration
  /** When to give up. Default: 3s, or twice `quiet` if that is longer. */
  readonly within?: Duration
}

/** Entities are counted, not compared: a wandering cow must not keep the display unsettled. */
export const standingDisplayOf = (view: View): readonly unknown[] => [
  view.players,
  view.header,
  view.footer,
  view.teams,
  view.objectives,
  view.slots,
  view.bossBars,
  view.entities.size,
]

/** Nor must its footsteps, so sounds are taken out of the happenings. */
const displayOf = (view: View): unknown[] => [
  ...standingDisplayOf(view),
  view.menu,
  view.book,
  view.dialog,
  view.lastId - soundCountOf(view),
]

export async function settle(bot: Viewer, { quiet = '500ms', within }: SettleOptions = {}): Promise<boolean> {
  const { group } = bot
  const quietMs = toMs(quiet)
  actionsOf(group).endSeries()
  const progress = progressOf(group)
  await progress.handled()
  const limit = group.clock.now() + toMs(within ?? Math.max(3000, 2 * quietMs))
  while (bot.connected) {
    const before = displayOf(bot.view)
    const quietAt = group.clock.now() + quietMs
    const until = (): boolean =>
      !bot.connected || displayOf(bot.view).some((part, index) => part !== before[index])
    if (
      !(await progress.watch({
        bots: [bot],
        until,
        forMs: Math.min(quietMs, limit - group.clock.now()),
      }))
    )
      return quietAt <= limit
    if (group.clock.now() >= limit) break
  }
  // An animation has used the time up, and the latest action's result may still be on its way.
  await progress.catchUp([bot])
  return false
}
