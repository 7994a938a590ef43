import { hasRunner } from '../assert/runner.js'
import { loadDialects } from '../events/dialects/load.js'
import type { DialectSetting } from '../events/settings.js'
import { liveBackend } from '../link/backend.js'
import { Group } from '../observe/group.js'
import type { BotGroup } from './actor.js'
import { Bot } from './bot.js'
import type { PlayerOptions } from './options.js'

export interface ConnectOptions extends PlayerOptions {
  /** The plugins whose messages become events. Vanilla's always do. */
  readonly dialects?: readonly DialectSetting[]
  /** Keeps the long history from the start, for a first assertion that must look far back. It costs memory. */
  readonly history?: boolean
}

const groups = new Map<string, BotGroup>()

/** Joins a server, and resolves once the bot is in the world and past any login plugin. */
export async function connect(options: ConnectOptions): Promise<Bot> {
  const bot = new Bot({ ...options, dialects: loadDialects(options.dialects) }, groupOn(options.server))
  if (options.history) bot.group.keepsHistory = true
  await bot.join()
  return bot
}

/** Bots on one server play together: each one's action is the latest action for all. */
function groupOn(server: string): BotGroup {
  const group = groups.get(server) ?? new Group(liveBackend, hasRunner())
  groups.set(server, group)
  return group
}
