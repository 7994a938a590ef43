import type { Bot } from '../bot/bot.js'
import type { PlayerOptions } from '../bot/options.js'
import type { BlockCause, Meaning, Refusal } from '../events/dialects/dialect.js'
import type { NickTraits } from '../events/dialects/nick-traits.js'
import type { ServerListEntry } from '../link/ping.js'
import type { PracticeSettings } from '../practice/settings.js'
import type { ServerControl } from '../server/control.js'
import type { Duration } from '../support/duration.js'
import type { ServerLog } from './server-log.js'

/** A name, or a name with options for that bot. */
export type Player = string | Omit<PlayerOptions, 'server' | 'signal'>

/** The server under test. */
export interface Server extends ServerControl {
  readonly address: string
  /** Whether it is the practice server, started for this scenario alone. */
  readonly isPractice: boolean
  /** What it prints, if Onlooker started it: `await expect(server.log).toShow('Saved')`. */
  readonly log: ServerLog
  /** Its entry in the multiplayer list. */
  ping(): Promise<ServerListEntry>
}

/** What a scenario is given. */
export interface Fixtures {
  /** Joins the players in order. They leave when the scenario ends, however it ends. */
  readonly join: <const Players extends readonly Player[]>(
    ...players: Players
  ) => Promise<{ -readonly [Index in keyof Players]: Bot }>
  readonly server: Server
  /** The names of the dialects in use, `vanilla` among them. */
  readonly dialects: readonly string[]
  /** The commands that those dialects have, such as `nick` and `nickOther`. */
  readonly commands: readonly string[]
  /** What those dialects say of the plugin's nicks. What they leave out has to be found by trying. */
  readonly nicks: NickTraits
  /** Whether a plugin's dialect has a message that means this, such as `command.refused` for `invalid-name`. */
  readonly reads: (meaning: Meaning, reason?: Refusal | BlockCause) => boolean
  /** Has something undone on the server after the scenario, however that ends. It cannot change the verdict. */
  readonly cleanUp: (undo: CleanUp) => void
  /** The name that stands for this one in this run, such as `Shadow_k3x9q`. It needs the option `freshNames`. */
  readonly fresh: (name: string) => string
  /** Ends the scenario as skipped, with the reason shown in the results. */
  readonly skip: (reason: string) => never
}

/** It runs after the scenario's bots have left, so it joins those that it needs. A replay leaves it out. */
export type CleanUp = (fixtures: Pick<Fixtures, 'join' | 'server'>) => Promise<unknown> | void

export interface ScenarioOptions {
  /** Default: `timeouts.scenario`, which is 2m. */
  readonly timeout?: Duration
  readonly retries?: number
  /** The rule ids of bad packets that do not fail this scenario. */
  readonly allow?: readonly string[]
  /** The players whom the server may drop without failing the scenario. */
  readonly mayDisconnect?: readonly string[]
  /** The game versions that it is for, both ends included. On others it is skipped. */
  readonly versions?: { readonly since?: string; readonly until?: string }
  /** How the practice server behaves for this scenario, over the config's `practice`. */
  readonly practice?: PracticeSettings
  /** Players join under names that the server has never seen: `join('Alice')` gives a bot such as `Alice_k3x9q`. */
  readonly freshNames?: boolean
  /** It may share the server with other such scenarios at the same time. This turns `freshNames` on. */
  readonly concurrent?: boolean
}

export type ScenarioBody = (fixtures: Fixtures) => Promise<void> | void
