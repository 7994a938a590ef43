import type { Viewer } from '../observe/viewer.js'
import { resolveExpectation } from '../placeholders/expectation.js'
import { countOfPlayers, type KnownPlayer } from '../placeholders/players.js'
import type { PlaceholderSyntax } from '../placeholders/syntaxes.js'
import { protocolOf } from '../protocol/versions.js'
import { tickMs } from '../support/duration.js'
import { entityByUuid, onceWhileSame, type View } from '../view/index.js'
import { keptForClient } from '../view/memo.js'

export interface FillOptions {
  /** The player whom the text is about: a bot, a name or a UUID. By default, the viewer. */
  readonly target?: Viewer | string
  readonly syntax?: PlaceholderSyntax
}

const protocolFor = keptForClient(({ client }) => protocolOf(client.gameVersion))

export function knownPlayerOf(bot: Pick<Viewer, 'name' | 'view' | 'permissions' | 'nicks'>): KnownPlayer {
  return {
    name: bot.name,
    view: bot.view,
    protocol: protocolFor(bot.view),
    permissions: bot.permissions,
    realNameOf: (uuid) => bot.nicks.people.withUuid(uuid)?.realName?.name,
  }
}

/** The other bots that play with this one now. */
export const companionsOf = (bot: Viewer): Viewer[] =>
  [...bot.group.bots].filter((other) => other !== bot && other.connected)

/** A text with its placeholders filled in from what a bot and its companions see now. */
export const fillPlaceholders = (text: string, viewer: Viewer, options?: FillOptions): string =>
  placeholderFiller(text, viewer, options)()

/** The same for a wait, which asks after every packet. What happens to strangers leaves most texts alone. */
export function placeholderFiller(
  text: string,
  viewer: Viewer,
  { target, syntax }: FillOptions = {},
): () => string {
  const name = typeof target === 'object' ? target.name : target
  let listsPlayers = false
  const fill = onceWhileSame<unknown[], string>(() =>
    resolveExpectation(text, {
      viewer: knownPlayerOf(viewer),
      others: companionsOf(viewer).map(knownPlayerOf),
      target: name,
      syntax,
      settings: viewer.placeholderSettings,
      at: viewer.group.clock.now(),
      onListing: () => (listsPlayers = true),
    }),
  )
  const fillFor = onceWhileSame((view: View) => {
    // An animation, or a value of the user's, changes by the tick at most.
    const inputs: unknown[] = [Math.floor(viewer.group.clock.now() / tickMs), countOfPlayers(view)]
    const uuids = name === undefined ? [] : [name, ...(view.uuidsByName.get(name) ?? [])]
    for (const bot of new Set([viewer, ...viewer.group.bots])) {
      if (bot !== viewer && !bot.connected) continue
      inputs.push(bot.view.self)
      uuids.push(bot.view.self.uuid ?? '')
    }
    for (const uuid of uuids) inputs.push(view.players.get(uuid), entityByUuid(view, uuid)?.data)
    return fill(listsPlayers && view, ...inputs)
  })
  return () => fillFor(viewer.view)
}
