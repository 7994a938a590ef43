import { connect } from 'onlooker'
import { attach } from 'onlooker/mineflayer'
import { expect, test } from 'vitest'
import { holdsOn } from '../../src/support/game-version.js'
import { serve } from '../link/scripted-server.js'
import { NoPacket, packetOf, uuidFor, version } from '../mineflayer/case-packets.js'
import { stockBot } from '../mineflayer/stock.js'

const subjects = ['tab', 'nametags', 'stacks', 'sidebar', 'resets', 'messages', 'text', 'problems', 'menus']
const cases = (await Promise.all(subjects.map((name) => import(`../view/cases/${name}.ts`)))).flatMap(
  (module) => module.default,
)

const holds = (range: string) => {
  const [since, until] = range === 'all' ? [] : range.split('..').map((end) => end || undefined)
  return holdsOn({ since, until }, version)
}
const ofVersion = cases.filter(({ expected }) => Object.keys(expected).some(holds))
const playable = ofVersion.flatMap(({ name, steps, read, expected }) => {
  try {
    const [, right] = Object.entries(expected).find(([range]) => holds(range))
    return { name, read, right, packets: steps.flat(3).map(packetOf) }
  } catch (error) {
    if (error instanceof NoPacket) return []
    throw new Error(name, { cause: error })
  }
})

test('most of the cases can be sent as packets', () => {
  expect(playable.length).toBeGreaterThan(ofVersion.length / 2)
})

async function seenBy(join, packets: Buffer[]) {
  const server = await serve(version, async (peer) => {
    await peer.logIn(uuidFor('uuid-Bob'))
    await peer.enterWorld({ place: false })
    peer.teleport({ x: 0, y: 0, z: 0 })
  })
  const bot = await join(server)
  const [peer] = server.peers
  peer.write('game_state_change', { reason: 13, gameMode: 0 })
  await peer.sync()
  for (const packet of packets) peer.client.writeRaw(packet)
  await peer.sync()
  return bot.snapshot()
}

test.each(playable)('an attached bot sees what a light one does: $name', async ({ packets, read, right }) => {
  const light = ({ address }) => connect({ server: address, name: 'Bob', gameVersion: version })
  const attached = (server) => attach(stockBot(server, { version, username: 'Bob' }))

  const [expected, seen] = await Promise.all([seenBy(light, packets), seenBy(attached, packets)])

  expect(seen).toEqual(expected)
  // The cases call an unnamed entity "A cow", where the game has a name of its own.
  if (!/"A \w+"/.test(JSON.stringify(right))) expect(read(seen)).toEqual(right)
})
