import { once } from 'node:events'
import type { Bot as MineflayerBot, BotOptions } from 'mineflayer'
import type { ClientSettings } from '../protocol/trace.js'
import { messageOf } from '../support/errors.js'
import { log } from '../support/log.js'
import type { Connection } from './connection.js'
import { library } from './library.js'

const lightPlugins = { settings: true, health: true, kick: true }
/** The link answers packs, and the view does the work of the others. */
const worldPlugins = {
  resource_pack: false,
  scoreboard: false,
  team: false,
  boss_bar: false,
  tablist: false,
  title: false,
}
const chatModes = { enabled: 'enabled', commands: 'commandsOnly', hidden: 'disabled' } as const

/** Puts a mineflayer bot on the connection's wire. Resolves once its plugins are listening. */
export async function createMineflayerBot({ wire, plan }: Connection): Promise<MineflayerBot> {
  const { world = false, respawn = true } = plan.options
  if (world)
    library.clientPart('pluginChannels')(wire, { version: wire.version, validateChannelProtocol: false })
  const bot = library.createBot({
    client: wire as unknown as BotOptions['client'],
    username: plan.name,
    version: wire.version,
    loadInternalPlugins: world,
    plugins: world ? worldPlugins : lightPlugins,
    respawn,
    hideErrors: true,
    logErrors: false,
  })
  bot.on('error', (error) => log.debug(`mineflayer: ${messageOf(error)}`))
  await once(bot, 'inject_allowed')
  bot.username = plan.name
  if (!world) bot.chat = (text) => wire.chat(text)
  return bot
}

/** mineflayer sends these itself at each login. */
export function applySettings(bot: MineflayerBot, settings: ClientSettings): void {
  Object.assign(bot.settings, {
    locale: settings.locale,
    viewDistance: settings.viewDistance,
    chat: chatModes[settings.chat],
    skinParts: { ...bot.settings.skinParts, showHat: settings.hat },
    enableServerListing: settings.listedInStatus,
  })
}
