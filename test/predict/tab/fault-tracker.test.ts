import { expect, test } from 'vitest'
import { FaultTracker } from '../../../src/predict/tab/fault-tracker.js'
import { Parts } from '../../../src/predict/tab/parts.js'
import { applyAll, joined } from '../../view/play.js'
import * as send from '../../view/updates.js'
import { folderOf, header, listNames } from './folder.js'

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
