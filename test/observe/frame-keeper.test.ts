import fc from 'fast-check'
import { expect, test } from 'vitest'
import { frameKeeper } from '../../src/observe/frame-keeper.js'
import { applyMove, applyUpdate, snapshotOf } from '../../src/view/index.js'
import { updates } from '../view/arbitrary.js'
import { applyAll, joined } from '../view/play.js'
import { add, at, change } from '../view/updates.js'

/** One frame for each list of updates, 300 ms apart. */
function framesOf(first, packets) {
  let view = first
  return packets.map((updates, index) => {
    const before = view
    view = applyAll(view, updates, index * 300)
    return { at: index * 300, updates, before, after: view }
  })
}

const drawn = ({ at, updates, before, after }) =>
  JSON.stringify([at, updates, snapshotOf(before, at), snapshotOf(after, at)])

test('kept frames draw what the frames drew, newest first too', () => {
  const property = fc.property(updates, (sequence) => {
    const packets = sequence.map((update, index) => (index % 9 === 8 ? [update, add('Cy')] : [update]))
    const frames = framesOf(joined('1.21.11'), packets)

    const kept = frames.map(frameKeeper())

    expect(kept.toReversed().map(drawn)).toEqual(frames.toReversed().map(drawn))
  })
  fc.assert(property, { seed: 11, numRuns: 40 })
})

test('an old view is let go and worked out again, however long the animation, and the latest is kept', () => {
  const pings = Array.from({ length: 20_000 }, (_, ping) => [change('Ann', { ping })])
  const frames = framesOf(joined('1.21.11'), [[add('Ann')], ...pings])

  const kept = frames.map(frameKeeper())

  expect(kept.at(-1).before).toBe(frames.at(-1).before)
  expect(kept.at(-1).after).toBe(frames.at(-1).after)
  expect(kept[19_990].after === frames[19_990].after).toBe(false)
  expect(kept[19_990].after.players.get('uuid-Ann').ping).toBe(19_989)
})

test('a move inside an overlong bundle is kept, though no update tells of it', () => {
  const bundle = { kind: 'bundle' }
  const [open] = framesOf(joined('1.21.11'), [[bundle]])
  const after = applyUpdate(applyMove(open.after, at(7)), bundle, 0)
  const close = { at: 0, updates: [bundle], before: open.after, after }

  const kept = [open, close, ...framesOf(after, [[add('Ann')], [add('Cy')], [add('Di')]])].map(frameKeeper())

  expect(kept[1].after.self.position.x).toBe(7)
})
