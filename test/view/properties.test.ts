import fc from 'fast-check'
import { expect, test } from 'vitest'
import { supportedVersions } from '../../src/protocol/versions.js'
import { advanceView, applyUpdate, nextExpiry, snapshotOf } from '../../src/view/index.js'
import { emptyRanking } from '../../src/view/ranking.js'
import { rowsOf } from '../../src/view/tab/rows.js'
import { settingUpdate, updates } from './arbitrary.js'
import { applyAll, joined } from './play.js'
import {
  add,
  change,
  component,
  despawn,
  join,
  team,
  updateTeam,
  remove,
  removeObjective,
  removeTeam,
  waypoint,
} from './updates.js'
import { withoutMemos } from './walks.js'

const version = fc.constantFrom(...supportedVersions)
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 4, numRuns: 100 })

test('no sequence of updates crashes, and neither memos nor later updates alter what a view shows', () => {
  check(version, updates, (gameVersion, sequence) => {
    let view = joined(gameVersion)
    const history = sequence.map((update, index) => {
      view = applyUpdate(view, update, index * 300)
      return { view, seen: JSON.stringify(snapshotOf(view, index * 300)) }
    })
    history.forEach(({ view, seen }, index) => {
      expect(JSON.stringify(snapshotOf(withoutMemos(view), index * 300))).toBe(seen)
    })
  })
})

test('the rows of a list past its limit are right in whatever order its views are read', () => {
  const name = fc.nat(99).map((index) => `P${index}`)
  const step = fc.oneof(
    {
      weight: 8,
      arbitrary: fc
        .tuple(name, fc.nat(3))
        .map(([who, n]) => change(who, { listName: component(`${who} ${n}`) })),
    },
    name.map((who) => remove(who)),
    name.map((who) => add(who)),
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom('a', 'b'), name).map(([to, who]) => join(to, who)) },
    name.map((who) => change(who, { listOrder: 1 })),
    name.map((prefix) => updateTeam('a', { prefix })),
  )
  const full = applyAll(joined('1.21.11'), [
    Array.from({ length: 100 }, (_, index) => add(`P${index}`)),
    team(
      'a',
      Array.from({ length: 40 }, (_, index) => `P${index}`),
    ),
    team('b'),
  ])
  check(fc.array(step, { minLength: 20 }), fc.array(fc.nat(19), { minLength: 10 }), (steps, reads) => {
    let view = full
    const views = steps.map((update) => (view = applyUpdate(view, update, 0)))

    const rows = reads.map((index) => rowsOf(views[index]))

    expect(JSON.stringify(rows)).toBe(
      JSON.stringify(reads.map((index) => rowsOf(withoutMemos(views[index])))),
    )
  })
})

test('removing everything leaves no state behind', () => {
  check(version, updates, (gameVersion, sequence) => {
    const used = applyAll(joined(gameVersion), sequence)

    const left = applyAll(used, [
      despawn(...used.entities.keys()),
      [...used.teams.keys()].map(removeTeam),
      { kind: 'players-remove', uuids: [...used.players.keys()] },
      [...used.objectives.keys()].map(removeObjective),
      [...used.waypoints.keys()].map((id) => waypoint('untrack', id)),
      [...used.bossBars.keys()].map((uuid) => ({ kind: 'boss-bar-remove', uuid })),
      { kind: 'chat-completions', action: 'set', entries: [] },
    ])

    const settled = advanceView(left, Number.MAX_SAFE_INTEGER)
    expect(Object.entries(settled).filter(([, part]) => part?.size > 0)).toEqual([])
    expect(settled.tabOrder.length).toBe(0)
    expect(settled.self).toMatchObject({ vehicleId: null, passengerIds: [] })
    expect(nextExpiry(settled, 0)).toBeNull()
  })
})

test('sending a value again returns the same view, unless it is a problem', () => {
  check(version, updates, fc.array(settingUpdate, { minLength: 30 }), (gameVersion, sequence, repeats) => {
    let view = applyAll(joined(gameVersion), sequence)
    for (const update of repeats) {
      view = applyUpdate(view, update, 0)
      const again = applyUpdate(view, structuredClone(update), 0)
      expect(again === view || again.problems !== view.problems, update.kind).toBe(true)
    }
  })
})

test('the tab order that is kept up step by step is the order of a full sort', () => {
  check(updates, (sequence) => {
    const view = applyAll(joined('1.21.11'), sequence)
    const keyOf = ({ listOrder, gameMode, profile: { name }, uuid }) =>
      [
        9 - listOrder,
        gameMode === 'spectator',
        view.teamNameByMember.get(name),
        name.toLowerCase(),
        uuid,
      ].join('\0')
    const listed = [...view.players.values()].filter((player) => player.listed)

    const drawn = snapshotOf(view, 0).tab.rows.map((row) => keyOf(view.players.get(row.uuid)))

    expect(drawn).toEqual(listed.map(keyOf).sort())
  })
})

test('a ranking stays sorted through many changes, and earlier rankings stay as they were', () => {
  check(fc.array(fc.nat(60), { minLength: 200, maxLength: 300 }), (toggles) => {
    let ranking = emptyRanking<number, number>((a, b) => a - b)
    const present = new Set<number>()
    const history = toggles.map((item) => {
      const had = present.delete(item)
      if (!had) present.add(item)
      ranking = had ? ranking.remove(item) : ranking.insert(item, item)
      return { ranking, expected: `${present.size}: ${[...present].sort((a, b) => a - b)}` }
    })
    expect(history.map(({ ranking }) => `${ranking.length}: ${ranking.keys}`)).toEqual(
      history.map(({ expected }) => expected),
    )
  })
})
