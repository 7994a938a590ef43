import { errorMonitor } from 'node:events'
import type { Bot as MineflayerBot, BotOptions as CreateBotOptions } from 'mineflayer'
import type { Bot } from '../bot/bot.js'
import { groupOn } from '../bot/groups.js'
import { serverAt } from '../bot/mineflayer-options.js'
import type { PlayerOptions, ProgramOptions } from '../bot/options.js'
import { recordBot } from '../bot/record-bot.js'
import { loadDialects } from '../events/dialects/load.js'
import { attachableClient } from '../link/attached-link.js'
import { settingsOf } from '../link/mineflayer-bot.js'
import { JoinError, messageOf } from '../support/errors.js'
import { log } from '../support/log.js'
import { printable } from '../support/printable.js'
import { AttachedBot } from './attached-bot.js'

type Shared = 'listeners' | 'timeout' | 'permissions' | 'languageFile' | 'joinTimeout' | 'chatPacing'

export interface AttachOptions extends ProgramOptions, Pick<PlayerOptions, Shared> {
  /** The address that the other bots were given, if it is not mineflayer's `host` and `port`. */
  readonly server?: string
  /** A login plugin's password, to be masked. One in a `/login` or `/register` command is masked anyway. */
  readonly password?: string
}

declare module 'mineflayer' {
  interface Bot {
    /** Set by Onlooker's `plugin` and by `attach`. */
    onlooker: import('../bot/bot.js').Bot
  }
  interface BotOptions {
    /** Options for Onlooker's `plugin`. */
    onlooker?: AttachOptions
  }
}

const attached = new WeakMap<MineflayerBot, Promise<Bot>>()

/**
 * Gives a `Bot` for a mineflayer bot, and resolves once that is in the world. Call it straight after
 * `createBot`. A second call gives the same `Bot`, with the first call's options.
 */
export async function attach(bot: MineflayerBot, options: AttachOptions = {}): Promise<Bot> {
  const earlier = attached.get(bot)
  if (earlier) return earlier
  const client = attachableClient(bot)
  return new Promise((resolve, reject) => {
    const fail = (cause: unknown): void =>
      reject(new JoinError(`mineflayer stopped before it knew the server's version: ${messageOf(cause)}`))
    client.once(errorMonitor, fail).once('end', fail)
    // Only a plugin is told the bot's address, and it runs once the version is known.
    bot.loadPlugin((_, created) => {
      client.off(errorMonitor, fail).off('end', fail)
      resolve(begin(bot, created, options))
    })
  })
}

/** For `bot.loadPlugin`. It sets `bot.onlooker`, and takes its options from `createBot({ onlooker })`. */
export function plugin(bot: MineflayerBot, options: CreateBotOptions): void {
  if (!attached.has(bot)) attachableClient(bot)
  begin(bot, options, {}).catch((error) => log.warn(printable(messageOf(error))))
}

/** It rejects and never throws: mineflayer calls plugins from a timer, where a throw would end the process. */
async function begin(bot: MineflayerBot, created: CreateBotOptions, given: AttachOptions): Promise<Bot> {
  const earlier = attached.get(bot)
  if (earlier) return earlier
  const options = { ...created.onlooker, ...given }
  const name = attachableClient(bot).username ?? 'The bot'
  const server = options.server ?? serverAt({ host: created.host, port: created.port })
  const dialects = loadDialects(options.dialects)
  const settings = settingsOf(bot)
  const onlooker = new AttachedBot(bot, { ...options, name, server, dialects, settings }, groupOn(server))
  if (options.history) onlooker.group.keepsHistory = true
  if (options.record) recordBot(onlooker, options.record, dialects, options.password)
  bot.onlooker = onlooker
  const joined = onlooker.join().then(() => onlooker)
  attached.set(bot, joined)
  return joined
}
