import { expect, test } from 'vitest'
import { differencesBetween, leniencyFor } from '../../src/assert/appearance/differences.js'
import { portraitOf, portraitsOf } from '../../src/assert/appearance/portrait.js'
import { checkWalks, withoutMemos } from '../view/walks.js'

const line = (plain: string, color?: string) => ({ plain, runs: [{ text: plain, color }] })
const portrait = (aspects) => new Map(Object.entries(aspects)) as never

test.each([
  [line('Alice 12ms'), line('Alice 340ms'), 'nothing'],
  [line('Alice'), line('Alice', 'white'), 'nothing'],
  [line('Alice', 'red'), line('Alice', 'gold'), 'colors'],
  [line('Alice 9s'), line('Alice 10s'), 'numbers'],
  [line('[V] Alice'), line('[VIP] Alice'), 'wording'],
  [line('Alice'), line('Shadow'), 'all'],
])('%j and %j are alike once %s is ignored', (a, b, leniency) => {
  expect(leniencyFor('tab', portrait({ tab: [a] }), portrait({ tab: [b] }), ['Alice', 'Shadow'])).toBe(
    leniency,
  )
})

test('a place is judged by the rows that both lists have', () => {
  const before = portrait({ place: [line('above Bob'), line('below Carol')] })
  const differences = (...place: string[]) =>
    differencesBetween(portrait({ place: place.map((row) => line(row)) }), before, [])

  expect(differences('above Bob', 'above Dave')).toEqual([])
  expect(differences('below Bob')).toEqual([{ aspect: 'place', seen: '"below Bob"', wanted: '"above Bob"' }])
})

test('a portrait that is followed from view to view is the one that is drawn afresh', () => {
  const sitter = { player: { uuid: 'uuid-Cy', view: { self: { entityId: 3 } } }, names: ['Ann'] }
  checkWalks(() => {
    const portraitIn = portraitsOf(sitter)
    return (view) => [[...portraitIn(view)], [...portraitOf(withoutMemos(view), sitter)]]
  })
})
