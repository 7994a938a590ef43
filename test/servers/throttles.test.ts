import { expect, test } from 'vitest'
import { join } from '../link/join.js'
import { serve } from '../link/scripted-server.js'
import { bungeeThrottle, gateThrottle, paperThrottle, velocityThrottle } from '../link/throttles.js'

test("with no setting, ten bots get past Paper's, Velocity's, Gate's and BungeeCord's throttles at their real length", async () => {
  const names = Array.from({ length: 10 }, (_, index) => `Bot${index}`)
  const joinAll = async (throttle) => {
    const server = await serve('1.21.11', throttle())
    const bots = await Promise.all(names.map((name) => join(server, { name, silenceTimeout: '5m' })))
    return { joined: bots.map(({ link }) => link.name), mostTries: server.peers.length <= 2 * names.length }
  }

  const results = await Promise.all(
    [paperThrottle, velocityThrottle, gateThrottle, bungeeThrottle].map(joinAll),
  )

  expect(results).toEqual(Array(4).fill({ joined: names, mostTries: true }))
})

test('a server that hangs up on every login is given up, with the settings of a throttle named', async () => {
  const server = await serve('1.8.8', (peer) => peer.socket.destroy())
  await expect(join(server)).rejects.toThrow(/Its log should say why.*connection_throttle/)
  expect(server.peers).toHaveLength(3)
})
