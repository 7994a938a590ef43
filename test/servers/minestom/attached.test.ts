import pathfinding from 'mineflayer-pathfinder'
import { connect, expect as sees } from 'onlooker'
import { attach } from 'onlooker/mineflayer'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { distanceTo } from '../../../src/view/entities/seats.js'
import { stockBot } from '../../mineflayer/stock.js'
import { type Minestom, startMinestom } from './start.js'

const { pathfinder, goals } = pathfinding
const version = '1.21.11'
const commands = [
  ...['rank', 'order', 'listname', 'margins', 'listscore', 'below', 'glow', 'stands', 'displays', 'hologram'],
  ...['sidebar', 'editsidebar', 'bars', 'menu', 'nosidebar', 'hide', 'unlist', 'clean'],
]

let server: Minestom
beforeAll(async () => {
  server = await startMinestom({ version, features: ['Displays'] })
})
afterAll(() => server.close())

const light = (name: string, options = {}) =>
  connect({ server: server.address, name, gameVersion: version, chatPacing: false, ...options })

/** Each run has new UUIDs, entity ids and sidebar names, and Minestom measures the ping. */
const comparable = (snapshot) =>
  JSON.parse(JSON.stringify(snapshot).replace(/sb-\d+/g, 'sb'), (key, value) =>
    /^(uuid|entityId|ping|pingBars)$/.test(key) ? 0 : value,
  )

async function tour(joinAlice) {
  const bob = await light('Bob')
  const alice = await joinAlice()
  await sees(alice.nametagOf(bob)).toShow('Bob')
  const snapshots = []
  for (const command of commands) {
    await alice.send(`/${command} Bob`)
    await sees(alice.chat).toShow('done')
    await alice.settle()
    snapshots.push(comparable(alice.snapshot()))
  }
  await Promise.all([alice.quit(), bob.quit()])
  return snapshots
}

test('an attached bot sees every surface as a light bot does', async () => {
  const expected = await tour(() => light('Alice'))
  const seen = await tour(() => attach(stockBot(server, { version }), { chatPacing: false }))

  for (const [index, command] of commands.entries()) expect(seen[index], command).toEqual(expected[index])
  expect(seen[commands.indexOf('menu')]).toMatchObject({
    sidebar: expect.anything(),
    menu: expect.anything(),
  })
})

test.each([
  ['an attached bot', () => attach(stockBot(server, { version, plugins: { pathfinder } }))],
  ['a bot from connect', () => light('Alice', { plugins: [pathfinder] })],
])('%s walks with pathfinder, and both ends see it', async (_, joinAlice) => {
  const alice = await joinAlice()
  const bob = await light('Bob')
  const distance = ({ view }) => {
    const other = [...view.entities.values()].find(({ type }) => type.name === 'player')
    return other ? distanceTo(view, other.position) : NaN
  }
  await expect.poll(() => distance(bob), { timeout: 30_000 }).toBeLessThan(1)

  await alice.mineflayer.waitForChunksToLoad()
  await alice.mineflayer.pathfinder.goto(new goals.GoalBlock(8, 40, 0))

  for (const viewer of [alice, bob])
    await expect.poll(() => distance(viewer), { timeout: 30_000 }).toBeGreaterThan(7)
  await Promise.all([alice.quit(), bob.quit()])
})
