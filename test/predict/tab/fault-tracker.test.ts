import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compareWithTabConfig } from '../../../src/predict/tab/check.js'
import { FaultTracker } from '../../../src/predict/tab/fault-tracker.js'
import { Parts } from '../../../src/predict/tab/parts.js'
import { applyAll, joined } from '../../view/play.js'
import * as send from '../../view/updates.js'
import { folderOf, header, listNames, sorting } from './folder.js'

test('in a lobby, a wrong part is compared again when it changes or time has passed, and not for each update', () => {
  const config = folderOf(header('%score%') + listNames)
  const players = Array.from({ length: 300 }, (_, index) => send.add(`P${index}`))
  let view = applyAll(joined('1.21.11'), [send.add('Bob'), players, send.margins('1', '')])
  let [score, asked] = [2, 0]
  const settings = { placeholders: { score: { scope: 'server', resolve: () => (asked++, score) } } } as const
  const tracker = new FaultTracker()
  const holdsAt = (at) => tracker.holds(new Parts(config, { viewers: [{ name: 'Bob', view }], settings, at }))

  expect(holdsAt(0)).toBe(false)
  for (let index = 0; index < 20; index++) {
    view = applyAll(view, [send.add(`Q${index}`)])
    expect(holdsAt(0)).toBe(false)
  }
  expect(asked).toBe(1)

  view = applyAll(view, [send.margins('2', '')])
  expect(holdsAt(0)).toBe(true)
  view = applyAll(view, [send.margins('3', '')])
  expect(holdsAt(0)).toBe(false)
  score = 3
  view = applyAll(view, [send.add('Late')])
  expect(holdsAt(250)).toBe(true)
})

const lobby = (...more) =>
  applyAll(joined('1.21.11'), [
    send.add('Bob'),
    Array.from({ length: 120 }, (_, index) => [
      send.add(`P${index}`),
      send.spawnPlayer(index + 10, `P${index}`),
    ]),
    more,
  ])
const partsOf = (config, view) => new Parts(config, { viewers: [{ name: 'Bob', view }], at: 0 })

test('in a lobby, a count is judged on the very packet that makes it right', () => {
  const config = folderOf(header('%online%'))
  const tracker = new FaultTracker()
  let view = lobby(send.margins('122', ''))
  const holdsAfter = (...updates) => tracker.holds(partsOf(config, (view = applyAll(view, updates))))

  expect(holdsAfter()).toBe(false)
  expect(holdsAfter(send.remove('P3'))).toBe(false)
  expect(holdsAfter(send.add('Ann'))).toBe(false)
  expect(holdsAfter(send.add('Cy'))).toBe(true)
})

test('in a lobby, no match is missed, and an exact verdict is that of a full report', () => {
  const config = folderOf(header('%online%') + listNames + sorting('GROUPS:admin,default'))
  const index = fc.constantFrom(0, 1, 50, 99)
  const step = fc.tuple(index, fc.nat(7)).map(([at, kind]) => {
    const name = `P${at}`
    const wrongs = [
      [send.change(name, { listName: send.component('Wrong') }), send.change(name, { listName: null })],
      [send.team('zz', [name], { prefix: 'x' }), send.removeTeam('zz')],
      [send.margins('0', ''), send.margins('121', '')],
      [send.remove(name), send.add(name)],
    ]
    return wrongs[kind % 4][kind < 3 ? 0 : 1]
  })
  const verdicts = new Set()
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 10 }), (updates) => {
    const [quick, exact] = [new FaultTracker(), new FaultTracker()]
    let view = lobby(send.margins('121', ''))
    for (const update of updates) {
      const parts = partsOf(config, (view = applyAll(view, [update])))
      const { ok } = compareWithTabConfig(config, parts.sighting)
      expect(quick.holds(parts) || !ok).toBe(true)
      expect(exact.holds(partsOf(config, view), true)).toBe(ok)
      verdicts.add(ok)
    }
  })

  fc.assert(property, { seed: 2, numRuns: 4 })
  expect(verdicts.size).toBe(2)
})
