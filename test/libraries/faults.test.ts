import { EventEmitter } from 'node:events'
import { createRequire } from 'node:module'
import { expect, onTestFinished, test, vi } from 'vitest'
import { componentTypesIn, corrections, schemaTypesOf } from '../../src/protocol/bytes/schema-corrections.js'
import { gameDataFor, mappedNames } from '../../src/protocol/game-data.js'
import { releaseOf } from '../../src/protocol/release.js'
import { alice, encode, tagged, versions } from '../protocol/wire.js'

// A test here fails when a library has been fixed. Remove the test, and the workaround if it has no other purpose.

const require = createRequire(import.meta.url)
const fixed = 'the library has been fixed'

test.each(['mineflayer', 'minecraft-protocol'])('%s declares Node 22', (name) => {
  expect(require(`${name}/package.json`).engines.node, fixed).toBe('>=22')
})

test('minecraft-data swaps the list order and hat bits on 1.21.4', () => {
  const fields = { action: { update_list_order: true }, data: [{ uuid: alice, listPriority: 5 }] }
  expect(encode('1.21.4', 'player_info', fields)[1], fixed).toBe(0x80)
})

test('prismarine-nbt reads an emoji as six replacement characters', () => {
  const { value } = require('prismarine-nbt').proto.read(
    Buffer.from('080006eda0bdedb880', 'hex'),
    0,
    'anonymousNbt',
  )
  expect(value.value, fixed).toBe('\ufffd'.repeat(6))
})

function fakeBot() {
  const registry = require('prismarine-registry')('1.21.4')
  const { supportFeature } = registry
  return Object.assign(new EventEmitter(), {
    _client: new EventEmitter(),
    registry,
    supportFeature,
    version: '1.21.4',
    teamMap: {},
  })
}

function mineflayerScoreboard() {
  const bot = fakeBot()
  require('mineflayer/lib/plugins/scoreboard.js')(bot)
  return bot
}

test("mineflayer drops scores and garbles an objective's title from 1.20.3", () => {
  const bot = mineflayerScoreboard()
  const displayText = tagged({ text: 'Kills', bold: true })
  bot._client.emit('scoreboard_objective', { name: 'kills', action: 0, displayText, type: 0 })
  bot._client.emit('scoreboard_score', { itemName: 'Alice', scoreName: 'kills', value: 3 })
  expect(bot.scoreboards.kills.items, fixed).toEqual([])
  expect(String(bot.scoreboards.kills.title), fixed).toBe('[object Object]')
})

test('mineflayer raises an error for an update to an unknown objective', () => {
  const update = { name: 'kills', action: 2, displayText: tagged('Kills'), type: 0 }
  expect(() => mineflayerScoreboard()._client.emit('scoreboard_objective', update), fixed).toThrow(
    /unknown objective/i,
  )
})

test('mineflayer keeps an unlisted entry among its players', () => {
  const bot = fakeBot()
  require('mineflayer/lib/plugins/entities.js')(bot)
  const data = [{ uuid: alice, player: { name: 'Alice', properties: [] }, listed: 0 }]
  bot._client.emit('player_info', { action: { add_player: true, update_listed: true }, data })
  expect(Object.keys(bot.players), fixed).toEqual(['Alice'])
})

test('mineflayer has no tab order, and applies no team to a tab name', () => {
  const bot = fakeBot()
  for (const plugin of ['entities', 'team', 'tablist']) require(`mineflayer/lib/plugins/${plugin}.js`)(bot)
  const entry = (name, uuid) => ({ uuid, player: { name, properties: [] }, listed: 1 })
  const data = [entry('Zed', alice.replace(/.$/, 'f')), entry('Alice', alice)]
  bot._client.emit('player_info', { action: { add_player: true, update_listed: true }, data })
  const texts = { name: tagged('VIP'), prefix: tagged('[VIP] '), suffix: tagged('') }
  bot._client.emit('teams', { team: 'vip', mode: 'add', formatting: 6, players: ['Alice'], ...texts })

  expect(String(bot.teamMap.Alice.displayName('Alice'))).toBe('[VIP] Alice')
  expect(Object.keys(bot.tablist), fixed).toEqual(['header', 'footer'])
  expect(
    Object.values(bot.players).map(({ displayName }) => String(displayName)),
    fixed,
  ).toEqual(['Zed', 'Alice'])
})

test("minecraft-protocol's server listens on every interface, in online mode, unless told otherwise", () => {
  const { Server, createServer } = require('minecraft-protocol')
  const listen = vi.spyOn(Server.prototype, 'listen').mockImplementation(() => {})
  onTestFinished(() => listen.mockRestore())
  createServer({ version: '1.21.4' })
  expect(listen.mock.calls, fixed).toEqual([[25565, undefined]])
})

const correctedComponents = corrections.flatMap(({ components, since, until }) =>
  versions(since, until).flatMap((version) => components.map((component) => [component, version])),
)

test.each(correctedComponents)(
  'minecraft-data misdescribes the item component %s on %s',
  (component, version) => {
    const original = componentTypesIn(gameDataFor(version).protocol.types)[component]
    expect(original).toBeDefined()
    expect(original, fixed).not.toEqual(componentTypesIn(schemaTypesOf(releaseOf(version)))[component])
  },
)

test('minecraft-data numbers the parameters of an inline chat type wrongly', () => {
  const { types } = gameDataFor('1.21.4').protocol.play.toClient
  expect(mappedNames(types.ChatTypeParameterType), fixed).toEqual(['content', 'sender', 'target'])
})

test('minecraft-data takes the wolf variant 0 of 1.20.6 for an inline one', () => {
  const entry = JSON.stringify(gameDataFor('1.20.6').protocol.types.entityMetadataEntry)
  expect(entry, fixed).toContain('"wolf_variant":["registryEntryHolder"')
})
