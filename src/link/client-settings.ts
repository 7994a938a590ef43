import type { ClientSettings } from '../protocol/trace.js'
import { UsageError } from '../support/errors.js'

export const defaultClientSettings: ClientSettings = {
  locale: 'en_us',
  // Nametags show to 64 blocks, and a server sends no entity past the view distance.
  viewDistance: 4,
  chat: 'enabled',
  hat: true,
  listedInStatus: true,
}

export function checkedSettings(changes: Partial<ClientSettings> = {}): ClientSettings {
  const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined)
  const settings: ClientSettings = { ...defaultClientSettings, ...Object.fromEntries(given) }
  const { locale, viewDistance, chat } = settings
  if (!/^[\w-]{1,16}$/.test(locale))
    throw new UsageError(`"${locale}" is not a locale. Write one such as en_us.`)
  if (!Number.isInteger(viewDistance) || viewDistance < 2 || viewDistance > 32) {
    throw new UsageError(
      `The view distance is ${viewDistance}. It must be a whole number of chunks from 2 to 32.`,
    )
  }
  if (!['enabled', 'commands', 'hidden'].includes(chat)) {
    throw new UsageError(`The chat setting is "${chat}". It must be enabled, commands or hidden.`)
  }
  return settings
}
