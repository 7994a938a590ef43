import { Evaluation } from '../../placeholders/evaluation.js'
import { showsLayout } from '../../placeholders/players.js'
import type { PlaceholderPlayer } from '../../placeholders/provider.js'
import type { Text } from '../../text/drawn.js'
import { showsName } from '../../text/words.js'
import { tabOf } from '../../view/index.js'
import { closestAttempt } from '../compare/search.js'
import { drawnSlots, slotNameOf } from './predict-layout.js'
import { Painter, type Scene } from './scene.js'

/**
 * On a proxy a layout also holds the players of other servers, of whom a client has no entry. Each is
 * known by its slot alone: the row is what TAB would draw for one of the words in it.
 */
export function strangersInLayout(
  scene: Scene,
  known: readonly PlaceholderPlayer[],
  complete: (player: PlaceholderPlayer) => PlaceholderPlayer,
): PlaceholderPlayer[] {
  const feature = scene.config.layouts
  if (!feature || !showsLayout(scene.view)) return []
  const painter = new Painter(scene, new Evaluation({ open: true }))
  const layouts = feature.layouts.filter(
    ({ condition }) => !condition || painter.expansion.judge(condition) !== false,
  )
  const isForPlayers = (row: number): boolean =>
    layouts.some((layout) => {
      const drawn = drawnSlots(painter, layout)[row]
      return layout.groups.some(({ slots }) => slots.some(({ slot }) => slot === drawn))
    })
  const isRowOf = (text: Text, player: PlaceholderPlayer): boolean =>
    closestAttempt(
      (evaluation) => ({
        items: [
          { label: '', fields: { text: slotNameOf(new Painter(scene, evaluation, player), feature.origin) } },
        ],
        origin: feature.origin,
      }),
      [{ text }],
    ).failures === 0

  const names = new Set(known.map(({ name }) => name))
  const [overflowStart = ''] = feature.remainingText?.text.replace(/[&§]./g, '').split('%s') ?? []
  const bots = known.filter(({ gameVersion }) => gameVersion !== undefined)
  const strangers = new Map<string, PlaceholderPlayer>()
  for (const [row, { text }] of tabOf(scene.view).rows.entries()) {
    const words = text.plain.match(/\w{2,16}/g) ?? []
    const isOverflow = overflowStart !== '' && text.plain.startsWith(overflowStart)
    if (words.length === 0 || isOverflow || !isForPlayers(row)) continue
    if (
      words.some((word) => names.has(word)) ||
      bots.some((bot) => showsName(text, bot.name) || isRowOf(text, bot))
    )
      continue
    // Where a prefix is unknown, any word would do, and a name comes after its prefix.
    const stranger = words.map((name) => complete({ name })).findLast((player) => isRowOf(text, player))
    if (stranger) strangers.set(stranger.name, stranger)
  }
  return [...strangers.values()]
}
