import { once } from 'node:events'
import { connect as openSocket } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { ping } from '../../src/link/public.js'
import { startPracticeServer } from '../../src/practice/server.js'
import { UsageError } from '../../src/support/errors.js'
import { chatOf, eventually, rowsOf, stage } from './stage.js'
import { tour } from './tour.js'

test.each(['1.8.8', '1.21.11'])('a client of %s draws all that the server sends', (version) =>
  tour(version, 'nicked'),
)

test('with no version it advertises 1.21.11 and lets different versions play together', async () => {
  const { server, joinOne } = await stage()
  const alice = await joinOne('Alice', '1.8.8')
  const bob = await joinOne('Bob', '1.21.11')
  await alice.send('hello')

  await eventually(() => expect(chatOf(bob)).toEqual(['<Alice> hello']))
  expect((await ping(server.address)).status).toMatchObject({
    version: { name: '1.21.11', protocol: 774 },
    players: { online: 2, sample: [{ name: 'Alice' }, { name: 'Bob' }] },
  })
})

test('with a version it turns others away', async () => {
  const { joinOne } = await stage({ gameVersion: '1.21.11' })
  await expect(joinOne('Alice', '1.8.8')).rejects.toThrow('Please use 1.21.11')
})

test.each([
  { options: { gameVersion: '1.7.10' }, message: 'does not speak version "1.7.10"' },
  { options: { gameVersion: '__proto__' }, message: 'does not speak version "__proto__"' },
  { options: { faults: ['hovr'] }, message: 'faults.0: Invalid option' },
  { options: { style: 'bukkit' }, message: 'style: Invalid option' },
  { options: { port: 70000 }, message: 'cannot listen on port 70000' },
])('$options is refused', async ({ options, message }) => {
  const error = await startPracticeServer(options as never).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(UsageError)
  expect(error.message).toContain(message)
})

test('a port in use is named', async () => {
  const { server } = await stage()
  await expect(startPracticeServer({ port: server.port })).rejects.toThrow(
    `port ${server.port}: it is in use`,
  )
})

test('closing drops players and silent sockets, frees the port, and can be repeated', async () => {
  const { server, join } = await stage()
  const [alice] = await join('Alice')
  const silent = openSocket(server.port, '127.0.0.1').on('error', () => {})
  await once(silent, 'connect')
  await alice.send('/nick Shadow')

  await Promise.all([server.close(), server.close()])

  await eventually(() => expect([alice.connected, silent.destroyed]).toEqual([false, true]))
  const again = await startPracticeServer({ port: server.port })
  onTestFinished(() => again.close())
  expect(again.address).toBe(`127.0.0.1:${server.port}`)
})

test('bytes that are no packet cost only their own connection', async () => {
  const { server, join } = await stage()
  const [alice] = await join('Alice')
  const socket = openSocket(server.port, '127.0.0.1').on('error', () => {})
  socket.write(Buffer.from([0xff, 0xff, 0xff, 0xff]))
  await new Promise((resolve) => socket.once('close', resolve))

  await alice.send('still here')
  await eventually(() => expect(chatOf(alice)).toEqual(['<Alice> still here']))
})

test('a second login under one name replaces the first', async () => {
  const { join } = await stage()
  const [first, bob] = await join('Alice', 'Bob', 'Alice')

  await eventually(() => expect(first.connected).toBe(false))
  await eventually(() => expect(chatOf(bob)).toEqual(['Alice left the game', 'Alice joined the game']))
  await eventually(() => expect(rowsOf(bob)).toEqual(['[VIP] Alice', 'Bob']))
  expect(bob.snapshot().problems).toEqual([])
})

test('ranks come from the name, or from the options', async () => {
  const { join } = await stage({ ranks: { Zed: 'staff' } })
  const [, , , , viewer] = await join('Guest', 'Alice', 'Zed', 'constructor', 'Mod2')
  expect(rowsOf(viewer)).toEqual(['[Staff] Mod2', '[Staff] Zed', '[VIP] Alice', 'constructor', 'Guest'])
})
