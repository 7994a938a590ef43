import { expect } from 'vitest'
import { text } from '../../../src/text/component.js'
import { alice, connection, from, onVersions, spawnFields, string } from '../wire.js'

onVersions()('login success on %s', (version) => {
  const properties = [{ name: 'textures', value: 'e30=', signature: 'c2ln' }]
  const fields = { uuid: alice, username: 'Alice', properties, strictErrorHandling: true, sessionId: alice }
  expect(connection(version).send('success', fields, 'login')).toEqual([
    {
      kind: 'login-success',
      uuid: alice,
      profile: { name: 'Alice', properties: from('1.19', version) ? properties : [] },
      strictErrors: version === '1.20.6' || version === '1.21.1' ? true : undefined,
    },
  ])
})

onVersions()('login and respawn on %s', (version) => {
  const { send } = connection(version)
  const [overworld, nether] = from('1.16', version)
    ? ['minecraft:overworld', 'minecraft:the_nether']
    : ['0', '-1']
  expect(send('login', spawnFields(version))).toEqual([
    {
      kind: 'login',
      entityId: 7,
      world: overworld,
      gameMode: 'adventure',
      enforcesSecureChat: from('1.20.5', version) || undefined,
    },
  ])
  // From 1.19.3 to 1.20.4 the schema can write only the bit for attributes.
  const keepsData = from('1.20.5', version) || (from('1.16', version) && !from('1.19.3', version))
  expect(send('respawn', spawnFields(version, { world: nether, dimension: -1 }))).toEqual([
    { kind: 'respawn', world: nether, gameMode: 'adventure', keepsData },
  ])
})

onVersions()('a kick in every phase on %s', (version) => {
  const client = connection(version)
  const kick = (phase, reason = 'Bye') => [{ kind: 'kick', phase, reason: text(reason) }]
  expect(client.send('disconnect', { reason: '{"text":"Bye"}' }, 'login')).toEqual(kick('login'))
  expect(client.send('disconnect', { reason: 'Not JSON!' }, 'login')).toEqual(kick('login', 'Not JSON!'))
  expect(client.send('kick_disconnect', { reason: client.text('Bye') })).toEqual(kick('play'))
  if (!from('1.20.2', version)) return
  expect(client.send('disconnect', { reason: client.text('Bye') }, 'configuration')).toEqual(
    kick('configuration'),
  )
})

onVersions()("the player's own state on %s", (version) => {
  const client = connection(version)
  const position = { x: 1.5, y: 64, z: -2 }
  const flags = from('1.20.5', version) ? { y: true, yaw: true } : 0x0a
  const motion = { dx: 0, dy: 0, dz: 0, yaw: 90, pitch: 0, teleportId: 300, dismountVehicle: false }
  const death = {
    event: 2,
    playerId: 7,
    entityId: -1,
    message: version === '1.8.8' ? 'Fell' : client.text('Fell'),
  }
  expect([
    ...client.send('position', { ...position, ...motion, flags }),
    ...client.send('abilities', { flags: 4, flyingSpeed: 1, walkingSpeed: 1 }),
    ...client.send('update_health', { health: 9.5, food: 20, foodSaturation: 1 }),
    ...client.send(from('1.17', version) ? 'death_combat_event' : 'combat_event', death),
    ...client.send('game_state_change', { reason: 'start_raining', gameMode: 0 }),
  ]).toEqual([
    { kind: 'own-position', position, relative: ['y'] },
    { kind: 'abilities', flying: false, mayFly: true },
    { kind: 'own-health', health: 9.5 },
    { kind: 'own-death', message: text('Fell') },
  ])
})

onVersions('1.20.5')('transfers, bundles and reconfiguration on %s', (version) => {
  const { send } = connection(version)
  expect([
    ...send('game_state_change', { reason: 'level_chunks_load_start', gameMode: 0 }),
    ...send('bundle_delimiter'),
    ...send('start_configuration'),
    ...send('reset_chat', {}, 'configuration'),
    ...send('transfer', { host: 'localhost', port: 25566 }, 'configuration'),
  ]).toEqual([
    { kind: 'waiting-for-chunks' },
    { kind: 'bundle' },
    { kind: 'reconfigure' },
    { kind: 'chat-reset' },
    { kind: 'transfer', host: 'localhost', port: 25566 },
  ])
})

onVersions()('plugin messages on %s', (version) => {
  const { send } = connection(version)
  const [brand, register] = from('1.13', version)
    ? ['minecraft:brand', 'minecraft:register']
    : ['MC|Brand', 'REGISTER']
  expect([
    ...send('custom_payload', { channel: brand, data: string('Paper') }),
    ...send('custom_payload', { channel: register, data: Buffer.from('a:b\0c:d\0') }),
    ...send('custom_payload', { channel: 'a:b', data: Buffer.of(1, 2) }),
  ]).toEqual([
    { kind: 'brand', brand: 'Paper' },
    { kind: 'channels', register: true, channels: ['a:b', 'c:d'] },
  ])
})

onVersions()('suggestions on %s', (version) => {
  const client = connection(version)
  const isRich = from('1.13', version)
  const matches = isRich
    ? [{ match: 'Alice', tooltip: client.text('VIP') }, { match: 'Bob' }]
    : ['Alice', 'Bob']
  expect(client.send('tab_complete', { transactionId: 5, start: 1, length: 2, matches })).toEqual([
    {
      kind: 'suggestions',
      requestId: isRich ? 5 : undefined,
      matches: [{ text: 'Alice', tooltip: isRich ? text('VIP') : undefined }, { text: 'Bob' }],
    },
  ])
  if (!from('1.19.1', version)) return
  expect(client.send('chat_suggestions', { action: 2, entries: ['Alice'] })).toEqual([
    { kind: 'chat-completions', action: 'set', entries: ['Alice'] },
  ])
})

onVersions('1.13')('the root of the command tree on %s', (version) => {
  const node = (type, children, extraNodeData?) => ({
    flags: {
      unused: 0,
      allows_restricted: 0,
      has_custom_suggestions: 0,
      has_redirect_node: 0,
      has_command: 1,
      command_node_type: type,
    },
    children,
    extraNodeData,
  })
  const properties = { flags: { unused: 0, max_present: 1, min_present: 0 }, max: 9 }
  const nodes = [
    node(2, [], { name: 'count', parser: 'brigadier:integer', properties }),
    node(1, [0], { name: 'nick' }),
    node(1, [], { name: 'unnick' }),
    node(0, [1, 2]),
  ]
  expect(connection(version).send('declare_commands', { nodes, rootIndex: 3 })).toEqual([
    { kind: 'commands', names: ['nick', 'unnick'] },
  ])
})
