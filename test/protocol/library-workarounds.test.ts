import { createRequire } from 'node:module'
import { expect, onTestFinished, test, vi } from 'vitest'
import { schemaTypesOf } from '../../src/protocol/bytes/schema-corrections.js'
import { gameDataFor, mappedNames } from '../../src/protocol/game-data.js'
import { releaseOf } from '../../src/protocol/release.js'
import { log } from '../../src/support/log.js'
import { text } from '../../src/text/component.js'
import { alice, connection, encode, headerWith, onVersions, spawnFields, tagged } from './wire.js'

// Onlooker is right where a library is wrong. Whether each library still is wrong is asked in test/libraries.

const require = createRequire(import.meta.url)

test('mineflayer and minecraft-protocol declare Node 22, so they are pinned for Node 20', () => {
  for (const name of ['mineflayer', 'minecraft-protocol']) {
    expect(require('../../package.json').dependencies[name]).toMatch(/^\d+\.\d+\.\d+$/)
  }
})

onVersions('1.21.4')('minecraft-data swaps the list order and hat bits on %s', (version) => {
  const { raw } = connection(version)
  const bytes = encode(version, 'player_info', {
    action: { update_list_order: true },
    data: [{ uuid: alice, listPriority: 5 }],
  })

  expect(raw(bytes.fill(0x40, 1, 2))[0].changes).toEqual([{ uuid: alice, listOrder: 5 }])
  expect(raw(bytes.fill(0x80, 1, 2))[0].changes).toEqual([{ uuid: alice, hat: true }])
})

test('prismarine-nbt reads an emoji as six replacement characters', () => {
  const nbt = Buffer.from('080009' + '61' + 'eda0bdedb880' + 'c080', 'hex')
  expect(connection('1.21.4').raw(headerWith('1.21.4', nbt))[0].header).toEqual(text('a😀\0'))
})

test("mineflayer drops scores and garbles an objective's title from 1.20.3", () => {
  const objective = { name: 'kills', action: 0, displayText: tagged({ text: 'Kills', bold: true }), type: 0 }
  const score = { itemName: 'Alice', scoreName: 'kills', value: 3 }

  const { send } = connection('1.21.4')
  expect(send('scoreboard_objective', objective)[0].settings.title).toEqual(text('Kills', { bold: true }))
  expect(send('scoreboard_score', score)).toEqual([
    { kind: 'score', objective: 'kills', holder: 'Alice', value: 3 },
  ])
})

test('mineflayer keeps an unlisted entry among its players', () => {
  const player = { name: 'Alice', properties: [] }
  const fields = {
    action: { add_player: true, update_listed: true },
    data: [{ uuid: alice, player, listed: 0 }],
  }
  expect(connection('1.21.4').send('player_info', fields)[0].changes).toMatchObject([{ listed: false }])
})

test('mineflayer raises an error for an update to an unknown objective', () => {
  const update = { name: 'kills', action: 2, displayText: tagged('Kills'), type: 0 }
  expect(connection('1.21.4').send('scoreboard_objective', update)).toMatchObject([
    { kind: 'objective-update' },
  ])
})

test('minecraft-data numbers the parameters of an inline chat type wrongly', () => {
  const chat = { translationKey: '%s', parameters: ['content', 'sender', 'target'], style: tagged({}) }
  const fields = { message: tagged(''), name: tagged(''), type: { data: { chat, narration: chat } } }
  expect(connection('1.21.4').send('profileless_chat', fields)[0].decoration.parameters).toEqual([
    'sender',
    'target',
    'content',
  ])
})

/** A window of two items, the first with one component of these bytes. */
function windowWith(version, component, data) {
  const names = mappedNames(gameDataFor(version).protocol.types.SlotComponentType)
  const [id] = encode(version, 'window_items', {
    windowId: 1,
    stateId: 0,
    items: [],
    carriedItem: { itemCount: 0 },
  })
  const bytes = Buffer.of(id, 1, 0, 2, ...[1, 1, 1, 0, names.indexOf(component), ...data], ...[7, 1, 0, 0], 0)
  return connection(version).raw(bytes)
}

test.each([
  ['1.20.6', 'food', [4, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0]],
  ['1.21.1', 'food', [4, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0]],
  ['1.21.1', 'potion_contents', [1, 5, 0, 0]],
  ['1.21.3', 'custom_model_data', [42]],
  ['26.1', 'bees', [1, 11, 10, 0, 0, 0]],
  ['26.1', 'jukebox_playable', [1]],
  ['26.1', 'provides_banner_patterns', [3, 7, 8]],
])('on %s the item after a real %s is read', (version, component, data) => {
  expect(windowWith(version, component, data)).toMatchObject([{ items: [{ count: 1 }, { count: 7 }] }])
})

test("a component that the schema cannot follow is not called the server's fault", () => {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  expect(windowWith('1.21.4', 'item_model', [100])).toEqual([
    { kind: 'menu-items', windowId: 1, stateId: 0, items: [] },
  ])
})

test('a bad colour is still reported after a component that the schema has read', () => {
  const components = [
    { type: 'repair_cost', data: 1 },
    { type: 'custom_name', data: tagged({ text: '', color: 'reset' }) },
  ]
  const item = {
    itemCount: 1,
    itemId: 1,
    addedComponentCount: 2,
    removedComponentCount: 0,
    components,
    removeComponents: [],
  }
  expect(connection('1.21.4').send('set_slot', { windowId: 1, stateId: 0, slot: 0, item })).toMatchObject([
    { rule: 'component-color-invalid' },
  ])
})

test('minecraft-data takes the wolf variant 0 of 1.20.6 for an inline one', () => {
  const { send, raw } = connection('1.20.6')
  send('login', spawnFields('1.20.6'))
  const [id] = encode('1.20.6', 'entity_metadata', { entityId: 7, metadata: [] })
  const [wolfVariant, boolean] = [23, 8]
  expect(raw(Buffer.of(id, 7, ...[19, wolfVariant, 0], ...[3, boolean, 1], 0xff))[0].data).toEqual({
    customNameVisible: true,
  })
})

test('the data that other libraries share is not changed', () => {
  const path = require.resolve('minecraft-data/minecraft-data/data/pc/26.1/protocol.json')
  schemaTypesOf(releaseOf('26.1'))
  expect(
    JSON.stringify(require(path).types) ===
      JSON.stringify(JSON.parse(require('node:fs').readFileSync(path)).types),
  ).toBe(true)
})
