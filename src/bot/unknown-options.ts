import { linkSettings } from '../link/settings.js'
import { nearestHint } from '../support/did-you-mean.js'
import type { MineflayerOptions } from './mineflayer-options.js'
import type { PlayerOptions, ProgramOptions } from './options.js'

type OwnKey = Exclude<keyof (PlayerOptions & ProgramOptions & MineflayerOptions), keyof typeof linkSettings>

const ownKeys: Record<OwnKey, true> = {
  server: true,
  name: true,
  gameVersion: true,
  detected: true,
  world: true,
  plugins: true,
  readsPlayers: true,
  joinTimeout: true,
  signal: true,
  settings: true,
  password: true,
  listeners: true,
  timeout: true,
  permissions: true,
  languageFile: true,
  onEntry: true,
  dialects: true,
  history: true,
  record: true,
  host: true,
  port: true,
  username: true,
  version: true,
  auth: true,
  profilesFolder: true,
}
const known = Object.keys({ ...ownKeys, ...linkSettings })

/** A warning for each option that does nothing. It is no error, since a program may pass its whole config. */
export const unknownOptionsIn = (options: object): string[] =>
  Object.entries(options).flatMap(([key, value]) =>
    known.includes(key) || value === undefined
      ? []
      : `connect() ignores the option "${key}". ${nearestHint(key, known) ?? ''}`.trimEnd(),
  )
