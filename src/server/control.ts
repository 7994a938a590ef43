import { UsageError } from '../support/errors.js'
import { runRcon } from './rcon.js'
import { useControl } from './remote.js'
import type { RconSettings } from './settings.js'

/** The server under test, from its operator's side. */
export interface ServerControl {
  /**
   * Runs a console command, and resolves with its output. Without RCON, the command is typed into the console
   * of a server that Onlooker runs, and the output is what that prints until it falls silent.
   */
  console(command: string): Promise<string>
  /** Stops the server that Onlooker runs, starts it again, and waits until it answers. */
  restart(): Promise<void>
}

export interface ControlOptions {
  readonly server: string
  readonly rcon?: RconSettings
  /** Of a server that Onlooker runs. */
  readonly controlUrl?: string
  /** It is one of `testServer`, so a password in the environment is another server's. */
  readonly isThrowaway?: boolean
}

export function serverControl({ server, rcon, controlUrl, isThrowaway }: ControlOptions): ServerControl {
  return {
    async console(command) {
      if (/[\r\n\0]/.test(command)) throw new UsageError('A console command must be one line.')
      if (rcon || (process.env.ONLOOKER_RCON_PASSWORD && !isThrowaway))
        return runRcon(server, rcon ?? {}, command)
      if (controlUrl === undefined) {
        throw new UsageError(
          'A console command needs RCON. Set enable-rcon=true in server.properties, and ONLOOKER_RCON_PASSWORD in the environment.',
        )
      }
      return useControl(controlUrl, 'type', command.replace(/^\//, ''))
    },
    async restart() {
      if (controlUrl === undefined) {
        throw new UsageError(
          'Onlooker can restart only a server that it started. Set testServer or startServer in the config.',
        )
      }
      await useControl(controlUrl, 'restart')
    },
  }
}
