import { knownPlayerOf } from '../../assert/known-players.js'
import type { BotGroup } from '../../bot/actor.js'
import type { Bot } from '../../bot/bot.js'
import type { Settings } from '../../config/schema.js'
import { waitForLastingState } from '../../observe/lasting.js'
import { progressOf } from '../../observe/progress.js'
import { JoinError } from '../../support/errors.js'
import { runSession } from '../session.js'
import { arrivalMs, type Inspection, isInGame, type Roster, type TabCheckReport } from './inspection.js'
import type { CheckTabOptions } from './options.js'

/** A player cannot see their own nametag, so a check needs two. */
const defaultViewers = ['Onlooker1', 'Onlooker2']

export function checkServer(
  inspection: Inspection,
  settings: Settings,
  options: CheckTabOptions,
): Promise<TabCheckReport> {
  return runSession(
    settings,
    async ({ join, group }) => {
      showFramesTo(inspection, group)
      const bots: Bot[] = []
      for (const name of new Set(options.name ?? defaultViewers)) bots.push(await join(name))
      return inspection.report(await waitForVerdict(inspection, group, bots as [Bot, ...Bot[]]))
    },
    options,
  )
}

/** All the waiting of a check. It gives the moment to report on: one that matches and lasts, or else the last. */
async function waitForVerdict(
  inspection: Inspection,
  group: BotGroup,
  bots: readonly [Bot, ...Bot[]],
): Promise<Roster> {
  const now = (): Roster => ({ bots: bots.map(knownPlayerOf), at: group.clock.now() })
  const whileConnected = (isDone: () => boolean) => (): boolean => {
    const dropped = bots.find((bot) => !bot.connected)
    if (dropped)
      throw new JoinError(`${dropped.name} was dropped: ${dropped.ending?.reason ?? 'no reason given'}`)
    return isDone()
  }

  // In a full lobby the first comparison is long, so it takes the time in which the displays may still be arriving.
  const joinedAt = group.clock.now()
  inspection.holds(now())
  const within = Math.max(0, joinedAt + arrivalMs - group.clock.now())
  // Without this, a check could pass before the players' nametags have arrived.
  await Promise.all(bots.map((bot) => bot.settle({ within })))
  // Kept from the very frame that matches: the next one may be halfway through an update.
  let moment = now()
  const until = whileConnected(() => inspection.holds((moment = now())))
  const confirm = (): boolean => inspection.holds((moment = now()), { exactly: true })
  if (await waitForLastingState({ bots, until, confirm, forMs: inspection.allowanceMs })) {
    const isShownWhole = whileConnected(() => inspection.patienceMs === 0)
    await progressOf(group).watch({ bots, until: isShownWhole, forMs: inspection.patienceMs })
  }
  return moment
}

/** From each bot's first packet on, since an animation runs while the others join. */
function showFramesTo(inspection: Inspection, group: BotGroup): void {
  const now = (): Roster => ({
    bots: [...group.bots].filter((bot) => bot.observer.opened && isInGame(bot.view)).map(knownPlayerOf),
    at: group.clock.now(),
  })
  const followed = new WeakSet<object>()
  group.onEntry((bot) => {
    if (followed.has(bot)) return
    followed.add(bot)
    bot.observer.onFrame((view) => {
      try {
        inspection.see(bot.name, view, now)
      } catch (error) {
        // Such as placeholders that form a cycle. It must end the check, and not the connection.
        group.abort(error as Error)
      }
    })
  })
}
