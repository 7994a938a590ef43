import { describe, expect, test } from 'vitest'
import { mayFollow } from '../../src/link/requests.js'
import { join, patiently } from './join.js'
import { listen, serve } from './scripted-server.js'

const uuid = '00000000-0000-4000-8000-00000000000f'

describe('resource packs', () => {
  const requirePack = (url: string) => async (peer) => {
    await peer.logIn()
    peer.write('add_resource_pack', { uuid, url, hash: '', forced: true })
    for (;;) {
      const { result } = await peer.next('resource_pack_receive')
      if (result === 0) return peer.enterWorld()
      if (result === 1) return peer.kick('Server requires a custom resource pack')
    }
  }

  test('a required pack is reported as loaded, and never fetched', async () => {
    let fetches = 0
    const web = await listen(() => fetches++)
    const server = await serve('1.21.11', requirePack(`http://${web.address}/pack.zip`))
    await join(server)

    expect(server.peers[0].all('resource_pack_receive')).toEqual(
      [3, 4, 0].map((result) => ({ uuid, result })),
    )
    expect(fetches).toBe(0)
  })

  test('declining a required pack names the setting', async () => {
    const server = await serve('1.21.11', requirePack(''))
    await expect(join(server, { resourcePacks: 'decline' })).rejects.toThrow('Set "resourcePacks" to accept')
  })

  test('on 1.8.8 the answers carry the hash', async () => {
    const server = await serve('1.8.8')
    await join(server)
    server.peers[0].write('resource_pack_send', { url: '', hash: 'abc' })
    await server.peers[0].sync()
    expect(server.peers[0].all('resource_pack_receive')).toEqual(
      [3, 0].map((result) => ({ hash: 'abc', result })),
    )
  })
})

test('the code of conduct is accepted unless the config declines it', async () => {
  const server = await serve('1.21.11', async (peer) => {
    await peer.logIn()
    peer.write('code_of_conduct', { contents: 'Be kind.' })
    await peer.next('accept_code_of_conduct')
    await peer.enterWorld()
  })
  await join(server)
  await expect(join(server, { codeOfConduct: 'decline' })).rejects.toThrow('Set "codeOfConduct" to accept')
})

test('a login plugin request is answered as not understood', async () => {
  const server = await serve('1.21.11', async (peer) => {
    peer.write('login_plugin_request', {
      messageId: 9,
      channel: 'velocity:player_info',
      data: Buffer.alloc(1),
    })
    await peer.next('login_plugin_response')
    await peer.admit()
  })
  await join(server)
  expect(server.peers[0].all('login_plugin_response')).toEqual([{ messageId: 9 }])
})

describe('transfers', () => {
  test('a bot takes its cookies along, and an action waits for the new server', async () => {
    const second = await serve('1.21.11', async (peer) => {
      for (const cookie of ['test:ticket', 'test:other']) {
        peer.write('cookie_request', { cookie })
        await peer.next('cookie_response')
      }
      await peer.admit()
    })
    const first = await serve('1.21.11')
    const { send, trace } = await join(first)

    first.peers[0].write('store_cookie', { key: 'test:ticket', value: Buffer.from('42') })
    first.peers[0].write('transfer', { host: '127.0.0.1', port: second.port })
    await expect.poll(() => second.peers.length, patiently).toBe(1)
    await send('arrived')

    expect(await second.peers[0].nextChat()).toBe('arrived')
    expect(second.peers[0].handshake.nextState).toBe(3)
    expect(second.peers[0].all('cookie_response')).toEqual([
      { key: 'test:ticket', value: Buffer.from('42') },
      { key: 'test:other' },
    ])
    const connections = trace.filter(({ kind }) => kind === 'open' || kind === 'closed')
    expect(connections.map((entry) => entry.server)).toEqual([first.address, second.address])
  })

  test('a transfer that is not allowed ends the stay and names the setting', async () => {
    const server = await serve('1.21.11')
    const { closed } = await join(server, { transfers: 'none' })
    server.peers[0].write('transfer', { host: '127.0.0.1', port: server.port })
    expect((await closed).reason).toBe(
      `The server sent the bot to ${server.address}. To follow, list that host under "transfers".`,
    )
  })

  test('a server that transfers to itself for ever is given up', async () => {
    const server = await serve('1.21.11', async (peer) => {
      await peer.logIn()
      peer.write('transfer', { host: '127.0.0.1', port: server.port })
    })
    await expect(join(server)).rejects.toThrow(`The server sent the bot to ${server.address}.`)
  })

  test.each([
    ['a.test', 'A.test', undefined, true],
    ['localhost', '127.0.0.1', undefined, true],
    ['b.test', 'a.test', undefined, false],
    ['127.0.0.1', 'a.test', undefined, false],
    ['b.test', 'a.test', ['b.test'], true],
    ['c.test', 'a.test', ['b.test'], false],
    ['b.test', 'a.test', 'any', true],
    ['a.test', 'a.test', 'none', false],
  ])('to %s from %s with %j is followed: %s', (to, from, setting, expected) => {
    expect(mayFollow(to, from, setting)).toBe(expected)
  })
})

test.each([false, true])('during a proxy switch no play packet is sent (world: %s)', async (world) => {
  const server = await serve('1.21.11')
  const { link, send } = await join(server, { world })
  const [peer] = server.peers

  peer.write('start_configuration')
  await peer.next('configuration_acknowledged')
  const sent = send('after the switch')
  link.mineflayer._client.write('arm_animation', { hand: 0 })
  await peer.sync()
  await peer.enterWorld()
  await sent

  expect(await peer.nextChat()).toBe('after the switch')
  const switched = peer.received.slice(
    peer.received.findIndex(({ name }) => name === 'configuration_acknowledged'),
  )
  expect(switched.filter(({ state }) => state === 'configuration').map(({ name }) => name)).toEqual([
    'custom_payload',
    'settings',
    'keep_alive',
    'finish_configuration',
  ])
})

test('an action gives up on a switch that never ends, and the bot stays', async () => {
  const server = await serve('1.21.11')
  const { send, trace } = await join(server, { gameVersion: '1.21.11', joinTimeout: '3s' })
  server.peers[0].write('start_configuration')
  await server.peers[0].next('configuration_acknowledged')

  await expect(send('hello')).rejects.toThrow('Alice has been in a server switch for 3s, and cannot act.')
  expect(trace.at(-1).kind).not.toBe('closed')
})
