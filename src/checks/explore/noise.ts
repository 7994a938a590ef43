import { differencesBetween, leniencyFor } from '../../assert/appearance/differences.js'
import { remainsIn } from '../../assert/appearance/differences.js'
import type { Portrait } from '../../assert/appearance/portrait.js'
import { surfacesThatAre } from '../../surfaces/table.js'
import { countersThrough } from './counters.js'
import { look } from './moves.js'
import { type PlayerState, namesOf, portraitBy } from './player-state.js'
import type { Trial } from './trial.js'

/** Long enough for a clock's seconds to change twice. */
const idleMs = 2200

/** Waits with nobody acting, and learns what changes in a player all the same. Says whether `until` came true. */
export async function waitAndLearn(
  trial: Trial,
  player: PlayerState,
  forMs: number,
  until = (): boolean => false,
): Promise<boolean> {
  const { viewer, bots, context } = trial
  const names = namesOf(player)
  const changes = new Map<string, number>()
  let last: Portrait = portraitBy(viewer, player)
  let seen = bots.present.map(({ view }) => view)
  let isFirst = true
  return bots.waitFor(() => {
    const views = bots.present.map(({ view }) => view)
    if (!isFirst && views.every((view, at) => view === seen[at])) return false
    ;[seen, isFirst] = [views, false]
    const now = portraitBy(viewer, player)
    for (const { aspect } of differencesBetween(now, last, names, context.learned.ignored('moments'))) {
      changes.set(aspect, (changes.get(aspect) ?? 0) + 1)
      // One change may be the late effect of a move, and a row that comes and goes is no animation.
      if (
        changes.get(aspect)! > 1 &&
        now.has(aspect) &&
        last.has(aspect) &&
        leniencyFor(aspect, now, last, names) !== 'all'
      )
        context.learned.learn(now, last, names, 'it changes by itself', [aspect])
    }
    last = now
    return until()
  }, forMs)
}

/** Has both viewers join afresh. What they then see differently comes of who they are, and not of when they came. */
export async function learnViewers(
  trial: Trial,
  player: PlayerState,
  aspects?: readonly string[],
): Promise<boolean> {
  await trial.viewer.quit()
  await trial.begin()
  await trial.play(look)
  const { viewer, late = viewer, context } = trial
  const portraits = (): [Portrait, Portrait] => [portraitBy(viewer, player), portraitBy(late, player)]
  const areAlike = (): boolean =>
    differencesBetween(...portraits(), namesOf(player), context.learned.ignored('viewers')).length === 0
  if (await trial.bots.waitFor(areAlike)) return false
  return context.learned.learn(...portraits(), namesOf(player), 'it differs by viewer', aspects)
}

/** Watches a player who only joins, stands still and quits. Says whether the viewer saw them at all. */
export async function learnPlainStay(trial: Trial): Promise<boolean> {
  const { viewer, bots, participants, context } = trial
  const player = participants.players[0]!
  await bots.finished()
  const alone = viewer.view
  await trial.play({ kind: 'join', player: 0 })
  if (player.vanished !== false) return false
  await waitAndLearn(trial, player, idleMs)
  const together = viewer.view
  await trial.play({ kind: 'quit', player: 0 })
  const remains = (): string[] => remainsIn(portraitBy(viewer, player)).map(({ aspect }) => aspect)
  const counters = (): typeof context.learned.counters => countersThrough([alone, together, viewer.view])
  await bots.waitFor(
    () => remains().length === 0 && counters().length === countersThrough([alone, together]).length,
  )
  context.learned.counters = counters()
  const shared: readonly string[] = [
    ...surfacesThatAre('standing').filter((name) => name !== 'tab' && name !== 'nametag'),
    'hologram',
  ]
  for (const aspect of remains())
    if (shared.includes(aspect) && !remains().includes('entity')) context.learned.keepsNames.add(aspect)
  return true
}
