import { Evaluation } from '../../placeholders/evaluation.js'
import { textOf } from '../../placeholders/pieces.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import { onceFor } from '../../support/once-for.js'
import { Painter, type Scene } from './scene.js'
import { type SortKey, sortKeyOf, teamNameOf } from './sorting.js'

const keysIn = onceFor<Scene, Map<string, SortKey>>(() => new Map())

/** A player's sort key. When `open`, it stops at the first value that no client can know. */
export function sortKeyIn(scene: Scene, player: PlaceholderPlayer, open: boolean): SortKey {
  const keys = keysIn(scene)
  const id = `${open} ${player.uuid} ${player.name}`
  const known = keys.get(id)
  if (known) return known
  // TAB sorts once for all viewers, so the player is their own viewer here.
  const { expansion } = new Painter({ ...scene, viewer: player }, new Evaluation({ open }))
  const sorting = scene.config.sorting ?? { types: [], caseSensitive: true }
  const key = sortKeyOf(sorting, player, ({ placeholder, origin }) =>
    textOf(expansion.expand({ text: placeholder, origin })),
  )
  keys.set(id, key)
  return key
}

/** Players by team name. Ties keep their order, as TAB's do by who joined first. */
export function sortedPlayers(
  scene: Scene,
  players: readonly PlaceholderPlayer[],
  open: boolean,
  limit?: number,
): PlaceholderPlayer[] {
  const names = new Map(players.map((player) => [player, teamNameOf(sortKeyIn(scene, player, open), limit)]))
  const nameOf = (player: PlaceholderPlayer): string => names.get(player) ?? ''
  return players.toSorted(
    (one, other) => Number(nameOf(one) > nameOf(other)) - Number(nameOf(one) < nameOf(other)),
  )
}
