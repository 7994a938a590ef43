import { connect as dial } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { countSessionJoin, sessionWaitMs } from '../../src/link/accounts.js'
import { versionAdvice } from '../../src/link/detect-version.js'
import { remember } from '../../src/link/known-versions.js'
import { ping } from '../../src/link/ping.js'
import { protocolOf, supportedVersions } from '../../src/protocol/versions.js'
import { log } from '../../src/support/log.js'
import { join } from './join.js'
import { listen, serve } from './scripted-server.js'

const newest = supportedVersions.at(-1)!

function warnings() {
  const warn = vi.spyOn(log, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return () => warn.mock.calls.map(([text]) => text)
}

describe('the status', () => {
  test('is asked for once for all bots, and the exchange is finished', async () => {
    const server = await serve('1.8.8', undefined, { status: { players: { online: 0, max: 9 } } })
    await Promise.all([join(server), join(server, { name: 'Bob' })])
    const { trace } = await join(server, { name: 'Carol' })

    expect(server.statusPeers).toHaveLength(1)
    await expect.poll(() => server.statusPeers[0].all('ping'), { timeout: 30_000 }).toHaveLength(1)
    expect(trace.find(({ kind }) => kind === 'status').status).toEqual({
      version: { name: '1.8.8', protocol: 47 },
      description: 'A test',
    })
    await join(server, { name: 'Dave', pingOnJoin: true })
    expect(server.statusPeers).toHaveLength(2)
  })

  test('is asked for again when a server of another version has taken the address', async () => {
    let protocol = 340
    const server = await serve(
      '1.8.8',
      (peer) => (peer.handshake.protocolVersion === protocol ? peer.admit() : peer.kick('No')),
      { claims: () => ({ name: 'Any', protocol }) },
    )
    const detected = { gameVersion: '1.12.2', status: { version: { name: 'Any', protocol } }, latencyMs: 1 }
    protocol = 47
    remember({ host: '127.0.0.1', port: server.port }, detected)

    expect((await join(server)).link.gameVersion).toBe('1.8.8')
    expect(server.peers.map(({ handshake }) => handshake.protocolVersion)).toEqual([340, 47])
  })

  test('is asked for again after a hang-up', async () => {
    const server = await serve('1.8.8')
    let connections = 0
    const front = await listen((socket) =>
      ++connections === 1 ? socket.destroy() : socket.pipe(dial(server.port, '127.0.0.1')).pipe(socket),
    )
    expect((await ping(front.address, { timeout: '30s' })).version.protocol).toBe(47)
  })

  test('when it never comes, a version is asked for only if none was named', async () => {
    const { address } = await listen((socket) => socket.destroy())
    await expect(ping(address, { timeout: 700 })).rejects.toThrow('--game-version')
    await expect(ping(address, { timeout: 700, gameVersion: '1.12.2' })).rejects.toThrow(
      /Check that it runs 1.12.2 and has enable-status=true\. [^-]*$/,
    )
  })
})

describe('a kick for the version', () => {
  test("teaches later bots the back end's", async () => {
    const server = await serve(
      '1.8.8',
      (peer) =>
        peer.handshake.protocolVersion === 47
          ? peer.admit()
          : peer.kick("Outdated server! I'm still on 1.8.8"),
      { claims: () => ({ name: 'Velocity', protocol: 340 }) },
    )
    await join(server)
    await join(server, { name: 'Bob' })
    expect(server.peers.map(({ handshake }) => handshake.protocolVersion)).toEqual([340, 47, 47])
  })

  test('gives the same advice for a newer game, direct or behind a proxy', async () => {
    const direct = await serve('1.8.8', undefined, {
      claims: () => ({ name: 'Paper 99.3', protocol: protocolOf(newest) + 1 }),
    })
    const proxied = await serve('1.8.8', (peer) =>
      peer.kick('Unable to connect to lobby: Outdated client! Please use 99.3'),
    )
    const advice = `Install ViaVersion and ViaBackwards on the server (behind a proxy, on the back end), and pass --game-version ${newest}.`
    await expect(join(direct)).rejects.toThrow(advice)
    await expect(join(proxied)).rejects.toThrow(advice)
  })

  test.each([
    ['Outdated client! Please use 99.3', newest, [newest], /on the back end\)\.$/],
    ['Outdated client! Please use 1.21.4', '1.8.8', ['1.8.8'], /^Pass --game-version 1.21.4\./],
    ['Outdated client! Please use 1.7.2-1.21.3', undefined, ['1.21.3', '1.21.4'], /share no version/],
    ["Outdated server! I'm still on 1.7.10", undefined, ['1.8.8'], /does not speak that version/],
    ['Unsupported client version', undefined, ['1.8.8'], /^Name the version/],
    ['Unsupported client version', '1.8.8', ['1.8.8'], /^It does not take 1.8.8\.[^-]*$/],
  ])('"%s" with %s named leads somewhere new', (kick, asked, tried, advice) => {
    expect(versionAdvice(kick, asked, tried)).toMatch(advice)
  })
})

const passed = 'Sonar\n\nYou have successfully passed the verification.'

test.each(['You are already connected to this proxy!', passed])(
  'a login refused with %j is tried again',
  async (kick) => {
    const server = await serve('1.8.8', (peer) =>
      server.peers.length === 1 ? peer.kick(kick) : peer.admit(),
    )
    await join(server)
    expect(server.peers).toHaveLength(2)
  },
)

test('a bot that an anti-bot check sends away from play comes back, once', async () => {
  const warned = warnings()
  const server = await serve('1.8.8')
  const { send, closed } = await join(server)
  server.peers[0].kick(passed)
  await expect.poll(() => server.peers.length, { timeout: 30_000 }).toBe(2)
  await send('back')

  expect(await server.peers[1].nextChat()).toBe('back')
  expect(warned()).toEqual([expect.stringContaining('passed an anti-bot check')])
  server.peers[1].kick(passed)
  expect(await closed).toMatchObject({ by: 'server' })
})

describe("Velocity's rate limits", () => {
  const command = (text) => ({ kind: 'chat', text }) as const
  const completion = (text) => ({ kind: 'complete', text, requestId: 1 }) as const

  test.each([
    ['chat', command, 50],
    ['tab_complete', completion, 10],
  ])(
    'a second %s leaves only some time after the first is known to have arrived',
    async (packet, action, gapMs) => {
      const server = await serve('1.8.8')
      const { link, trace } = await join(server)
      const [peer] = server.peers
      peer.isFrozen = true
      const answer = () => peer.write('statistics', { entries: [] })
      const packets = () => trace.filter(({ kind }) => kind === 'packet').length
      await link.perform({ kind: 'round-trip' })
      await peer.next('client_command')
      answer()
      await peer.sync()
      const noted = packets()

      await link.perform(action('/one'))
      const second = link.perform(action('/two'))
      await peer.next('client_command')
      // A stall, longer than any fixed gap.
      await sleep(250)
      expect(peer.all(packet)).toHaveLength(1)
      const answeredAt = performance.now()
      answer()
      await second

      expect(performance.now() - answeredAt).toBeGreaterThan(gapMs)
      expect(packets()).toBe(noted + 1)
      expect(trace.filter(({ action }) => action?.kind === 'round-trip')).toHaveLength(2)
    },
  )

  test('with pacing off no round trip is made', async () => {
    const server = await serve('1.8.8')
    const { send } = await join(server, { chatPacing: false })
    await Promise.all([send('/one'), send('/two')])
    await server.peers[0].sync()
    expect(server.peers[0].all('client_command')).toEqual([])
  })
})

test("AuthMe's Chinese prompts are answered, and its first second is waited out", async () => {
  let joinedAt = 0
  const heard = []
  const server = await serve('1.8.8', async (peer) => {
    joinedAt = performance.now()
    await peer.admit()
    peer.say('See https://example.com/register')
    peer.say('请输入“/login <密码>”以登录')
    heard.push(await peer.nextChat())
    peer.say('已成功登录！')
  })
  const { send } = await join(server, { password: 'hunter22', chatPacing: false })
  await send('/nick Shadow')

  expect(performance.now() - joinedAt).toBeGreaterThan(1000)
  expect([...heard, await server.peers[0].nextChat()]).toEqual(['/login hunter22', '/nick Shadow'])
})

test('chat that is refused for want of a signature names the settings, once', async () => {
  const warned = warnings()
  const server = await serve('1.19.4')
  await join(server)
  const content = JSON.stringify({ translate: 'chat.disabled.missingProfileKey' })
  for (const isActionBar of [false, false]) server.peers[0].write('system_chat', { content, isActionBar })
  await server.peers[0].sync()
  expect(warned()).toEqual([
    expect.stringMatching(/enforce-secure-profile=false.*proxies.velocity.online-mode/),
  ])
})

test("an account's seventh join in half a minute waits", () => {
  const waits = [0, 1, 2, 3, 4, 5].map((second) => {
    countSessionJoin('busy', second * 1000)
    return sessionWaitMs('busy', second * 1000)
  })
  expect(waits).toEqual([0, 0, 0, 0, 0, 26_000])
})
