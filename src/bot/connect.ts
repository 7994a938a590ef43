import { loadDialects } from '../events/dialects/load.js'
import { Bot } from './bot.js'
import { groupOn } from './groups.js'
import { linkOptionsOf, type MineflayerOptions } from './mineflayer-options.js'
import type { PlayerOptions, ProgramOptions } from './options.js'
import { recordBot } from './record-bot.js'
import { unknownOptionsIn } from './unknown-options.js'

export interface ConnectOptions extends PlayerOptions, ProgramOptions {}

/** The same, with mineflayer's `host`, `port` and `username` in place of `server` and `name`. */
export interface MineflayerConnectOptions extends Partial<ConnectOptions>, MineflayerOptions {}

/** Joins a server, and resolves once the bot is in the world and past any login plugin. */
export async function connect(options: ConnectOptions | MineflayerConnectOptions): Promise<Bot> {
  const link = linkOptionsOf(options)
  const dialects = loadDialects(options.dialects)
  const bot = new Bot({ ...link, dialects }, groupOn(link.server))
  for (const warning of unknownOptionsIn(options)) bot.group.remark(warning)
  if (options.history) bot.group.keepsHistory = true
  const stopRecording = options.record
    ? recordBot(bot, options.record, dialects, options.password)
    : undefined
  try {
    await bot.join()
  } catch (error) {
    stopRecording?.()
    throw error
  }
  return bot
}
