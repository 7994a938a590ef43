import { expect, test } from 'vitest'
import { connect } from '../../src/bot/connect.js'
import { reconnecting } from '../../src/link/reconnect.js'
import { serve } from './scripted-server.js'

const joining = (server: { address: string }) => () => connect({ server: server.address, name: 'Watcher' })

test('a dropped bot comes back, and each failure doubles the delay up to the longest', async () => {
  const server = await serve('1.8.8', (peer) =>
    [1, 5].includes(server.peers.length) ? peer.admit() : peer.kick('Restarting'),
  )
  const retries = []
  const options = { firstDelay: 10, longestDelay: 50, onRetry: (retry) => retries.push(retry) }

  for await (const bot of reconnecting(joining(server), options)) {
    if (retries.length === 0) server.peers[0].kick('Server closed')
    else await bot.quit()
  }

  expect(retries.map(({ delayMs }) => delayMs)).toEqual([10, 20, 40, 50])
  expect(retries[0].reason).toBe('The server kicked the bot: "Server closed".')
  expect(server.peers).toHaveLength(5)
})

test('a first join that fails is not tried again', async () => {
  const server = await serve('1.8.8', (peer) => peer.kick('No'))
  await expect(reconnecting(joining(server)).next()).rejects.toThrow('refused the bot: "No"')
})

test.each(['on', 'waiting'])('a signal ends the loop while the bot is %s', async (when) => {
  const server = await serve('1.8.8')
  const stop = new AbortController()
  const bots = []

  for await (const bot of reconnecting(joining(server), {
    signal: stop.signal,
    firstDelay: '1h',
    onRetry: () => stop.abort(),
  })) {
    bots.push(bot)
    if (when === 'on') stop.abort()
    else server.peers[0].kick('Bye')
  }

  expect(bots.map((bot) => bot.connected)).toEqual([false])
})

test('with waitForServer a server that is down at first is waited for', async () => {
  const server = await serve('1.8.8', (peer) =>
    server.peers.length < 3 ? peer.kick('Starting') : peer.admit(),
  )
  const options = { waitForServer: true, firstDelay: 1, onRetry() {} }
  for await (const bot of reconnecting(joining(server), options)) await bot.quit()
  expect(server.peers).toHaveLength(3)
})

test('a waitForServer that runs out throws the last failure', async () => {
  const server = await serve('1.8.8', (peer) => peer.kick('No'))
  const options = { waitForServer: 100, firstDelay: '1h', onRetry() {} }
  await expect(reconnecting(joining(server), options).next()).rejects.toThrow('refused the bot: "No"')
})
