import { quoted } from '../../support/quoted.js'
import { messageSurfaces } from '../../surfaces/table.js'
import type { Text } from '../../text/drawn.js'
import type { Update, View } from '../../view/index.js'
import type { Leak } from './leak.js'
import { searchesOffScreen } from './off-screen.js'
import { leaksOn, searchesOnScreen } from './on-screen.js'
import type { Secret } from './secret.js'
import { allOf, type StateSearch } from './state-search.js'

/** The search of all that lasts, drawn or not. */
export const stateSearchFor = (secret: Secret): StateSearch =>
  allOf([...searchesOnScreen(secret), ...searchesOffScreen(secret)])

/** The leaks in the chat lines, titles and action bars that came after the one with this id. */
export function* leaksInMessages(secret: Secret, view: View, afterId: number, at: number): Generator<Leak> {
  for (const name of messageSurfaces) yield* leaksOn(name, secret, view, at, afterId)
  for (const { text, sender, target, senderUuid } of view.chat.filter(({ id }) => id > afterId)) {
    const line = `the chat line ${quoted(text.plain)}`
    if (!secret.isIn(text) && (secret.isIn(sender) || secret.isIn(target))) {
      yield { surface: 'chat', visible: false, evidence: `${line} carries it as an undrawn sender or target` }
    }
    if (secret.isUuid(senderUuid))
      yield { surface: 'uuid', visible: false, evidence: `${line} has the real UUID as its sender` }
  }
}

export function leaksInOffers(secret: Secret, offers: readonly string[]): Leak[] {
  return offers
    .filter((offer) => secret.isIn(offer))
    .map((offer) => ({
      surface: 'suggestion',
      visible: true,
      evidence: `a completion offers ${quoted(offer)}`,
    }))
}

export function leaksInSuggestions(secret: Secret, update: Update): Leak[] {
  if (update.kind !== 'suggestions') return []
  return leaksInOffers(
    secret,
    update.matches.map(({ text }) => text),
  )
}

interface Status {
  readonly description: Text
  readonly players: { readonly sample: readonly { readonly name: string; readonly id: string }[] } | null
}

export function* leaksInStatus(secret: Secret, { description, players }: Status): Generator<Leak> {
  if (secret.isIn(description)) {
    yield {
      surface: 'status',
      visible: true,
      evidence: `the server list says ${secret.excerpt(description)}`,
    }
  }
  for (const { name, id } of players?.sample ?? []) {
    if (secret.isIn(name))
      yield { surface: 'status', visible: true, evidence: `the server list's sample has ${quoted(name)}` }
    else if (secret.isUuid(id))
      yield {
        surface: 'uuid',
        visible: false,
        evidence: `the server list gives ${quoted(name)} the real UUID`,
      }
  }
}
