import { join } from 'node:path'
import minecraftData from 'minecraft-data'
import { expect, onTestFinished, test } from 'vitest'
import { loadDialects } from '../../src/events/dialects/load.js'
import { eventFields } from '../../src/events/fields.js'
import { connect, DeniedError, JoinError } from '../../src/index.js'
import { Observer } from '../../src/observe/observer.js'
import { readRecording } from '../../src/recording/reader.js'
import { RecordingWriter } from '../../src/recording/writer.js'
import { type Peer, serve } from '../link/scripted-server.js'
import { tagged } from '../protocol/wire.js'
import { scratchFolder } from '../scratch-folder.js'
import * as p from './packets.js'
import { gist } from './stage.js'

const { gameVersion, say, uuidOf } = p
const writeAll = (peer: Peer, ...packets: p.Packet[]) => packets.forEach((packet) => peer.write(...packet))

async function joinBob(server, options = {}) {
  const events = []
  const listeners = [{ '*': (event) => events.push(event) }, options.listeners ?? []].flat()
  const bot = await connect({ server: server.address, name: 'Bob', chatPacing: false, ...options, listeners })
  onTestFinished(() => bot.quit())
  return { bot, events, peer: server.peers.at(-1) as Peer }
}

async function admitBob(peer: Peer) {
  await peer.logIn(uuidOf('Bob'))
  await peer.enterWorld({ place: false })
  writeAll(peer, p.addEntry('Bob'), p.position())
}

const bookshelfLines = [
  'Alice: hello',
  'Alice whispers to you: psst',
  'UH OH! Chat is currently muted!',
  'You cannot message that player',
  'Welcome!',
  'No player was found',
  'Alice has been blocked',
  'Alice has been unblocked',
  ...['banned', 'IP banned', 'muted'].map((verb) => `Carol has been ${verb} for 1h for 'why'`),
  ...['kicked', 'warned', 'unbanned', 'IP unbanned', 'unmuted'].map(
    (verb) => `Carol has been ${verb} for 'why'`,
  ),
  'Removed active warning from Carol.',
  'Bookshelf has been reloaded!',
]

test('one connection raises every event, and its recording raises the same again', async () => {
  const folder = scratchFolder()
  const recording = new RecordingWriter(join(folder, 'all.onlooker'))
  const { bot, events, peer } = await joinBob(await serve(gameVersion, admitBob), {
    dialects: ['bookshelf'],
    onEntry: (entry) => recording.entry(0, entry),
  })
  const later = (ms: number) =>
    new Promise((resolve) => bot.group.clock.schedule(bot.group.clock.now() + ms, resolve))

  await bot.send('hi')
  await bot.send('/spawn')
  await bot.changeSettings({ locale: 'de_de' })
  await bot.registerChannels('test:a')
  await bot.unregisterChannels('test:a')
  // Entries in the millisecond of the arrival, and armour in that of a spawn, count as there before.
  await later(5)
  writeAll(peer, p.addEntry('Alice'), p.spawn('Alice', 7))
  await peer.sync()
  await later(30)
  const here = { x: 0, y: 64, z: 0 }
  const sword = p.item('iron_sword', 'Excalibur')
  writeAll(
    peer,
    ...[p.payload('minecraft:brand', '\x04Test'), p.commands('spawn')],
    ...[p.payload('minecraft:register', 'test:b'), p.payload('minecraft:unregister', 'test:b')],
    ...[
      p.team('vip', '[VIP] ', ['Alice']),
      p.objective('k'),
      p.showObjective('k', 1),
      p.score('k', 'Alice', 1),
    ],
    ...[p.header('Top'), p.bossBar('Raid'), p.title('Big'), p.actionBar('Go')],
    ...[p.wear(7, p.item('iron_helmet')), p.setSlot(0, sword), p.setSlot(0, p.item()), p.setSlot(36, sword)],
    ['abilities', { flags: 4, flyingSpeed: 0.05, walkingSpeed: 0.1 }],
    [
      'map',
      { itemDamage: 1, scale: 0, locked: false, icons: [{ type: 0, x: 1, z: 1, direction: 0 }], columns: 0 },
    ],
    [
      'tile_entity_data',
      { location: here, action: 7, nbtData: tagged({ front_text: { messages: ['"Hi"'] } }) },
    ],
    [
      'entity_sound_effect',
      { soundId: 1, soundCategory: 'master', entityId: 1, volume: 1, pitch: 1, seed: 0n },
    ],
    ...bookshelfLines.map(say),
    ...[p.deathScreen('Bob fell'), p.respawn(), p.position(), p.despawn(7), p.removeEntry('Alice')],
  )
  await bot.events.next('player.quit')
  peer.write('start_configuration')
  await peer.next('configuration_acknowledged')
  await peer.enterWorld()
  await bot.events.next('connection.post-switch')
  peer.kick('Good night')
  await bot.closed
  recording.close()

  const expected = Object.keys(eventFields).filter(
    (type) => !type.startsWith('nick.') && !['connection.transfer', 'display.dialog'].includes(type),
  )
  expect(new Set(events.map(({ type }) => type))).toEqual(new Set(expected))
  for (const { type, viewer, at, evidence, ...fields } of events) {
    expect({ viewer, at, evidence }).toEqual({
      viewer: 'Bob',
      at: expect.any(Number),
      evidence: expect.stringMatching(/\w/),
    })
    expect(eventFields[type]).toEqual(expect.arrayContaining(Object.keys(fields)))
  }
  expect(events.map(({ at }) => at)).toEqual(events.map(({ at }) => at).sort((a, b) => a - b))
  expect(JSON.parse(JSON.stringify(events))).toStrictEqual(events)
  const life = events.filter(({ type }) => type.startsWith('connection.')).map(gist)
  const world = 'minecraft:overworld'
  expect(life).toEqual([
    {
      type: 'connection.ping',
      latencyMs: expect.any(Number),
      version: gameVersion,
      protocol: 764,
      motd: { plain: 'A test', runs: [{ text: 'A test' }] },
    },
    { type: 'connection.connect', server: bot.server },
    { type: 'connection.handshake', server: bot.server, gameVersion },
    { type: 'connection.pre-login', name: 'Bob' },
    { type: 'connection.login', name: 'Bob', uuid: uuidOf('Bob'), encrypted: false },
    { type: 'connection.post-login', world, gameMode: 'survival' },
    { type: 'connection.ready' },
    { type: 'connection.brand', brand: 'Test' },
    { type: 'connection.commands', commands: ['spawn'], added: ['spawn'], removed: [] },
    { type: 'connection.channel-register', channels: ['test:b'] },
    { type: 'connection.channel-unregister', channels: ['test:b'] },
    { type: 'connection.pre-switch', from: world, via: 'configuration' },
    { type: 'connection.post-switch', from: world, world, gameMode: 'survival' },
    { type: 'connection.disconnect', phase: 'play', by: 'server', reason: 'Good night' },
    { type: 'connection.shutdown' },
  ])

  const replayed = []
  const observer = new Observer({ dialects: loadDialects(['bookshelf']) })
  observer.onEvent((event) => replayed.push(event))
  for (const item of readRecording(recording.path)) if (item.kind === 'entry') observer.feed(item.entry)
  expect(replayed).toEqual(events)
})

test('a transfer is an event, and the loop over events goes on to the next server', async () => {
  const [first, second] = [await serve('1.21.11'), await serve('1.21.11')]
  const { bot, peer } = await joinBob(first)
  const loop = bot.events.iterate('connection.*')

  peer.write('transfer', { host: '127.0.0.1', port: second.port })
  const seen = []
  for await (const event of loop) {
    if (seen.push(gist(event)) && event.type === 'connection.post-login') break
  }

  expect(seen[0]).toEqual({ type: 'connection.transfer', host: '127.0.0.1', port: second.port })
  expect(seen.map(({ type }) => type)).not.toContain('connection.disconnect')
  expect(second.peers).toHaveLength(1)
})

const oldEntry = (name: string) => ({ uuid: uuidOf(name), name, properties: [], gamemode: 0, ping: 0 })

test.each([
  {
    version: '1.8.8',
    add: (name): p.Packet => ['player_info', { action: 'add_player', data: [oldEntry(name)] }],
    remove: (...names): p.Packet => ['player_info', { action: 'remove_player', data: names.map(oldEntry) }],
    login: { gameMode: 0, dimension: -1, difficulty: 0, maxPlayers: 20, levelType: 'flat' },
    respawn: { dimension: 1, difficulty: 0, gamemode: 0, levelType: 'flat' },
    worlds: { from: '0', world: '1' },
  },
  {
    version: '1.20.1',
    add: p.addEntry,
    remove: p.removeEntry,
    login: { ...minecraftData('1.20.1').loginPacket, worldName: 'test:limbo' },
    respawn: p.respawn('test:arena')[1],
    worlds: { from: 'minecraft:overworld', world: 'test:arena' },
  },
])(
  'on $version a second login and a respawn are one switch',
  async ({ version, add, remove, login, respawn, worlds }) => {
    const server = await serve(version, async (peer) => {
      await peer.logIn(uuidOf('Bob'))
      await peer.enterWorld({ place: false })
      writeAll(peer, add('Alice'), add('Bob'), p.header('Lobby'), p.position())
    })
    const { bot, events, peer } = await joinBob(server)
    await new Promise((resolve) => bot.group.clock.schedule(bot.group.clock.now() + 5, resolve))
    const joinEvents = events.splice(0)

    // In one write, as a proxy flushes it.
    peer.socket.cork()
    writeAll(
      peer,
      remove('Alice', 'Bob'),
      ['login', { ...login, entityId: 2 }],
      ['respawn', respawn],
      p.position(),
    )
    writeAll(peer, add('Dave'), add('Bob'))
    peer.socket.uncork()
    await peer.sync()
    peer.say('Welcome to the arena')
    await bot.events.next('chat.system')

    expect([...joinEvents, ...events].filter(({ type }) => type.startsWith('player.'))).toEqual([])
    expect(events.filter(({ type }) => type.startsWith('connection.')).map(gist)).toEqual([
      { type: 'connection.pre-switch', from: worlds.from, via: 'login' },
      { type: 'connection.post-switch', ...worlds, gameMode: 'survival' },
    ])
    const { rows, header } = bot.snapshot().tab
    expect(rows.map(({ profileName }) => profileName)).toEqual(['Bob', 'Dave'])
    // Nothing but a proxy's own packets clears a header on these versions.
    expect(header.plain).toBe('Lobby')
  },
)

test('a denied login arrives with its phase and reason', async () => {
  const server = await serve(gameVersion, (peer) =>
    peer.kick('You are banned from this server.\nReason: grief'),
  )
  const events = []

  const joining = connect({
    server: server.address,
    name: 'Bob',
    listeners: { '*': (event) => events.push(event) },
  })

  await expect(joining).rejects.toThrow(JoinError)
  expect(events.slice(-3).map(gist)).toEqual([
    { type: 'moderation.ban', target: 'Bob', reason: 'grief', standing: true },
    {
      type: 'connection.disconnect',
      phase: 'login',
      by: 'server',
      reason: 'You are banned from this server.\nReason: grief',
    },
    { type: 'connection.shutdown' },
  ])
})

test('the server gets what the listeners made of each request', async () => {
  const server = await serve(gameVersion, admitBob)
  const { bot, peer } = await joinBob(
    { ...server, address: '127.0.0.1:0' },
    {
      listeners: {
        'request.connect': (request) => request.modify({ server: server.address }),
        'request.profile': async (request) => request.modify({ name: `${await request.name}by` }),
        'request.settings': (request) => request.modify({ locale: 'fr_fr' }),
        'request.chat': (request) => request.modify({ message: request.message.replace('darn', '****') }),
        'request.command': (request) => request.modify({ command: `essentials:${request.command}` }),
        'request.channel-register': (request) => request.modify({ channels: request.channels.slice(1) }),
      },
    },
  )

  await bot.send('darn it')
  await bot.send('/home')
  await bot.registerChannels('test:secret', 'test:open')
  await peer.sync()

  expect(peer.name).toBe('Bobby')
  expect(peer.all('settings')[0].locale).toBe('fr_fr')
  expect([await peer.nextChat(), await peer.nextChat()]).toEqual(['**** it', '/essentials:home'])
  expect(String(peer.all('custom_payload').at(-1).data)).toBe('test:open')
})

test.each([
  ['request.chat', (bot) => bot.send('hi')],
  ['request.command', (bot) => bot.send('/op Bob')],
  ['request.settings', (bot) => bot.changeSettings({ locale: 'de_de' })],
  ['request.channel-register', (bot) => bot.registerChannels('test:a')],
  ['request.channel-unregister', (bot) => bot.unregisterChannels('test:a')],
])('a denied %s sends nothing', async (type, act) => {
  const { bot, peer } = await joinBob(await serve(gameVersion, admitBob))
  const deeds = () => peer.received.filter(({ name }) => /^(chat|settings|custom_payload)/.test(name)).length
  await peer.sync()
  const before = deeds()
  bot.events.on(type, (request) => request.deny('not today'))

  await expect(act(bot)).rejects.toEqual(new DeniedError(type, 'not today'))
  await peer.sync()

  expect(deeds()).toBe(before)
})

test.each(['request.connect', 'request.profile'])('a denied %s never logs in', async (type) => {
  const server = await serve(gameVersion, admitBob)

  const joining = joinBob(server, { listeners: { [type]: (request) => request.deny('not today') } })

  await expect(joining).rejects.toThrow(`A listener denied ${type}: not today`)
  expect(server.peers).toEqual([])
})
