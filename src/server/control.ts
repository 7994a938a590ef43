import { UsageError } from '../support/errors.js'
import { runRcon } from './rcon.js'
import { useControl } from './remote.js'
import type { RconSettings } from './settings.js'

/** The server under test, from its operator's side. */
export interface ServerControl {
  /**
   * Runs a console command. Over RCON it resolves with the output. Without RCON, the command is typed into
   * the console of a server that `startServer` runs, and it resolves at once with no output.
   */
  console(command: string): Promise<string>
  /** Stops the server that `startServer` runs, starts it again, and waits until it answers. */
  restart(): Promise<void>
}

export interface ControlOptions {
  readonly server: string
  readonly rcon?: RconSettings
  /** From `startServer`. */
  readonly controlUrl?: string
}

export function serverControl({ server, rcon, controlUrl }: ControlOptions): ServerControl {
  return {
    async console(command) {
      if (/[\r\n\0]/.test(command)) throw new UsageError('A console command must be one line.')
      if (rcon || process.env.ONLOOKER_RCON_PASSWORD) return runRcon(server, rcon ?? {}, command)
      if (controlUrl === undefined) {
        throw new UsageError(
          'A console command needs RCON. Set enable-rcon=true in server.properties, and ONLOOKER_RCON_PASSWORD in the environment.',
        )
      }
      await useControl(controlUrl, 'type', command.replace(/^\//, ''))
      return ''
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
