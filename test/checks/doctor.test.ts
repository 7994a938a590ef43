import { expect, test, vi } from 'vitest'
import { doctor } from '../../src/checks/public.js'
import { serve } from '../link/scripted-server.js'

test('doctor returns its steps from two connections, and leaves the process alone', async () => {
  const listeners = process.listenerCount('SIGINT')
  const server = await serve('1.8.8', async (peer) => {
    await peer.admit()
    peer.say(await peer.nextChat())
  })
  const write = vi.spyOn(process.stdout, 'write')
  const during = new Set()
  const onStep = () => during.add(process.listenerCount('SIGINT'))

  const { steps } = await doctor({ server: server.address, onStep })

  expect(steps.map(({ result }) => result)).toEqual(Array(7).fill('passed'))
  expect([server.statusPeers.length, server.peers.length]).toEqual([1, 1])
  expect([[...during], write.mock.calls, process.exitCode]).toEqual([[listeners], [], undefined])
  write.mockRestore()
})

test('doctor pings as the version that is named', async () => {
  const server = await serve('1.8.8')
  await doctor({ server: server.address, gameVersion: '1.8.8', chat: false })
  expect(server.statusPeers.map(({ handshake }) => handshake.protocolVersion)).toEqual([47])
})

test('doctor names the settings for chat that must be signed', async () => {
  const server = await serve('1.8.8', async (peer) => {
    await peer.admit()
    await peer.nextChat()
    peer.say('Chat disabled due to missing profile public key. Please try reconnecting.')
  })
  const { steps } = await doctor({ server: server.address })
  expect(steps.at(-1)).toMatchObject({
    result: 'failed',
    detail: expect.stringContaining('paper-global.yml'),
  })
})

test("a signal stops doctor with the signal's reason", async () => {
  const stop = new AbortController()
  const server = await serve('1.8.8', () => stop.abort(new Error('Enough')))
  await expect(doctor({ server: server.address, signal: stop.signal })).rejects.toThrow('Enough')
})
