import { once } from 'node:events'
import type { Bot as MineflayerBot, BotOptions, Plugin } from 'mineflayer'
import type { ClientSettings } from '../protocol/trace.js'
import { messageOf, UsageError } from '../support/errors.js'
import { log } from '../support/log.js'
import type { ClientConnection } from './client-connection.js'
import { library } from './library.js'
import { explainMissingMembers } from './world-members.js'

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
const namedDistances = { far: 12, normal: 10, short: 8, tiny: 6 }
const chatModes = { enabled: 'enabled', commands: 'commandsOnly', hidden: 'disabled' } as const

/** Puts a mineflayer bot on the connection's wire. Resolves once its plugins are listening. */
export async function createMineflayerBot({ wire, plan }: ClientConnection): Promise<MineflayerBot> {
  const { world = false, respawn = true, plugins = [] } = plan.options
  const given = Object.entries<Plugin | boolean>(plugins)
  const switches = Array.isArray(plugins) ? [] : given.filter(([, plugin]) => typeof plugin === 'boolean')
  if (world)
    library.clientPart('pluginChannels')(wire, { version: wire.version, validateChannelProtocol: false })
  const bot = library.createBot({
    client: wire as unknown as BotOptions['client'],
    ...plan.endpoint,
    username: plan.name,
    version: wire.version,
    loadInternalPlugins: world,
    plugins: { ...(world ? worldPlugins : lightPlugins), ...Object.fromEntries(switches) },
    respawn,
    hideErrors: true,
    logErrors: false,
  })
  bot.on('error', (error) => log.debug(`mineflayer: ${messageOf(error)}`))
  await once(bot, 'inject_allowed')
  bot.username = plan.name
  if (!world) bot.chat = (text) => wire.chat(text)
  for (const entry of given) if (!switches.includes(entry)) loadPlugin(bot, ...entry)
  if (!world) explainMissingMembers(bot)
  return bot
}

function loadPlugin(bot: MineflayerBot, key: string, plugin: unknown): void {
  if (typeof plugin !== 'function') {
    throw new UsageError(
      `plugins[${key}] is not a function. Pass the plugin itself, such as the "pathfinder" export of mineflayer-pathfinder.`,
    )
  }
  try {
    bot.loadPlugin(plugin as Plugin)
  } catch (cause) {
    throw new UsageError(`The mineflayer plugin ${plugin.name || key} failed to load: ${messageOf(cause)}`)
  }
}

/** What a user's own bot is set to, in the few settings that Onlooker can change. */
export function settingsOf({ settings }: MineflayerBot): Partial<ClientSettings> {
  if (!settings) return {}
  const { viewDistance, skinParts } = settings
  const { locale, enableServerListing } = settings as { locale?: string; enableServerListing?: boolean }
  return {
    locale: locale?.toLowerCase() ?? 'en_us',
    viewDistance: typeof viewDistance === 'number' ? viewDistance : namedDistances[viewDistance],
    chat: (['commands', 'hidden'] as const).find((mode) => chatModes[mode] === settings.chat) ?? 'enabled',
    hat: skinParts.showHat,
    listedInStatus: enableServerListing ?? true,
  }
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
