import { runningFor } from '../config/target.js'
import { ping } from '../link/public.js'
import { actionsOf } from '../observe/actions.js'
import type { Group } from '../observe/group.js'
import type { Viewer } from '../observe/viewer.js'
import { maskSecrets } from '../protocol/login-secrets.js'
import type { ServerControl } from '../server/control.js'
import { UsageError } from '../support/errors.js'
import type { Environment } from './environment.js'
import type { Play } from './play-types.js'
import type { Server } from './types.js'

export function serverFixture(
  { address, isPractice }: Environment,
  group: Group<Viewer>,
  { settings, plan }: Play,
): Server {
  const controlUrl = runningFor(settings)?.controlUrl ?? plan.controlUrl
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
      return deed(serverControl({ server: address, rcon: settings.rcon, controlUrl }))
    }
    return actionsOf(group).take(text, () => group.backend.effect(text, run))
  }
  return {
    address,
    isPractice,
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
