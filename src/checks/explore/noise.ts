import { differencesBetween, leniencyFor } from '../../assert/appearance/differences.js'
import { remainsIn } from '../../assert/appearance/differences.js'
import type { Portrait } from '../../assert/appearance/portrait.js'
import { surfacesThatAre } from '../../surfaces/table.js'
import { namesOf, type Member, portraitBy } from './company.js'
import { countersThrough } from './counters.js'
import { look } from './moves.js'
import type { Trial } from './trial.js'

/** Long enough for a clock's seconds to change twice. */
const idleMs = 2200

/** Waits with nobody acting, and learns what changes in a player all the same. Says whether `until` came true. */
export async function waitAndLearn(
  trial: Trial,
  player: Member,
  forMs: number,
  until = (): boolean => false,
): Promise<boolean> {
  const { viewer, company, setting } = trial
  const names = namesOf(player)
  const changes = new Map<string, number>()
  let last: Portrait = portraitBy(viewer, player)
  let seen = company.present.map(({ view }) => view)
  let isFirst = true
  return company.waitFor(() => {
    const views = company.present.map(({ view }) => view)
    if (!isFirst && views.every((view, at) => view === seen[at])) return false
    ;[seen, isFirst] = [views, false]
    const now = portraitBy(viewer, player)
    for (const { aspect } of differencesBetween(now, last, names, setting.lore.ignored('moments'))) {
      changes.set(aspect, (changes.get(aspect) ?? 0) + 1)
      // One change may be the late effect of a move, and a row that comes and goes is no animation.
      if (
        changes.get(aspect)! > 1 &&
        now.has(aspect) &&
        last.has(aspect) &&
        leniencyFor(aspect, now, last, names) !== 'all'
      )
        setting.lore.learn(now, last, names, 'it changes by itself', [aspect])
    }
    last = now
    return until()
  }, forMs)
}

/** Has both viewers join afresh. What they then see differently comes of who they are, and not of when they came. */
export async function learnViewers(
  trial: Trial,
  player: Member,
  aspects?: readonly string[],
): Promise<boolean> {
  await trial.viewer.quit()
  await trial.begin()
  await trial.play(look)
  const { viewer, late = viewer, setting } = trial
  const portraits = (): [Portrait, Portrait] => [portraitBy(viewer, player), portraitBy(late, player)]
  const areAlike = (): boolean =>
    differencesBetween(...portraits(), namesOf(player), setting.lore.ignored('viewers')).length === 0
  if (await trial.company.waitFor(areAlike)) return false
  return setting.lore.learn(...portraits(), namesOf(player), 'it differs by viewer', aspects)
}

/** Watches a player who only joins, stands still and quits. Says whether the viewer saw them at all. */
export async function learnPlainStay(trial: Trial): Promise<boolean> {
  const { viewer, company, cast, setting } = trial
  const player = cast.players[0]!
  await company.finished()
  const alone = viewer.view
  await trial.play({ kind: 'join', player: 0 })
  if (player.vanished !== false) return false
  await waitAndLearn(trial, player, idleMs)
  const together = viewer.view
  await trial.play({ kind: 'quit', player: 0 })
  const remains = (): string[] => remainsIn(portraitBy(viewer, player)).map(({ aspect }) => aspect)
  const counters = (): typeof setting.lore.counters => countersThrough([alone, together, viewer.view])
  await company.waitFor(
    () => remains().length === 0 && counters().length === countersThrough([alone, together]).length,
  )
  setting.lore.counters = counters()
  const shared: readonly string[] = [
    ...surfacesThatAre('standing').filter((name) => name !== 'tab' && name !== 'nametag'),
    'hologram',
  ]
  for (const aspect of remains())
    if (shared.includes(aspect) && !remains().includes('entity')) setting.lore.keepsNames.add(aspect)
  return true
}
