import { resolve } from 'node:path'
import type { BotOptions } from '../bot/options.js'
import type { Dialects } from '../events/dialects/dialects.js'
import { loadDialects } from '../events/dialects/load.js'
import { linkSettings } from '../link/settings.js'
import type { Settings } from './schema.js'

const loaded = new WeakMap<object, Dialects>()

/** Loaded once, and shared by all bots. */
export function dialectsOf({ dialects, folder }: Settings): Dialects {
  if (!dialects) return loadDialects()
  const found = loaded.get(dialects) ?? loadDialects(dialects, folder)
  loaded.set(dialects, found)
  return found
}

/** How the settings want the bot of this name to join. */
export function botOptionsFrom(settings: Settings, name: string, server: string): BotOptions {
  const { timeouts, permissions, locale, languageFile, folder, placeholders, tab } = settings
  const isPractice = settings.server === undefined && !settings.testServer
  return {
    ...Object.fromEntries(Object.entries(settings).filter(([key]) => key in linkSettings)),
    server,
    name,
    gameVersion: settings.gameVersions?.[0],
    detected: server === settings.server ? settings.detected : undefined,
    tokenFolder: settings.tokenFolder && resolve(folder, settings.tokenFolder),
    dialects: dialectsOf(settings),
    languageFile: languageFile && resolve(folder, languageFile),
    // The practice server asks for no login, kicks nobody for spam, and has no throttle.
    login: isPractice ? false : settings.login,
    chatPacing: settings.chatPacing ?? !isPractice,
    pingOnJoin: settings.pingOnJoin ?? isPractice,
    placeholderSettings: { placeholders, tab, permissions },
    timeout: timeouts?.expect,
    joinTimeout: timeouts?.join,
    permissions: permissions && Object.hasOwn(permissions, name) ? permissions[name] : undefined,
    settings: locale === undefined ? undefined : { locale },
  }
}
