import { expect as check, test, vi } from 'vitest'
import { expect } from '../../src/index.js'
import { serve } from '../link/scripted-server.js'
import { played } from '../scenario/puppet.js'

test('a never does not pass on a server that has frozen', async () => {
  const { address, peers } = await serve('1.12.2')
  const body = async ({ join }) => {
    const [bob] = await join('Bob')
    peers[0].client.on('chat', () => (peers[0].isFrozen = true))
    await bob.send('hi')
    await expect(bob.chat).neverToShow('Alice')
  }

  await check(played(body, { settings: { server: address } })).rejects.toThrow(
    'The server has not answered Bob for 10s',
  )
})

test('a server that answers no round trip is judged by the clock, and named once', async () => {
  const { address } = await serve('1.12.2', async (peer) => {
    peer.isFrozen = true
    await peer.admit()
  })
  const write = vi.spyOn(process.stderr, 'write')
  const body = async ({ join }) => {
    const [, bob] = await join('Alice', 'Bob')
    await expect(bob.chat).neverToShow('Alice', { for: 100 })
  }

  for (let run = 0; run < 2; run++) await played(body, { settings: { server: address, strict: true } })

  check(
    write.mock.calls.filter(([text]) => String(text).includes(`${address} answers no request`)),
  ).toHaveLength(1)
})
