import { describe, expect, test } from 'vitest'
import { text } from '../../../src/text/component.js'
import { connection, from, onVersions, rejection, tagged } from '../wire.js'

const shown = (client, version, value) => (from('1.13', version) ? client.text(value) : value)

function team(
  version,
  {
    mode = 0,
    name = 'vip',
    title = 'VIPs',
    prefix = '[VIP] ',
    suffix = '!',
    color = 6,
    members = ['Alice'],
  } = {},
) {
  const client = connection(version)
  const byName = from('1.21.6', version)
  const byId = version === '1.21.5'
  return client.send(version === '1.8.8' ? 'scoreboard_team' : 'teams', {
    team: name,
    mode: byName ? ['add', 'remove', 'change', 'join', 'leave'][mode] : mode,
    name: shown(client, version, title),
    prefix: shown(client, version, prefix),
    suffix: shown(client, version, suffix),
    friendlyFire: 2,
    flags: { see_friendly_invisible: true },
    nameTagVisibility: byName ? 'hide_for_own_team' : byId ? 3 : 'hideForOwnTeam',
    collisionRule: byId ? 1 : 'never',
    color,
    formatting: color,
    players: members,
  })
}

function objective(version, { action = 0, name = 'kills', title = 'Kills', ...format } = {}) {
  const client = connection(version)
  const type = from('1.13', version) ? 1 : 'hearts'
  return client.send('scoreboard_objective', {
    name,
    action,
    displayText: shown(client, version, title),
    type,
    ...format,
  })
}

const score = (version, fields = {}) =>
  connection(version).send('scoreboard_score', {
    itemName: 'Alice',
    action: 0,
    scoreName: 'kills',
    value: -3,
    ...fields,
  })

onVersions()('teams on %s', (version) => {
  const settings = {
    displayName: text('VIPs'),
    prefix: text('[VIP] '),
    suffix: text('!'),
    colorId: 6,
    visibility: 'hideForOwnTeam',
    seeFriendlyInvisibles: true,
    collision: version === '1.8.8' ? undefined : 'never',
  }
  expect([0, 1, 2, 3, 4].flatMap((mode) => team(version, { mode }))).toEqual([
    { kind: 'team-create', name: 'vip', settings, members: ['Alice'] },
    { kind: 'team-remove', name: 'vip' },
    { kind: 'team-update', name: 'vip', settings },
    { kind: 'team-join', name: 'vip', members: ['Alice'] },
    { kind: 'team-leave', name: 'vip', members: ['Alice'] },
  ])
})

onVersions()('objectives and scores on %s', (version) => {
  const { send } = connection(version)
  const settings = { title: text('Kills'), hearts: true }
  const reset = (name?) =>
    from('1.20.3', version)
      ? send('reset_score', { entity_name: 'Alice', objective_name: name })
      : score(version, { action: 1, scoreName: name ?? '' })
  expect([
    ...[0, 1, 2].flatMap((action) => objective(version, { action })),
    ...send('scoreboard_display_objective', { position: 18, name: 'kills' }),
    ...score(version),
    ...reset('kills'),
    ...reset(),
  ]).toEqual([
    { kind: 'objective-create', name: 'kills', settings },
    { kind: 'objective-remove', name: 'kills' },
    { kind: 'objective-update', name: 'kills', settings },
    { kind: 'objective-display', slot: 18, name: 'kills' },
    { kind: 'score', objective: 'kills', holder: 'Alice', value: -3 },
    { kind: 'score-reset', holder: 'Alice', objective: 'kills' },
    { kind: 'score-reset', holder: 'Alice' },
  ])
})

describe.each([
  [{ number_format: 0 }, { kind: 'blank' }],
  [
    { number_format: 1, styling: tagged({ color: 'gold', bold: true }) },
    { kind: 'styled', style: { color: 'gold', bold: true } },
  ],
  [
    { number_format: 2, styling: tagged('MVP') },
    { kind: 'fixed', text: text('MVP') },
  ],
])('number format %#', (fields, numberFormat) => {
  onVersions('1.20.3')('on %s', (version) => {
    expect(objective(version, fields)[0].settings.numberFormat).toEqual(numberFormat)
    expect(score(version, { ...fields, display_name: tagged('Shadow') })[0]).toMatchObject({
      numberFormat,
      displayName: text('Shadow'),
    })
  })
})

const long = (length) => 'x'.repeat(length)

test.each([
  ['team-name-too-long', 16, '1.17.1', '1.18.2', (version, name) => team(version, { name })],
  ['team-member-too-long', 40, '1.16.5', '1.18.2', (version, member) => team(version, { members: [member] })],
  ['team-affix-too-long', 16, '1.12.2', '1.13.2', (version, prefix) => team(version, { prefix })],
  ['team-affix-too-long', 16, '1.12.2', '1.13.2', (version, suffix) => team(version, { suffix })],
  ['team-display-name-too-long', 32, '1.12.2', '1.13.2', (version, title) => team(version, { title })],
  ['objective-name-too-long', 16, '1.17.1', '1.18.2', (version, name) => objective(version, { name })],
  ['objective-name-too-long', 16, '1.17.1', '1.18.2', (version, scoreName) => score(version, { scoreName })],
  ['objective-title-too-long', 32, '1.12.2', '1.13.2', (version, title) => objective(version, { title })],
  ['score-holder-too-long', 40, '1.17.1', '1.18.2', (version, itemName) => score(version, { itemName })],
])('%s: over %i fails until %s, and not on %s', (rule, limit, last, next, send) => {
  const isRejected = (version, length) => send(version, long(length)).some(({ kind }) => kind === 'rejected')
  for (const version of ['1.8.8', last]) {
    expect(isRejected(version, limit)).toBe(false)
    expect(send(version, long(limit + 1))).toMatchObject([rejection(rule)])
  }
  expect(isRejected(next, limit + 1)).toBe(false)
})

test('a long member throws on 1.17.1, after those before it have joined', () => {
  expect(team('1.17.1', { mode: 3, members: ['Alice', long(41), 'Bob'] })).toMatchObject([
    { kind: 'team-join', members: ['Alice'] },
    rejection('team-member-too-long', 'throw'),
  ])
})

test.each([
  ['1.12.2', -1, { settings: { colorId: 21 } }],
  ['1.13.2', 21, { settings: { colorId: 21 } }],
  ['1.13.2', 22, rejection('team-color-invalid')],
  ['26.1', -1, rejection('team-color-invalid')],
  ['26.2', null, { settings: { colorId: 21 } }],
  ['26.2', 15, { settings: { colorId: 15 } }],
  ['26.2', 21, { settings: { colorId: 0 } }],
])('on %s the team colour %i', (version, color, update) => {
  expect(team(version, { color })).toMatchObject([update])
})

test('a message names the team, the fault and the fix, and no escape reaches a terminal', () => {
  expect(team('1.12.2', { name: 'v\x1b[2J', prefix: '§6§l[Very Important] ' })[0].message).toBe(
    'The teams packet for team "v\\u001b[2J" has a prefix of 21 characters, over the limit of 16: ' +
      '"§6§l[Very Important] ". Cut it to 16 for clients before 1.13; each § code counts as two.',
  )
})
