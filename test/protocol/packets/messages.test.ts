import { expect } from 'vitest'
import { text } from '../../../src/text/component.js'
import { alice, connection, encode, from, onVersions, rejection, systemChat } from '../wire.js'

onVersions()('system chat and its action bar on %s', (version) => {
  const client = connection(version)
  const content = client.text('Hi')
  const overlay = from('1.19', version)
    ? client.send('system_chat', { content, type: 2, isActionBar: true })
    : client.send('chat', { message: content, position: 2, sender: alice })
  expect(client.raw(systemChat(version, 'Hi'))).toMatchObject([{ kind: 'system-chat', text: text('Hi') }])
  expect(overlay).toEqual([{ kind: 'action-bar', text: text('Hi'), via: 'chat' }])
})

onVersions('1.8', '1.18.2')("a player's chat on %s", (version) => {
  expect(connection(version).send('chat', { message: '"Hi"', position: 0, sender: alice })).toEqual([
    {
      kind: 'system-chat',
      text: text('Hi'),
      fromPlayer: true,
      senderUuid: from('1.16', version) ? alice : undefined,
    },
  ])
})

onVersions()('titles on %s', (version) => {
  const client = connection(version)
  const fields = { text: client.text('Hi'), fadeIn: 1, stay: 2, fadeOut: -1 }
  const hasActionBar = from('1.11', version)
  const updates = from('1.17', version)
    ? [
        ...['set_title_text', 'set_title_subtitle', 'action_bar', 'set_title_time'].flatMap((name) =>
          client.send(name, fields),
        ),
        ...[false, true].flatMap((reset) => client.send('clear_titles', { reset })),
      ]
    : [0, 1, 2, 3, 4, 5]
        .slice(0, hasActionBar ? 6 : 5)
        .flatMap((action) => client.send('title', { action, ...fields }))
  expect(updates.map((update) => update.change ?? update)).toEqual([
    { action: 'title', text: text('Hi') },
    { action: 'subtitle', text: text('Hi') },
    ...(hasActionBar ? [{ kind: 'action-bar', text: text('Hi'), via: 'title' }] : []),
    { action: 'times', fadeInTicks: 1, stayTicks: 2, fadeOutTicks: -1 },
    { action: 'clear' },
    { action: 'reset' },
  ])
})

onVersions('1.9')('boss bars on %s', (version) => {
  const client = connection(version)
  const fields = {
    entityUUID: alice,
    title: client.text('Boss'),
    health: 0.3,
    color: 2,
    dividers: 3,
    flags: 1,
  }
  const update = (settings) => ({ kind: 'boss-bar-update', uuid: alice, settings })
  expect([0, 1, 2, 3, 4, 5].flatMap((action) => client.send('boss_bar', { action, ...fields }))).toEqual([
    {
      kind: 'boss-bar-add',
      uuid: alice,
      settings: { title: text('Boss'), progress: 0.3, color: 'red', notches: 12 },
    },
    { kind: 'boss-bar-remove', uuid: alice },
    update({ progress: 0.3 }),
    update({ title: text('Boss') }),
    update({ color: 'red', notches: 12 }),
    update({}),
  ])
  expect(client.send('boss_bar', { ...fields, action: 4, color: 7 })).toMatchObject([
    rejection('packet-malformed'),
  ])
})

onVersions('1.21.6')('waypoints on %s', (version) => {
  const { send, raw } = connection(version)
  const icon = { style: 'minecraft:default' }
  const named = { hasUUID: false, id: 'home', icon }
  // protodef cannot write the type that has no data, so a bearing is cut off in its place.
  const untrack = encode(version, 'tracked_waypoint', {
    operation: 'untrack',
    waypoint: { ...named, type: 'azimuth', data: 0 },
  })
  const player = { hasUUID: true, uuid: alice, icon: { ...icon, color: { red: 255, green: 0, blue: 16 } } }
  expect([
    ...send('tracked_waypoint', {
      operation: 'track',
      waypoint: { ...player, type: 'vec3i', data: { x: 1, y: 2, z: -3 } },
    }),
    ...send('tracked_waypoint', {
      operation: 'update',
      waypoint: { ...named, type: 'chunk', data: { chunkX: 1, chunkZ: -1 } },
    }),
    ...send('tracked_waypoint', { operation: 'update', waypoint: { ...named, type: 'azimuth', data: 1.5 } }),
    ...raw(Buffer.concat([untrack.subarray(0, -5), Buffer.of(0)])),
  ]).toEqual([
    { kind: 'waypoint', action: 'track', id: alice, color: '#ff0010', position: { x: 1, y: 2, z: -3 } },
    { kind: 'waypoint', action: 'update', id: 'home', position: { x: 24, z: -8 } },
    { kind: 'waypoint', action: 'update', id: 'home' },
    { kind: 'waypoint', action: 'untrack', id: 'home' },
  ])
})
