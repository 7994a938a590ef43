import type { BossBarSettings } from '../../protocol/updates.js'
import { edited } from '../edit.js'
import { memoised } from '../memo.js'
import { withProblem } from '../problems.js'
import { keepIfSame, patched } from '../same.js'
import type { BossBar } from '../snapshot-types.js'
import type { View } from '../state.js'
import { drawOnce } from '../text/draw.js'

const bossHealth = new Map([
  ['wither', 300],
  ['ender_dragon', 200],
])

const withBars = (view: View, bossBars: View['bossBars']): View =>
  bossBars === view.bossBars ? view : edited(view, { bossBars })

export function addBossBar(view: View, uuid: string, settings: BossBarSettings): View {
  const old = view.bossBars.get(uuid)
  if (old) return withBars(view, view.bossBars.set(uuid, keepIfSame(old, { ...settings, order: old.order })))
  const order = view.lastId + 1
  return edited(view, { lastId: order, bossBars: view.bossBars.set(uuid, { ...settings, order }) })
}

export function updateBossBar(
  view: View,
  uuid: string,
  settings: Partial<BossBarSettings>,
  at: number,
): View {
  const old = view.bossBars.get(uuid)
  if (old) return withBars(view, view.bossBars.set(uuid, patched(old, settings)))
  const message = `The boss bar ${uuid} was updated, but the client does not have it. Add the bar for this player first, and again after a server switch.`
  return withProblem(view, { rule: 'boss-bar-unknown', failure: 'throw', message }, at)
}

export const removeBossBar = (view: View, uuid: string): View => withBars(view, view.bossBars.delete(uuid))

function drawBar(view: View, { title, progress, color, notches }: BossBarSettings): BossBar {
  return { title: drawOnce(view.client, title), progress, color, notches }
}

/** 1.8 has room for one bar, which the boss that is drawn last takes. */
function barsOfMobs(view: View): BossBarSettings[] {
  const boss = view.entities
    .valueSeq()
    .filter(({ type }) => bossHealth.has(type.name))
    .maxBy(({ entityId }) => entityId)
  if (!boss) return []
  const full = bossHealth.get(boss.type.name)!
  const progress = Math.min(1, Math.max(0, (boss.data.health ?? full) / full))
  return [{ title: boss.data.customName ?? boss.type.displayName, progress, color: 'pink', notches: 0 }]
}

/** Top first. */
export const bossBarsOf = memoised(
  (view) => [view.client.rules.bossBarsComeFromMobs ? view.entities : view.bossBars],
  (view): readonly BossBar[] => {
    const bars = view.client.rules.bossBarsComeFromMobs
      ? barsOfMobs(view)
      : [...view.bossBars.values()].sort((a, b) => a.order - b.order)
    return bars.map((bar) => drawBar(view, bar))
  },
)
