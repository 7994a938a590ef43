import type { Viewer } from '../observe/viewer.js'
import { resolveExpectation } from '../placeholders/expectation.js'
import type { KnownPlayer } from '../placeholders/players.js'
import type { PlaceholderSyntax } from '../placeholders/syntaxes.js'
import { protocolOf } from '../protocol/versions.js'
import { onceWhileSame, type View } from '../view/index.js'

export interface FillOptions {
  /** The player whom the text is about: a bot, a name or a UUID. By default, the viewer. */
  readonly target?: Viewer | string
  readonly syntax?: PlaceholderSyntax
}

export function knownPlayerOf(bot: Pick<Viewer, 'name' | 'view' | 'permissions' | 'nicks'>): KnownPlayer {
  return {
    name: bot.name,
    view: bot.view,
    protocol: protocolOf(bot.view.client.gameVersion),
    permissions: bot.permissions,
    realNameOf: (uuid) => bot.nicks.people.withUuid(uuid)?.realName?.name,
  }
}

/** The other bots that play with this one now. */
export const companionsOf = (bot: Viewer): Viewer[] =>
  [...bot.group.bots].filter((other) => other !== bot && other.connected)

/** A text with its placeholders filled in from what a bot and its companions see now. */
export function fillPlaceholders(text: string, viewer: Viewer, { target, syntax }: FillOptions = {}): string {
  return resolveExpectation(text, {
    viewer: knownPlayerOf(viewer),
    others: companionsOf(viewer).map(knownPlayerOf),
    target: typeof target === 'object' ? target.name : target,
    syntax,
    settings: viewer.placeholderSettings,
    at: viewer.group.clock.now(),
  })
}

/** The same for a wait, which asks after every packet. */
export function placeholderFiller(text: string, viewer: Viewer, options?: FillOptions): () => string {
  const fill = onceWhileSame((_: View) => fillPlaceholders(text, viewer, options))
  return () => fill(viewer.view)
}
