import { constants, generateKeyPairSync, privateDecrypt } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { connect, expect as sees, JoinError, startPracticeServer } from 'onlooker'
import { attach, plugin } from 'onlooker/mineflayer'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Playback } from '../../src/recording/playback.js'
import { snapshotOf } from '../../src/view/index.js'
import { patiently } from '../link/join.js'
import { listen, serve } from '../link/scripted-server.js'
import { headerWith } from '../protocol/wire.js'
import { scratchFolder } from '../scratch-folder.js'
import { stockBot, warnings } from './stock.js'

const version = '1.21.4'
const chatOf = (bot) => bot.snapshot().chat.map(({ plain }) => plain)

async function practice(options = {}) {
  const server = await startPracticeServer(options)
  onTestFinished(() => server.close())
  return server
}

async function scripted(options = {}) {
  const server = await serve(version)
  const stock = stockBot(server, { version })
  const alice = await attach(stock, options)
  return { stock, alice, peer: server.peers[0] }
}

describe.each(['1.8.8', version])('on %s', (version) => {
  test('an attached bot plays in a group with a light one', async () => {
    const server = await practice()
    const bob = await connect({ server: server.address, name: 'Bob', gameVersion: version })
    const stock = stockBot(server, { version })
    const alice = await attach(stock)
    expect([alice.name, alice.gameVersion, alice.mineflayer === stock]).toEqual(['Alice', version, true])
    expect(alice.group).toBe(bob.group)
    expect(alice.roundTrips.areAnswered).toBe(true)
    await sees(bob).toReceive('player.join')

    expect(await bob.nick('Shadow')).toMatchObject({ ok: true })
    await sees(alice.tab).toShow('Shadow')
    await alice.send('by Onlooker')
    await sees(bob.chat).toShow('by Onlooker')
    expect(await alice.complete('/ni')).not.toEqual([])
    const names = (bot) => bot.snapshot().tab.rows.map(({ text }) => text)
    expect(names(alice)).toEqual(names(bob))

    await alice.quit()
    expect(await alice.closed).toMatchObject({ by: 'bot' })
    await expect.poll(() => stock._client.ended, patiently).toBe(true)
  })
})

test("the user's own chat is an action, so an earlier line no longer counts", async () => {
  const { stock, alice, peer } = await scripted()
  const sent = []
  alice.group.onEntry((_, { action }) => action?.kind === 'chat' && sent.push(action.text))
  await alice.send('/first')
  peer.say('Done')
  await expect.poll(() => chatOf(alice), patiently).toEqual(['Done'])

  stock.chat('/second')
  await expect(sees(alice.chat).toShow('Done', { within: '50ms' })).rejects.toThrow('Done')
  stock.chat('third')
  peer.say('Done')
  await sees(alice.chat).toShow('Done')

  expect(sent).toEqual(['/first', '/second', 'third'])
  expect([await peer.nextChat(), await peer.nextChat(), await peer.nextChat()]).toEqual(sent)
})

test('a packet that minecraft-protocol drops is still seen', async () => {
  const { stock, alice, peer } = await scripted()
  let parsed = 0
  stock._client.on('playerlist_header', () => parsed++)
  peer.client.writeRaw(headerWith(version, Buffer.of(8, 0x7f, 0)))
  peer.say('After')

  await once(stock, 'messagestr')
  expect(parsed).toBe(0)
  expect(alice.snapshot().problems).toHaveLength(1)
})

test('a bundle of 200 packets is drawn at once, and so is the next', async () => {
  const { alice, peer } = await scripted()
  const drawn = new Set()
  alice.observer.onFrame(() => drawn.add(alice.snapshot().tab.header?.plain))
  for (const round of ['a', 'b']) {
    const headers = Array.from({ length: 200 }, (_, index) => [
      'playerlist_header',
      { header: peer.text(round + index), footer: peer.text('') },
    ])
    peer.client.writeBundle(headers)
  }
  await expect.poll(() => [...drawn].filter(Boolean), patiently).toEqual(['a199', 'b199'])
})

test('a recording replays to the same view, with no password in it', async () => {
  const folder = scratchFolder()
  const record = join(folder, 'both.onlooker')
  const server = await serve(version)
  const stock = stockBot(server, { version })
  const alice = await attach(stock, { record })
  const bob = await connect({ server: server.address, name: 'Bob', gameVersion: version, record })
  const heard = once(stock, 'messagestr')

  stock.chat('/login hunter22')
  expect(await server.peers[0].nextChat()).toBe('/login hunter22')
  for (const peer of server.peers) peer.say('Alice ran /login hunter22')
  expect((await heard)[0]).toBe('Alice ran /login hunter22')
  await sees(bob.chat).toShow('Alice ran')
  await Promise.all([alice.quit(), bob.quit()])

  expect(readFileSync(record).includes('hunter22')).toBe(false)
  const { visits, ending } = await new Playback({}).play(record)
  expect([ending, ...visits.map(({ name }) => name)]).toEqual(['complete', 'Alice', 'Bob'])
  expect(chatOf(alice)).toEqual(['Alice ran /login ********'])
  expect(snapshotOf(visits[0].observer.view, Date.now())).toEqual(alice.snapshot())
})

test('the plugin works with a detected version, and takes its options from createBot', async () => {
  const server = await serve(version)
  const stock = stockBot(server, { onlooker: { timeout: '7s' } })
  stock.loadPlugin(plugin)
  await once(stock, 'login')

  expect([stock.onlooker.connected, stock.onlooker.timeoutMs]).toEqual([true, 7000])
  expect(await attach(stock)).toBe(stock.onlooker)
})

test('a plugin that cannot start says why, and the bot joins all the same', async () => {
  const warned = warnings()
  const stock = stockBot(await serve(version), { version, onlooker: { dialects: ['no-such-plugin'] } })
  stock.loadPlugin(plugin)
  await once(stock, 'login')

  expect(warned()).toEqual([expect.stringContaining('no-such-plugin')])
})

test('attaching too late says so, and leaves the bot playing', async () => {
  const server = await serve(version)
  const stock = stockBot(server, { version })
  await once(stock, 'login')

  await expect(attach(stock)).rejects.toThrow('too late to attach Onlooker to Alice')
  expect(() => stock.loadPlugin(plugin)).toThrow('too late')
  await server.peers[0].sync()
})

test('only a mineflayer bot can be attached to', async () => {
  await expect(attach({})).rejects.toThrow('only to what mineflayer.createBot() returns')
})

test.each([
  { end: ({ peer }) => peer.kick('Bye'), by: 'server', reason: 'Bye' },
  { end: ({ peer }) => peer.socket.end(), by: 'network', reason: 'lost the connection' },
  { end: ({ stock }) => stock.end(), by: 'bot', reason: 'left' },
])('an end by the $by is told as that', async ({ end, by, reason }) => {
  const joined = await scripted()
  end(joined)
  expect(await joined.alice.closed).toMatchObject({ by, reason: expect.stringContaining(reason) })
})

test('a refused login and a failed status are join errors', async () => {
  const refusing = await serve(version, (peer) => peer.kick('Not whitelisted'))
  await expect(attach(stockBot(refusing, { version }))).rejects.toThrow('Not whitelisted')
  await expect(attach(stockBot(await listen((socket) => socket.destroy())))).rejects.toThrow(JoinError)
})

test('a packet that makes minecraft-protocol raise an error is seen, and so is the next', async () => {
  const { stock, alice, peer } = await scripted()
  const failed = once(stock, 'error')
  peer.client.writeRaw(headerWith(version, Buffer.of(11, 0x7f, 0xff, 0xff, 0xff)))
  peer.say('After')

  expect((await failed)[0].message).toContain('Parse error')
  await expect.poll(() => chatOf(alice), patiently).toEqual(['After'])
  expect(alice.snapshot().problems).toHaveLength(1)
})

test('an encrypted connection is followed, also through a switch of servers', async () => {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 })
  const server = await serve(version, async (peer) => {
    const key = publicKey.export({ type: 'spki', format: 'der' })
    peer.write('encryption_begin', { serverId: '-', publicKey: key, verifyToken: Buffer.alloc(4) })
    const { sharedSecret } = await peer.next('encryption_begin')
    const padded = privateDecrypt({ key: privateKey, padding: constants.RSA_NO_PADDING }, sharedSecret)
    peer.client.setEncryption(padded.subarray(-16))
    await peer.admit()
  })
  const alice = await attach(stockBot(server, { version }))
  const [peer] = server.peers

  peer.write('start_configuration')
  await peer.next('configuration_acknowledged')
  await peer.enterWorld()
  await alice.send('/there')
  peer.say('Welcome')

  expect(await peer.nextChat()).toBe('/there')
  await expect.poll(() => chatOf(alice), patiently).toEqual(['Welcome'])
})
