import { runningFor } from '../config/target.js'
import { ping } from '../link/public.js'
import { actionsOf } from '../observe/actions.js'
import type { Group } from '../observe/group.js'
import type { Viewer } from '../observe/viewer.js'
import { maskSecrets } from '../protocol/login-secrets.js'
import type { ServerControl } from '../server/control.js'
import { UsageError } from '../support/errors.js'
import type { Environment } from './environment.js'
import { feedLog } from './log-source.js'
import type { ScenarioRun } from './scenario-run.js'
import { ServerLog } from './server-log.js'
import type { Server } from './types.js'

export function serverFixture(
  environment: Environment,
  group: Group<Viewer>,
  { settings, plan }: ScenarioRun,
): Server {
  const controlUrl = runningFor(settings)?.controlUrl ?? plan.controlUrl
  const { address, isPractice } = environment
  const feed = feedLog(group, controlUrl)
  const operate = <Result>(
    text: string,
    deed: (control: ServerControl) => Promise<Result>,
  ): Promise<Result> => {
    const run = async (): Promise<Result> => {
      if (isPractice)
        throw new UsageError(
          'The practice server has no console and cannot restart. Name a server of your own.',
        )
      const { serverControl } = await import('../server/control.js')
      await feed?.opened
      const result = await deed(
        serverControl({ server: address, rcon: settings.rcon, controlUrl, isThrowaway: !!settings.running }),
      )
      // What it printed belongs to this action, and not to the next.
      await feed?.catchUp()
      return result
    }
    return actionsOf(group).take(text, () => group.backend.effect(text, run))
  }
  return {
    address,
    isPractice,
    log: new ServerLog(group, {
      catchUp: feed && (() => group.backend.effect('The log is read to its end', () => feed.catchUp())),
      step: (label) => environment.step?.(label, 'Server'),
      timeout: settings.timeouts?.expect ?? '5s',
    }),
    ping: () =>
      group.backend.effect('The server is pinged', () =>
        ping(address, { gameVersion: settings.gameVersions?.[0] }),
      ),
    console: (command) =>
      operate(`The console runs "${maskSecrets(command)}"`, (control) => control.console(command)),
    async restart() {
      for (const bot of [...group.bots]) await bot.quit()
      await operate('The server restarts', (control) => control.restart())
    },
  }
}
