import { loadDialects } from '../events/dialects/load.js'
import type { DialectSetting } from '../events/settings.js'
import { liveBackend } from '../link/backend.js'
import { Group } from '../observe/group.js'
import { runningVitest } from '../support/running-vitest.js'
import type { BotGroup } from './actor.js'
import { Bot } from './bot.js'
import type { PlayerOptions } from './options.js'

export interface ConnectOptions extends PlayerOptions {
  /** The plugins whose messages become events. Vanilla's always do. */
  readonly dialects?: readonly DialectSetting[]
}

const groups = new Map<string, BotGroup>()

/** Joins a server, and resolves once the bot is in the world and past any login plugin. */
export async function connect(options: ConnectOptions): Promise<Bot> {
  const bot = new Bot({ ...options, dialects: loadDialects(options.dialects) }, groupOn(options.server))
  await bot.join()
  return bot
}

/** Bots on one server play together: each one's action is the latest action for all. */
function groupOn(server: string): BotGroup {
  const group = groups.get(server) ?? new Group(liveBackend, runningVitest() !== undefined)
  groups.set(server, group)
  return group
}
