import { text } from '../../../src/text/component.js'
import { rule, styled, tags } from '../play.js'
import {
  add,
  at,
  change,
  colorIds,
  data,
  despawn,
  move,
  named,
  place,
  profile,
  remove,
  ride,
  score,
  shownIn,
  spawn,
  spawnPlayer,
  team,
  updateTeam,
  uuidOf,
  waypoint,
} from '../updates.js'

const annAt = (x) => [add('Ann'), spawnPlayer(2, 'Ann', at(x))]
const ann = annAt(3)
const annHasHealth = [shownIn(2, 'hp'), score('hp', 'Ann', 0)]
const shown = (snapshot) => snapshot.nametags.length > 0
const invisible = data(2, { invisible: true })
const wolf = named(3, 'wolf', 'Rex', { tamed: true, ownerUuid: uuidOf('Ann') })
const wolfTag = (snapshot) => tags(snapshot)[3]
const glows = (snapshot) => snapshot.glows.map(({ entityId, color }) => [entityId, color])

const viewerTeams = {
  'no team': (settings) => [team('t', ['Ann'], settings)],
  'the same team': (settings) => [team('t', ['Ann', 'Bob'], settings)],
  'another team': (settings) => [team('t', ['Ann'], settings), team('other', ['Bob'])],
}
const visibilities = {
  always: [true, true, true],
  never: [false, false, false],
  hideForOtherTeams: [true, true, false],
  hideForOwnTeam: [true, false, true],
}

export default [
  rule(
    'the name is fixed at spawn',
    [ann, remove('Ann'), add('Ann', { profile: profile('Shadow'), listName: text('Nick') })],
    tags,
    { all: { 2: ['Ann'] } },
  ),
  rule(
    'spawning again takes the new name',
    [ann, remove('Ann'), add('Ann', { profile: profile('Shadow') }), despawn(2), spawnPlayer(2, 'Ann')],
    tags,
    { all: { 2: ['Shadow'] } },
  ),
  rule('later player info does not repair a spawn without it', [spawnPlayer(2, 'Ann'), add('Ann')], tags, {
    all: {},
  }),
  rule('team changes apply at once', [ann, team('t', ['Ann']), updateTeam('t', { prefix: '[A] ' })], tags, {
    all: { 2: ['[A] Ann'] },
  }),
  rule(
    'a mob is on a team by its UUID',
    [named(2, 'cow', 'Moo'), team('t', ['entity-2'], { prefix: '[A] ' })],
    tags,
    { '..1.8.9': { 2: ['Moo'] }, '1.9..': { 2: ['[A] Moo'] } },
  ),

  ...Object.entries(visibilities).flatMap(([visibility, results]) =>
    Object.entries(viewerTeams).map(([viewerTeam, teams], index) =>
      rule(`visibility ${visibility}, for a viewer on ${viewerTeam}`, [ann, teams({ visibility })], shown, {
        all: results[index],
      }),
    ),
  ),
  rule(
    'an unknown visibility leaves the setting alone',
    [ann, team('t', ['Ann'], { visibility: 'never' }), updateTeam('t', { visibility: undefined })],
    shown,
    { '..1.21.4': false },
  ),
  rule('an invisible teamless player shows no tag', [ann, invisible], shown, { all: false }),
  rule('an invisible player on a team', [ann, invisible, team('t', ['Ann', 'Bob'])], shown, {
    '..1.8.9': true,
    '1.9..': false,
  }),
  rule(
    'team-mates may see an invisible player',
    [ann, invisible, team('t', ['Ann', 'Bob'], { seeFriendlyInvisibles: true })],
    shown,
    { all: true },
  ),
  rule('others may not', [ann, invisible, team('t', ['Ann'], { seeFriendlyInvisibles: true })], shown, {
    '1.9..': false,
  }),
  rule(
    'a spectator, by its own entry, sees an invisible player',
    [ann, invisible, add('Bob'), change('Bob', { gameMode: 'spectator' })],
    shown,
    { all: true },
  ),
  rule('a passenger hides a teamless tag', [ann, spawn(3, 'pig'), ride(2, 3)], shown, { all: false }),
  rule(
    'a passenger does not hide a tag on a team',
    [ann, team('t', ['Ann']), spawn(3, 'pig'), ride(2, 3)],
    shown,
    { all: true },
  ),
  rule('the tag returns when the passenger goes', [ann, spawn(3, 'pig'), ride(2, 3), despawn(3)], shown, {
    all: true,
  }),
  rule('riding does not hide a tag', [ann, spawn(3, 'pig'), ride(3, 2)], tags, { all: { 2: ['Ann'] } }),
  rule('viewers do not see their own tag', [add('Bob'), team('t', ['Bob'])], shown, { all: false }),

  ...[
    [63.9, false, true],
    [64, false, false],
    [31.9, true, true],
    [32, true, false],
  ].map(([distance, sneaking, visible]) =>
    rule(
      `a ${sneaking ? 'sneaking' : 'standing'} player ${distance} blocks away`,
      [annAt(distance), data(2, { sneaking })],
      shown,
      { all: visible },
    ),
  ),
  rule(
    "a sneaking player's tag is dim",
    [ann, data(2, { sneaking: true })],
    (snapshot) => snapshot.nametags[0].dim,
    { all: true },
  ),
  rule('moves add up', [annAt(60), move(2, at(2), ['x']), move(2, at(2), ['x'])], shown, { all: false }),
  rule("the viewer's moves count too", [annAt(70), place(at(4), ['x']), place(at(4), ['x'])], shown, {
    all: true,
  }),
  rule(
    'a passenger goes where its vehicle goes',
    [ann, spawn(3, 'boat'), ride(3, 2), move(3, at(70))],
    shown,
    { all: false },
  ),
  rule('so does a viewer who rides', [annAt(70), spawn(3, 'boat'), ride(3, 1), move(3, at(60))], shown, {
    all: true,
  }),

  rule('a mob needs the visible flag', [named(2, 'cow', 'Moo', { customNameVisible: false })], shown, {
    all: false,
  }),
  rule('an unnamed mob with the flag shows its type', [named(2, 'cow', '', { customName: null })], tags, {
    all: { 2: ['A cow'] },
  }),
  rule('an invisible slime shows no name', [named(2, 'slime', 'Goo', { invisible: true })], shown, {
    all: false,
  }),
  rule(
    'an armour stand ignores invisibility, team and passengers',
    [
      named(2, 'armor_stand', 'Hi', { invisible: true }),
      team('t', ['entity-2'], { visibility: 'never' }),
      spawn(3, 'pig'),
      ride(2, 3),
    ],
    tags,
    { all: { 2: ['Hi'] } },
  ),
  rule('a named cloud shows its name', [named(2, 'area_effect_cloud', 'Hi')], tags, {
    '1.9..': { 2: ['Hi'] },
  }),
  rule('an unnamed cloud with the flag', [named(2, 'area_effect_cloud', '', { customName: null })], tags, {
    '1.9..1.20.2': {},
    '1.20.3..': { 2: ['A area_effect_cloud'] },
  }),

  rule(
    'below the name: score, a space and the title, with hearts ignored',
    [ann, shownIn(2, 'hp', { hearts: true }), score('hp', 'Ann', 20)],
    (snapshot) => [tags(snapshot), styled(snapshot.nametags[0].belowName)],
    { all: [{ 2: ['Ann', '20 hp'] }, '20 hp'] },
  ),
  rule('a missing score is 0, and the space stays', [ann, shownIn(2, 'hp', { title: text('') })], tags, {
    '..26.1.2': { 2: ['Ann', '0 '] },
    '26.2..': { 2: ['Ann'] },
  }),
  rule('the below-name line shows at 9.9 blocks', [annAt(9.9), annHasHealth], tags, {
    all: { 2: ['Ann', '0 hp'] },
  }),
  rule('but not at 10', [annAt(10), annHasHealth], tags, { all: { 2: ['Ann'] } }),
  rule('and not without the tag', [ann, invisible, annHasHealth], tags, { all: {} }),
  rule('sneaking hides the below-name line', [ann, annHasHealth, data(2, { sneaking: true })], tags, {
    '..1.8.9': { 2: ['Ann'] },
    '1.9..': { 2: ['Ann', '0 hp'] },
  }),
  rule(
    'number formats apply below the name; display names do not',
    [
      ann,
      shownIn(2, 'hp'),
      score('hp', 'Ann', 1, { displayName: text('no'), numberFormat: { kind: 'fixed', text: text('full') } }),
    ],
    tags,
    { '1.20.3..': { 2: ['Ann', 'full hp'] } },
  ),
  rule('a hologram gets the below-name line', [named(2, 'armor_stand', 'Shop'), shownIn(2, 'hp')], tags, {
    '..1.21.11': { 2: ['Shop'] },
    '26.1..26.1.2': { 2: ['Shop', '0 hp'] },
    '26.2..': { 2: ['Shop'] },
  }),
  rule(
    'a mob with a score gets the below-name line',
    [named(2, 'wolf', 'Rex'), shownIn(2, 'hp'), score('hp', 'entity-2', 8)],
    tags,
    { '..1.21.11': { 2: ['Rex'] }, '26.1..': { 2: ['Rex', '8 hp'] } },
  ),
  ...[
    { x: 100, sent: { nameDistance: 101 }, seen: { 2: ['Ann'] } },
    { x: 3, sent: { nameDistance: 3 }, seen: {} },
    { x: 32, sent: { nameDistance: 512, sneaking: true }, seen: {} },
    { x: 20, sent: { belowNameDistance: 21 }, seen: { 2: ['Ann', '0 hp'] } },
    { x: 3, sent: { belowNameDistance: 0 }, seen: { 2: ['Ann'] } },
    { x: 70, sent: { belowNameDistance: 512 }, seen: {} },
  ].map(({ x, sent, seen }) =>
    rule(`${JSON.stringify(sent)} at ${x} blocks`, [annAt(x), annHasHealth, data(2, sent)], tags, {
      '26.2..': seen,
    }),
  ),
  rule(
    'a mannequin shows its description instead',
    [
      shownIn(2, 'hp'),
      named(2, 'mannequin', 'A'),
      named(3, 'mannequin', 'B', { description: text('Guide') }),
      named(4, 'mannequin', 'C', { description: null }),
    ],
    tags,
    { '1.21.9..': { 2: ['A', 'NPC'], 3: ['B', 'Guide'], 4: ['C'] } },
  ),

  rule("a pet wears its owner's prefix", [ann, team('t', ['Ann'], { prefix: '[A] ' }), wolf], wolfTag, {
    '..1.8.9': ['Rex'],
    '1.9..': ['[A] Rex'],
  }),
  rule(
    "a pet takes its owner's visibility",
    [ann, team('t', ['Ann'], { visibility: 'never' }), wolf],
    wolfTag,
    { '..1.8.9': ['Rex'], '1.9..': undefined },
  ),
  rule(
    "but only while the owner's entity is loaded",
    [ann, team('t', ['Ann'], { prefix: '[A] ' }), wolf, despawn(2)],
    wolfTag,
    { all: ['Rex'] },
  ),
  rule(
    'the viewer can be the owner',
    [team('t', ['Bob'], { prefix: '[B] ' }), wolf, data(3, { ownerUuid: uuidOf('Bob') })],
    wolfTag,
    { '1.9..': ['[B] Rex'] },
  ),
  rule(
    'a pet on a team of its own',
    [ann, team('t', ['Ann'], { prefix: '[A] ' }), team('p', ['entity-3'], { prefix: '[Pet] ' }), wolf],
    wolfTag,
    { '1.9..1.21.4': ['[A] Rex'], '1.21.5..': ['[Pet] Rex'] },
  ),
  rule('an outline is white without a team', [ann, data(2, { glowing: true })], glows, {
    '..1.8.9': [],
    '1.9..': [[2, 'white']],
  }),
  rule(
    "an outline has the prefix's last colour, later the team's",
    [ann, data(2, { glowing: true }), team('t', ['Ann'], { prefix: '§4[A] §6§l', colorId: colorIds.green })],
    glows,
    { '1.9..1.12.2': [[2, 'gold']], '1.13..': [[2, 'green']] },
  ),
  rule(
    "a waypoint outlives its player, and the viewer's own is not drawn",
    [
      ann,
      waypoint('track', uuidOf('Bob')),
      waypoint('track', uuidOf('Ann'), { color: 'red' }),
      waypoint('update', uuidOf('Ann'), { position: at(9) }),
      despawn(2),
      remove('Ann'),
    ],
    (snapshot) => snapshot.waypoints,
    { '1.21.6..': [{ id: 'uuid-Ann', color: 'red', position: { x: 9, y: 0, z: 0 } }] },
  ),
  rule(
    'an untracked waypoint goes',
    [waypoint('track', 'a'), waypoint('untrack', 'a')],
    (snapshot) => snapshot.waypoints,
    { '1.21.6..': [] },
  ),
]
