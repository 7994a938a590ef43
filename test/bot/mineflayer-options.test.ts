import { pathfinder } from 'mineflayer-pathfinder'
import { connect } from 'onlooker'
import { expect, onTestFinished, test } from 'vitest'
import { linkOptionsOf } from '../../src/bot/mineflayer-options.js'
import { unknownOptionsIn } from '../../src/bot/unknown-options.js'
import { serve } from '../link/scripted-server.js'
import { warnings } from '../mineflayer/stock.js'

async function joined(options = {}) {
  const { port } = await serve('1.8.8')
  const bot = await connect({ host: '127.0.0.1', port, username: 'Alice', version: '1.8.9', ...options })
  onTestFinished(() => bot.quit())
  return bot
}

test.each([
  [{ username: 'Alice' }, { server: 'localhost', name: 'Alice' }],
  [
    { host: '::1', port: 1, username: 'A', version: false },
    { server: '[::1]:1', gameVersion: undefined },
  ],
  [{ host: 'a.test', port: 25565, username: 'A' }, { server: 'a.test' }],
  [
    { username: 'me@example.com', auth: 'microsoft', profilesFolder: 'tokens' },
    { name: 'me', accounts: { me: 'me@example.com' }, tokenFolder: 'tokens' },
  ],
])('%j means %j', (given, meant) => {
  expect(linkOptionsOf(given)).toMatchObject(meant)
})

test.each([
  [{ server: 'a', host: 'b', name: 'A' }, '"server" or "host"'],
  [{ host: 'a' }, 'needs a "name"'],
  [{ name: 'A' }, 'needs a "server"'],
  [{ username: 'A', auth: 'mojang' }, '"auth" must be'],
  [{ username: 'A', auth: 'microsoft', password: 'secret' }, 'login plugin'],
])('%j is refused', (given, message) => {
  expect(() => linkOptionsOf(given)).toThrow(message)
})

test('an option that does nothing is named', () => {
  const options = { host: 'a', respawn: false, gameVerison: '1.8.8', physicsEnabled: false, unset: undefined }
  expect(unknownOptionsIn(options)).toEqual([
    'connect() ignores the option "gameVerison". Did you mean "gameVersion"?',
    'connect() ignores the option "physicsEnabled".',
  ])
})

test('a light bot says once what needs a world, and can still be probed', async () => {
  const warned = warnings()
  const { mineflayer } = await joined()
  mineflayer.on('kicked', () => {})
  expect(warned()).toEqual([])

  expect([mineflayer.players, mineflayer.players, 'players' in mineflayer]).toEqual([
    undefined,
    undefined,
    false,
  ])
  mineflayer.on('chat', () => {})
  expect(warned()).toEqual([
    expect.stringContaining('bot.mineflayer.players needs "world: true"'),
    expect.stringContaining('"chat" event needs "world: true"'),
  ])
})

test('every member that a world adds is explained on a light bot', async () => {
  const warned = warnings()
  const [light, full] = [(await joined()).mineflayer, (await joined({ world: true })).mineflayer]
  const added = Object.keys(full).filter((key) => !key.startsWith('_') && !(key in light))

  const unexplained = added.filter((key) => !light[key] && !warned().at(-1)?.includes(`.${key} `))

  expect(added).toContain('dig')
  expect(unexplained).toEqual([])
})

test('plugins are loaded, and bring a world', async () => {
  const listed = await joined({ plugins: [pathfinder] })
  const named = await joined({ plugins: { pathfinder, team: true } })

  expect(listed.mineflayer.pathfinder.goto).toBeTypeOf('function')
  expect(listed.mineflayer.entity.position.x).toBe(0.5)
  expect([typeof named.mineflayer.pathfinder, named.mineflayer.teams]).toEqual(['object', {}])
})

test('a plugin that cannot be loaded is named', async () => {
  const broken = () => JSON.parse('{')
  await expect(joined({ plugins: [broken] })).rejects.toThrow('plugin broken failed to load')
  await expect(joined({ plugins: [{ pathfinder }] })).rejects.toThrow('plugins[0] is not a function')
})

test.each([
  { options: { history: true }, online: [0, 1, 2] },
  { options: { pingOnJoin: false }, online: [0, undefined, undefined] },
])('with $options the pings of three bots count $online players', async ({ options, online }) => {
  const players = { online: 0, max: 9 }
  const server = await serve('1.8.8', undefined, { status: { players } })
  const heard = []
  for (const name of ['Alice', 'Bob', 'Carol']) {
    const onEntry = (entry) => entry.kind === 'status' && heard.push(entry.status.players?.online)
    await connect({ server: server.address, name, onEntry, ...options })
    players.online++
  }
  expect(heard).toEqual(online)
})
