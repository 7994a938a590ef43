import fc from 'fast-check'
import { Map as ImmutableMap, Set as ImmutableSet } from 'immutable'
import { expect, test } from 'vitest'
import { followLines, partsOf } from '../../src/surfaces/follow.js'
import { surfacesThatAre, surfaceTable } from '../../src/surfaces/table.js'
import { figuresAround } from '../../src/view/entities/figures.js'
import * as view from '../../src/view/index.js'
import { changedMembers, differencesIn } from '../../src/view/map-diff.js'
import { applyAll, joined } from './play.js'
import * as make from './updates.js'
import { checkWalks, withoutMemos } from './walks.js'

// "Aa" and "BB" have one hash, so these keys also meet in the trie's collision nodes.
const key = fc.oneof(fc.nat(400), fc.nat(400).map(String), fc.constantFrom('AaAa', 'AaBB', 'BBAa', 'BBBB'))
const edits = fc.array(fc.tuple(key, fc.option(fc.nat(2))), { maxLength: 500, size: 'max' })
const edited = (map, steps) =>
  steps.reduce((next, [at, value]) => (value === null ? next.delete(at) : next.set(at, value)), map)
const sorted = (list) => list.map((item) => JSON.stringify(item)).sort()

test('the differences of two maps are those that a look at every key finds', () => {
  const property = fc.property(edits, edits, fc.nat(500), (first, second, count) => {
    const before = edited(ImmutableMap(), first)
    const after = edited(before, second.slice(0, count % 2 ? count : count % 7))
    const all = [...new Set([...before.keys(), ...after.keys()])].map((at) => [
      at,
      before.get(at),
      after.get(at),
    ])

    expect(sorted(differencesIn(before, after))).toEqual(sorted(all.filter(([, old, next]) => old !== next)))
    expect(sorted(changedMembers(ImmutableSet(before.keys()), ImmutableSet(after.keys())))).toEqual(
      sorted(all.filter(([at]) => before.has(at) !== after.has(at)).map(([at]) => at)),
    )
  })
  fc.assert(property, { seed: 7, numRuns: 60 })
})

test('what is followed from view to view is what each entity and entry draws when read afresh', () => {
  checkWalks(() => (seen) => {
    const fresh = withoutMemos(seen)
    const ids = [...new Set([seen.self.entityId, ...seen.entities.keys()])].sort((a, b) => a - b)
    const each = (read) => ids.flatMap((id) => read(fresh, id) ?? [])
    const named = [...seen.entities.values()].filter(({ profile }) => profile?.name === 'Ann')

    return [
      [
        view.nametagsOf(seen),
        view.bodiesOf(seen),
        view.glowsOf(seen),
        view.rowsOf(seen),
        view.sidebarOf(seen),
      ],
      [each(view.nametagOf), each(view.bodyOf), each(view.glowOf), view.rowsOf(fresh), view.sidebarOf(fresh)],
      view.entitiesKnownAs(seen, 'Ann'),
      named.sort((a, b) => a.entityId - b.entityId),
    ]
  })
})

test("the followed lines of every surface are those of the surface's whole", () => {
  const passes = ({ text }) => text.plain.length % 3 !== 0
  checkWalks(() => {
    const names = surfacesThatAre('standing', 'window')
    const followers = names.map((name) => followLines(partsOf({ name, player: 'Ann' }), passes))
    return (seen) => {
      const fresh = withoutMemos(seen)
      const lines = names.map((name) => surfaceTable[name].lines(fresh, 0, 'Ann').filter(passes))
      return [
        followers.map((follower) => [follower.moveTo(seen).total, follower.items]),
        lines.map((found) => [found.length, found]),
      ]
    }
  })
})

test('an update in a lobby names only the entities that it can redraw', () => {
  const names = Array.from({ length: 300 }, (_, index) => `P${index}`)
  let seen = applyAll(joined('1.21.11'), [
    names.map((name, index) => [make.add(name), make.spawnPlayer(index + 10, name)]),
    make.team('all', ['Bob', ...names.slice(2)]),
    make.team('one', ['P0']),
    make.shownIn(2, 'health'),
  ])
  const cursor = view.entityCursor()
  const after = (update) => [...new Set(cursor((seen = applyAll(seen, [update]))))]

  expect(new Set(cursor(seen)).size).toBe(301)
  expect(after(make.change('P5', { ping: 9 }))).toEqual([])
  expect(after(make.updateTeam('one', { prefix: 'x' }))).toEqual([10])
  expect(after(make.join('all', 'P1'))).toEqual([11])
  expect(after(make.score('health', 'P2', 3))).toEqual([12])
  expect(after(make.data(13, { sneaking: true }))).toEqual([13])
  expect(after(make.despawn(14))).toEqual([14])
})

test('the figure around an entity is the one that a look at all entities gives', () => {
  checkWalks(() => (seen) => {
    const all = figuresAround(withoutMemos(seen), [...seen.entities.keys()])
    const own = all.map(({ entityId }) =>
      figuresAround(seen, [entityId]).find((one) => one.entityId === entityId),
    )
    return [own, all]
  })
})
