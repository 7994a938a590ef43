import { expect, test } from 'vitest'
import { join } from '../link/join.js'
import { serve } from '../link/scripted-server.js'
import { gateThrottle, paperThrottle, velocityThrottle } from '../link/throttles.js'

test("with no setting, ten bots get past Paper's, Velocity's and Gate's throttles at their real length", async () => {
  const names = Array.from({ length: 10 }, (_, index) => `Bot${index}`)
  const joinAll = async (throttle) => {
    const server = await serve('1.21.11', throttle())
    const bots = await Promise.all(names.map((name) => join(server, { name, silenceTimeout: '5m' })))
    return { joined: bots.map(({ link }) => link.name), mostTries: server.peers.length <= 2 * names.length }
  }

  const results = await Promise.all([paperThrottle, velocityThrottle, gateThrottle].map(joinAll))

  expect(results).toEqual(Array(3).fill({ joined: names, mostTries: true }))
})
