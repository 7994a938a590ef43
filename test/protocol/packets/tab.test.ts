import { expect, test } from 'vitest'
import { text } from '../../../src/text/component.js'
import { alice, connection, from, onVersions, rejection } from '../wire.js'

const textures = { name: 'textures', value: 'e30=', signature: 'c2ln' }

function add(version, profile) {
  const client = connection(version)
  const action = from('1.19.3', version)
    ? {
        add_player: true,
        update_game_mode: true,
        update_listed: true,
        update_latency: true,
        update_display_name: true,
      }
    : 'add_player'
  const entry = { uuid: alice, ...profile, player: profile, gamemode: 3, listed: 1, ping: 300, latency: 300 }
  return client.send('player_info', { action, data: [{ ...entry, displayName: client.text('Shadow') }] })
}

onVersions()('adding a player on %s', (version) => {
  const profile = { name: 'Alice', properties: [textures] }
  expect(add(version, profile)).toEqual([
    {
      kind: 'players',
      changes: [
        {
          uuid: alice,
          profile,
          gameMode: 'spectator',
          ping: 300,
          listName: text('Shadow'),
          listed: from('1.19.3', version) || undefined,
          hasChatSession: version === '1.19' || version === '1.19.2' ? false : undefined,
        },
      ],
    },
  ])
})

onVersions()('clearing a list name, removing a player, header and footer on %s', (version) => {
  const client = connection(version)
  const hasBits = from('1.19.3', version)
  const data = [{ uuid: alice }]
  expect([
    ...client.send('player_info', {
      action: hasBits ? { update_display_name: true } : 'update_display_name',
      data,
    }),
    ...(hasBits
      ? client.send('player_remove', { players: [alice] })
      : client.send('player_info', { action: 'remove_player', data })),
    ...client.send('playerlist_header', { header: client.text('Top'), footer: client.text('Foot') }),
  ]).toEqual([
    { kind: 'players', changes: [{ uuid: alice, listName: null }] },
    { kind: 'players-remove', uuids: [alice] },
    { kind: 'header-footer', header: text('Top'), footer: text('Foot') },
  ])
})

onVersions()('a profile name holds 16 characters on %s', (version) => {
  expect(add(version, { name: 'ä'.repeat(16), properties: [] })).toMatchObject([{ kind: 'players' }])
  expect(add(version, { name: 'a'.repeat(17), properties: [] })).toMatchObject([
    rejection('profile-name-too-long'),
  ])
})

test.each([
  ['16 properties', Array(16).fill(textures), false],
  ['17 properties', Array(17).fill(textures), true],
  ['a name of 64', [{ ...textures, name: 'n'.repeat(64) }], false],
  ['a name of 65', [{ ...textures, name: 'n'.repeat(65) }], true],
  ['a signature of 1,024', [{ ...textures, signature: 's'.repeat(1024) }], false],
  ['a signature of 1,025', [{ ...textures, signature: 's'.repeat(1025) }], true],
])('%s from 1.20.5', (_name, properties, isRejected) => {
  expect(add('1.20.4', { name: 'Alice', properties })).toMatchObject([{ kind: 'players' }])
  expect(add('1.20.6', { name: 'Alice', properties })).toMatchObject([
    isRejected
      ? { ...rejection('profile-properties-too-large'), message: expect.stringContaining('"Alice"') }
      : { kind: 'players' },
  ])
})
