import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join as pathIn } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { TabConfigWatch } from '../../src/assert/tab-config-watch.js'
import { expect as expectThat } from '../../src/index.js'
import { offlineUuidOf } from '../../src/nick/offline-uuid.js'
import { serve } from '../link/scripted-server.js'
import { folderOf, listNames, sorting } from '../predict/tab/folder.js'
import { played } from '../scenario/puppet.js'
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

test("in a full lobby, a stranger's row that goes wrong within five ticks fails the match", async () => {
  const { address, peers } = await serve('1.12.2')
  const names = Array.from({ length: 100 }, (_, index) => `P${index + 100}`)
  const entry = (name) => ({ uuid: offlineUuidOf(name), name, properties: [], gamemode: 0, ping: 0 })
  const folder = mkdtempSync(pathIn(tmpdir(), 'onlooker-tab-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(pathIn(folder, 'config.yml'), listNames)
  const scenario = async ({ join }) => {
    const [bob] = await join('Bob')
    const send = (action, data) => peers.at(-1).client.write('player_info', { action, data })
    send('add_player', names.map(entry))
    await expectThat(bob.tab).toShow('P150')
    // The wrong row comes behind more changes than are compared at a time.
    peers.at(-1).client.on('chat', () => {
      send(
        'update_latency',
        names.slice(0, 60).map((name) => ({ ...entry(name), ping: 9 })),
      )
      send('update_display_name', [{ ...entry('P170'), displayName: '"Wrong"' }])
    })
    await expectThat(bob).toMatchTabConfig(folder)
    await bob.send('go')
    await expectThat(bob).toMatchTabConfig(folder, { within: 100 })
  }

  const run = played(scenario, { settings: { server: address, chatPacing: false } })

  await expect(run).rejects.toThrow(/P170.*Wrong/)
})
