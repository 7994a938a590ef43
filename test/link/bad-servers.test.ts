import { expect, test } from 'vitest'
import { ping } from '../../src/link/ping.js'
import { withLength } from '../../src/link/varint.js'
import { problemsOf } from '../../src/view/index.js'
import { badPorts, badServers, deepJson, deepNbt } from './bad-servers.js'
import { freePort } from './free-port.js'
import { join } from './join.js'
import { listen, serve } from './scripted-server.js'

const failure = (message: RegExp) => ({ name: 'JoinError', message: expect.stringMatching(message) })

test.each([undefined, '1.8.8'])('a closed port is named (version: %s)', async (gameVersion) => {
  const address = `127.0.0.1:${await freePort()}`

  await expect(join({ address }, { gameVersion })).rejects.toMatchObject(
    failure(/Nothing is listening on 127.0.0.1/),
  )
})

test.each(badPorts)(
  'a port that is %s is explained, with a version and without',
  async (name, behave, message) => {
    const joinTimeout = name === 'silent' ? '500ms' : '30s'
    const attempt = async (gameVersion) =>
      expect(join(await listen(behave), { gameVersion, joinTimeout })).rejects.toMatchObject(failure(message))

    await Promise.all([undefined, '1.8.8'].map(attempt))
  },
)

test.each(badServers)('a server that %s drops that bot alone, with the cause', async (_, script, message) => {
  const server = await serve('1.21.11', (peer) => (peer.name === 'Bob' ? peer.admit() : script(peer)))
  const bob = await join(server, { name: 'Bob' })

  // On a busy machine the fault can come after the join has resolved.
  const reason = await join(server).then(
    async ({ closed }) => (await closed).reason,
    (error) => error.message,
  )

  expect(reason).toMatch(message)
  await bob.send('still here')
  expect(await server.peers[0].nextChat()).toBe('still here')
})

test.each([
  ['[1', 'its status is not JSON'],
  ['7', 'not a JSON object'],
  [`{"description":${'['.repeat(10_000)}${']'.repeat(10_000)}}`, 'nested over 512 deep'],
  [`{"description":${deepJson}}`, "longer than the game's limit"],
])('bad status %# is explained', async (json, message) => {
  const packet = withLength(Buffer.concat([Buffer.alloc(1), withLength(Buffer.from(json))]))
  const { address } = await listen((socket) => socket.write(packet))
  await expect(ping(address)).rejects.toThrow(message)
})

test.each([false, true])(
  'bad display packets are problems, and the bot stays on (world: %s)',
  async (world) => {
    const server = await serve('1.21.11')
    const { send, view } = await join(server, { world })
    const [peer] = server.peers

    peer.writeBytes('system_chat', Buffer.concat([deepNbt, Buffer.alloc(1)]))
    for (const name of [
      'player_info',
      'teams',
      'player_chat',
      'entity_metadata',
      'declare_commands',
      'show_dialog',
      'map_chunk',
      'block_change',
      'respawn',
      'update_health',
    ]) {
      peer.writeBytes(name, Buffer.from([0xff, 0xff, 0x7f]))
    }
    peer.write('declare_commands', { nodes: [], rootIndex: 5 })
    peer.client.writeRaw(Buffer.from([0xff, 0x7f]))
    await peer.sync()
    await send('still here')

    expect(await peer.nextChat()).toBe('still here')
    expect(problemsOf(view()).map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(['packet-unknown-id', expect.stringMatching(/deep|depth/)]),
    )
  },
)

test('a server that falls silent is given up', async () => {
  const { closed } = await join(await serve('1.8.8'), { silenceTimeout: '300ms' })
  expect(await closed).toMatchObject({
    by: 'network',
    reason: expect.stringContaining('sent nothing for 300ms'),
  })
})
