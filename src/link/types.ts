import type { Bot as MineflayerBot, Plugin } from 'mineflayer'
import type { Action, ClientSettings, TraceEntry } from '../protocol/trace.js'
import type { Duration } from '../support/duration.js'
import type { View } from '../view/index.js'
import type { Detection } from './known-versions.js'
import type { LinkSettings } from './settings.js'

export interface LinkOptions extends LinkSettings {
  /** `host[:port]`; an IPv6 address goes in brackets. With no port, an SRV record is looked for. */
  readonly server: string
  /** The player's name, or a role in `accounts`. */
  readonly name: string
  /** By default the server is asked. */
  readonly gameVersion?: string
  /** @internal What `onlooker run` found at this address before it started the scenarios. */
  readonly detected?: Detection
  /** Loads the rest of mineflayer, for walking and crafting. */
  readonly world?: boolean
  /** mineflayer plugins, such as pathfinder. They turn `world` on, unless it is false. */
  readonly plugins?: readonly Plugin[] | Readonly<Record<string, Plugin | boolean>>
  /** @internal Somebody listens for the ping or may assert on it, so it should say who is online. */
  readonly readsPlayers?: boolean
  /** Time spent in the join queue or on a Microsoft sign-in does not count. Default: 30s. */
  readonly joinTimeout?: Duration
  /** Stops the join, or closes the link once it is open. */
  readonly signal?: AbortSignal
  readonly settings?: Partial<ClientSettings>
  /** Takes the place of the password in the environment. */
  readonly password?: string
}

/** Where a link sends all that it learns. */
export interface LinkHost {
  /** The first entry is `open`. Once it has been noted, the last is always `closed`. */
  note(entry: TraceEntry): void
  readonly view: () => View
  /** The user's own code sends this action through mineflayer. */
  userActs?(action: Action): void
}

export interface Link {
  readonly gameVersion: string
  /** As the server accepted it: a Microsoft account has its own name. */
  readonly name: string
  readonly uuid: string
  /** A transfer replaces it. */
  readonly mineflayer: MineflayerBot
  /** Resolves once the action is sent. It is noted just before that. */
  perform(action: Action): Promise<void>
  close(): Promise<void>
}
