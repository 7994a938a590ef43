import { z } from 'zod'
import { duration } from '../support/checked.js'
import { testServer } from './test-server/settings.js'

const rcon = z.strictObject({
  /** Default: the server's own host. */
  host: z.string().min(1).optional(),
  /** Default: 25575. */
  port: z.int().min(1).max(65535).optional(),
  /** Default: `ONLOOKER_RCON_PASSWORD` in the environment. */
  password: z.string().optional(),
  /** For each command. Default: 30s. */
  timeout: duration.optional(),
})

const startServer = z.strictObject({
  /** Run by the shell. It must stay in the foreground. */
  command: z.string().min(1),
  /** Relative to the config file. */
  cwd: z.string().min(1).optional(),
  env: z.record(z.string(), z.string()).optional(),
  /** How long it may take to answer. Default: 2m. */
  timeout: duration.optional(),
  /** Wait for this text in its output, and not for a status ping. */
  readyText: z.string().min(1).optional(),
  /** Use a server that already answers at the address, and leave it running. */
  reuseExisting: z.boolean().optional(),
  /** Typed into its console to stop it. By default it gets SIGTERM. */
  stopCommand: z.string().min(1).optional(),
  /** How long it may take to stop before it is killed. Default: 30s. */
  stopTimeout: duration.optional(),
})

/** The config keys for setting up the server under test. */
export const serverSettings = {
  rcon: rcon.optional(),
  startServer: startServer.optional(),
  testServer: testServer.optional(),
}

export type RconSettings = Readonly<z.infer<typeof rcon>>
export type StartServerSettings = Readonly<z.infer<typeof startServer>>
