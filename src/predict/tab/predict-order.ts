import { Evaluation } from '../../placeholders/evaluation.js'
import { textOf } from '../../placeholders/pieces.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import { Painter, type Scene } from './scene.js'
import { sortKeyOf, teamNameOf, type SortKey } from './sorting.js'

const keysByScene = new WeakMap<Scene, Map<string, SortKey>>()

/** A player's sort key. When `open`, it stops at the first value that no client can know. */
export function sortKeyIn(scene: Scene, player: PlaceholderPlayer, open: boolean): SortKey {
  const keys = keysByScene.get(scene) ?? new Map<string, SortKey>()
  const id = `${open} ${player.uuid} ${player.name}`
  const known = keys.get(id)
  if (known) return known
  // TAB sorts once for all viewers, so the player is their own viewer here.
  const { expansion } = new Painter({ ...scene, viewer: player }, new Evaluation({ open }))
  const sorting = scene.config.sorting ?? { types: [], caseSensitive: true }
  const key = sortKeyOf(sorting, player, ({ placeholder, origin }) =>
    textOf(expansion.expand({ text: placeholder, origin })),
  )
  keysByScene.set(scene, keys.set(id, key))
  return key
}

/** The scene's players by team name. Ties keep their order, as TAB's do by who joined first. */
export function sortedPlayers(scene: Scene, open: boolean, limit?: number): PlaceholderPlayer[] {
  const nameOf = (player: PlaceholderPlayer): string => teamNameOf(sortKeyIn(scene, player, open), limit)
  return scene.players.toSorted(
    (one, other) => Number(nameOf(one) > nameOf(other)) - Number(nameOf(one) < nameOf(other)),
  )
}
