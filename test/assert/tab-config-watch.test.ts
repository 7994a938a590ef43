import { expect, test } from 'vitest'
import { TabConfigWatch } from '../../src/assert/tab-config-watch.js'
import { folderOf, sorting } from '../predict/tab/folder.js'
import { applyAll, joined } from '../view/play.js'
import * as send from '../view/updates.js'

const gameVersion = '1.21.11'
const near = send.spawnPlayer(2, 'Alice')
const far = send.spawnPlayer(2, 'Alice', send.at(100))

test.each([
  ['a player walks into sight', [far], send.move(2, send.at(3)), true],
  ['a player walks out of sight', [near], send.move(2, send.at(100)), false],
  [
    'a player turns visible',
    [near, send.data(2, { invisible: true })],
    send.data(2, { invisible: false }),
    true,
  ],
  ['a player is spawned anew', [far], [send.despawn(2), near], true],
  ['the viewer is brought near', [far], send.place(send.at(99)), true],
])('the verdict follows when only this happens: %s', (_, before, change, verdict) => {
  const bob = {
    name: 'Bob',
    gameVersion,
    view: applyAll(joined(gameVersion), [send.add('Bob'), send.add('Alice'), before]),
    group: { bots: [], clock: { now: () => 0 } },
    nicks: { people: { withUuid: () => undefined } },
  }
  const watch = new TabConfigWatch(folderOf(sorting()), bob, {}, ['nametags'])
  expect(watch.holds()).toBe(!verdict)

  bob.view = applyAll(bob.view, [change])
  expect(watch.report().ok).toBe(verdict)
  expect(watch.holds()).toBe(verdict)
})
