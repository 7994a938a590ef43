import { describe, expect, test } from 'vitest'
import { detectVersion } from '../../src/link/detect-version.js'
import { ping } from '../../src/link/ping.js'
import { join, patiently } from './join.js'
import { serve } from './scripted-server.js'
import { paperThrottle, velocityThrottle } from './throttles.js'

test.each(['1.8.8', '1.21.11'])('on %s the trace runs from open to closed', async (version) => {
  const server = await serve(version)
  const { link, trace } = await join(server)
  await link.close()

  const steps = trace.filter(({ kind }) => kind !== 'packet').map((entry) => entry.milestone ?? entry.kind)
  expect(steps).toEqual(['open', 'status', 'connected', 'handshake', 'login-start', 'ready', 'closed'])
  expect(link).toMatchObject({
    gameVersion: version,
    name: 'Alice',
    uuid: '00000000-0000-3000-8000-000000000001',
  })
  expect(trace.at(-1)).toMatchObject({ by: 'bot', phase: 'play' })
  expect(server.peers[0].all('settings')[0]).toMatchObject({
    locale: 'en_us',
    viewDistance: 4,
    skinParts: 127,
  })
})

test('a bot gets onto a limbo server that sends no position, chunk or tab entry', async () => {
  const server = await serve('1.21.11', (peer) => peer.admit({ place: false }))
  const { send } = await join(server)
  await send('hello')
  expect(await server.peers[0].nextChat()).toBe('hello')
})

test.each([
  [{ gameVersion: '1.7.10' }, 'Game version "1.7.10" is not supported'],
  [{ name: 'Seventeen_letters' }, 'must have 1 to 16 characters'],
  [{ name: '' }, 'must have 1 to 16 characters'],
  [{ settings: { viewDistance: 200 } }, 'from 2 to 32'],
  [{ joinTimeout: 'soon' }, 'is not a duration'],
])('%j is bad usage', async (options, message) => {
  await expect(join(await serve('1.8.8'), options)).rejects.toMatchObject({
    name: 'UsageError',
    message: expect.stringContaining(message),
  })
})

test('a signal stops a join and closes its socket', async () => {
  const stop = new AbortController()
  const server = await serve('1.8.8', () => stop.abort())
  await expect(join(server, { signal: stop.signal })).rejects.toThrow('The join was stopped.')
  await expect.poll(() => server.peers[0].client.ended, patiently).toBe(true)
})

describe('finding the version', () => {
  test.each([
    ['Paper 1.21.4', 769, '1.21.4'],
    ['1.21.10', 773, '1.21.9'],
    ['Velocity 1.7.2-26.2', 775, '26.1'],
    ['Paper 26.2', 775, '26.1'],
    ['Waterfall 1.8.x, 1.12.2, 1.20.4', -1, '1.20.4'],
    ['§cMaintenance (1.16.5)', 1, '1.16.5'],
  ])('"%s" with protocol %i is joined as %s', (name, protocol, expected) => {
    expect(detectVersion({ version: { name, protocol } }, 'host')).toBe(expected)
  })

  test.each([
    [{ name: 'Paper 26.3', protocol: 777 }, /newer than 26.2.*ViaBackwards.*--game-version 26.2/],
    [
      { name: '1.7.10', protocol: 5 },
      /"1.7.10" \(protocol 5\), which Onlooker does not speak.*--game-version/,
    ],
    [null, /protocol -1/],
  ])('%j is refused', (version, message) => {
    expect(() => detectVersion({ version }, 'host')).toThrow(message)
  })

  test("behind a proxy that takes any version, the bot learns the backend's from its kick", async () => {
    const server = await serve(
      '1.8.8',
      (peer) =>
        peer.handshake.protocolVersion === 47
          ? peer.admit()
          : peer.kick("Unable to connect you to lobby: Outdated server! I'm still on 1.8.8"),
      { claims: () => ({ name: 'Velocity 1.7.2-1.12.2', protocol: 340 }) },
    )

    expect((await join(server)).link.gameVersion).toBe('1.8.8')
    await expect(join(server, { gameVersion: '1.12.2' })).rejects.toThrow(/still on 1.8.8.*--game-version/)
  })
})

test.each([
  ['You are not white-listed on this server!', '/whitelist add'],
  ['You are banned from this server.\nReason: testing', '/pardon'],
  ['The server is full!', 'max-players'],
  [
    'If you wish to use IP forwarding, please enable it in your BungeeCord config as well!',
    "the proxy's address",
  ],
  ['This server requires you to connect with Velocity.', "the proxy's address"],
  ['You are already connected to this proxy!', 'a name of its own'],
])('the refusal "%s" names its fix', async (kick, fix) => {
  const trace = []
  const error = await join(await serve('1.8.8', (peer) => peer.kick(kick)), {}, trace).catch(
    (thrown) => thrown,
  )

  expect(error.message).toContain(`The server refused the bot: "${kick.replace('\n', ' ')}".`)
  expect(error.message).toContain(fix)
  expect(trace.at(-1)).toMatchObject({ kind: 'closed', by: 'server', phase: 'login' })
})

describe('the join queue', () => {
  const names = Array.from({ length: 10 }, (_, index) => `Bot${index}`)

  // The rules at their real length run in test/servers/throttles.test.ts.
  test.each([
    ['Paper', paperThrottle],
    ['Velocity', velocityThrottle],
  ])("ten bots get past %s's rule when the gap that they start with is too short", async (_, throttle) => {
    const server = await serve('1.8.8', throttle(60))
    const bots = await Promise.all(
      names.map((name) => join(server, { name, gameVersion: '1.8.8', joinInterval: 35 })),
    )

    expect(bots.map(({ link }) => link.name)).toEqual(names)
  })

  test('on loopback no bot waits for another', async () => {
    const waiting = []
    const server = await serve('1.8.8', (peer) => {
      if (waiting.push(peer) === names.length) for (const held of waiting) held.admit()
    })
    const bots = await Promise.all(names.map((name) => join(server, { name })))
    expect(bots).toHaveLength(10)
  })

  test('a throttle that never lifts ends in its setting', async () => {
    const server = await serve('1.8.8', (peer) =>
      peer.kick('Connection throttled! Please wait before reconnecting.'),
    )
    await expect(join(server, { joinInterval: 1 })).rejects.toThrow('Raise "joinInterval"')
    expect(server.peers).toHaveLength(8)
  })
})

test('ping reads the server list entry', async () => {
  const players = { online: 1, max: 20, sample: [{ name: 'Alice', id: 'a' }] }
  const { address } = await serve('1.8.8', undefined, { status: { description: '§aGreen', players } })

  expect(await ping(address)).toMatchObject({
    description: { plain: 'Green', runs: [{ text: 'Green', color: 'green' }] },
    version: { name: '1.8.8', protocol: 47, gameVersion: '1.8.8' },
    players,
  })
})
