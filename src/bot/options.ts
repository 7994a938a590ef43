import type { BotListener } from '../events/catalogue.js'
import type { Dialects } from '../events/dialects/dialects.js'
import type { PlaceholderSettings } from '../placeholders/settings.js'
import type { TraceEntry } from '../protocol/trace.js'
import type { Duration } from '../support/duration.js'
import type { LinkOptions } from '../link/types.js'

export interface PlayerOptions extends LinkOptions {
  /** Subscribed before the connection opens, so they hear the login and can deny it. */
  readonly listeners?: BotListener | readonly BotListener[]
  /** How long actions and assertions wait. Default: 5s. */
  readonly timeout?: Duration
  /** The permissions that this player has on the server. No client can see them, so expectations read these. */
  readonly permissions?: readonly string[]
  /** The game's language file for `settings.locale`. English is built in. */
  readonly languageFile?: string
  /** @internal Hears the trace, from its first entry. */
  readonly onEntry?: (entry: TraceEntry) => void
}

export interface BotOptions extends PlayerOptions {
  readonly dialects?: Dialects
  readonly placeholderSettings?: PlaceholderSettings
}
