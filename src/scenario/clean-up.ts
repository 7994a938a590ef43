import type { BotGroup } from '../bot/actor.js'
import type { Bot } from '../bot/bot.js'
import { liveBackend } from '../link/backend.js'
import { Group } from '../observe/group.js'
import { formatMs, toMs } from '../support/duration.js'
import { messageOf, OnlookerError } from '../support/errors.js'
import { printNotice } from '../support/notice.js'
import type { Environment } from './environment.js'
import type { FreshNames } from './fresh-names.js'
import { serverFixture } from './server-fixture.js'
import { ScenarioSupervisor } from './supervisor.js'
import type { CleanUp, Fixtures, Player } from './types.js'

/**
 * Runs a scenario's clean-ups, the latest first, once its verdict is in and its bots have left. Each has bots of its
 * own, outside the recording, so neither a body that still runs after a timeout nor a failed clean-up can reach it.
 */
export async function runCleanUps(
  cleanUps: readonly CleanUp[],
  environment: Environment,
  names: FreshNames,
): Promise<void> {
  const run = names.run
  // A scenario's own short timeout is no reason to cut its clean-up short.
  const timeoutMs = Math.max(toMs(run.settings.timeouts?.scenario ?? 0), toMs('1m'))
  for (const cleanUp of cleanUps.toReversed()) {
    const group: BotGroup = new Group(liveBackend, true)
    const supervisor = new ScenarioSupervisor(group, run.settings, run.options, () => undefined)
    const join = async (...players: readonly Player[]): Promise<Bot[]> => {
      const bots: Bot[] = []
      for (const player of players)
        bots.push(await supervisor.join(names.player(player), environment.address))
      return bots
    }
    const overtime = new OnlookerError(`It did not end within ${formatMs(timeoutMs)}.`)
    const timer = setTimeout(() => group.abort(overtime), timeoutMs)
    const aborted = new Promise((resolve) => group.signal.addEventListener('abort', resolve))
    try {
      const server = serverFixture(environment, group, run)
      await Promise.race([cleanUp({ join: join as Fixtures['join'], server }), aborted])
      await supervisor.finish()
    } catch (error) {
      const warning = `Warning: a clean-up of "${run.name}" failed, so something may be left on the server.`
      printNotice(`${warning}\n${messageOf(error)}`)
    } finally {
      clearTimeout(timer)
      await supervisor.close()
    }
  }
}
