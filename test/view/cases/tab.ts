import { text } from '../../../src/text/component.js'
import { rule, styled, tab } from '../play.js'
import {
  add,
  change,
  colorIds,
  data,
  group,
  join,
  leave,
  login,
  margins,
  profile,
  remove,
  removeTeam,
  score,
  shownIn,
  spawnPlayer,
  team,
  updateTeam,
} from '../updates.js'

const crowd = (count) =>
  Array.from({ length: count }, (_, index) => add(`p${String(count - index).padStart(3, '0')}`))
const rows = (field) => (snapshot) => snapshot.tab.rows.map((row) => row[field])
const scores = (snapshot) => snapshot.tab.rows.map((row) => styled(row.score))
const skin = (signature?) => [{ name: 'textures', value: 'c2tpbg==', signature }]
const spectator = { gameMode: 'spectator' }

export default [
  rule('a higher list order comes first', [add('Ann'), add('Zed', { listOrder: 1 })], tab, {
    '..1.21.1': ['Ann', 'Zed'],
    '1.21.2..': ['Zed', 'Ann'],
  }),
  rule(
    'list order outranks being a spectator',
    [add('Ann'), add('Zed', { listOrder: 1, ...spectator })],
    rows('profileName'),
    {
      '..1.21.1': ['Ann', 'Zed'],
      '1.21.2..': ['Zed', 'Ann'],
    },
  ),
  rule(
    'spectators come last, whatever their team',
    [add('Ann'), add('Zed'), team('z', ['Zed']), change('Ann', spectator)],
    rows('profileName'),
    { all: ['Zed', 'Ann'] },
  ),
  rule(
    'teams sort by code unit, after the teamless',
    [add('A'), add('B'), add('C'), add('D'), team('a', ['A']), team('Z', ['B']), team('10', ['C'])],
    tab,
    { all: ['D', 'C', 'B', 'A'] },
  ),
  rule(
    'names sort by case, then without it',
    ['bob', 'Zed', '_x', '9', 'Ann'].map((name) => add(name)),
    tab,
    {
      '..1.12.2': ['9', 'Ann', 'Zed', '_x', 'bob'],
      '1.13..': ['9', '_x', 'Ann', 'bob', 'Zed'],
    },
  ),
  rule('a list name does not affect order', [add('Ann', { listName: text('zzz') }), add('Zed')], tab, {
    all: ['zzz', 'Zed'],
  }),
  rule(
    'an entry that is added later takes its place in its team',
    [team('z', ['Ann']), add('Ann'), add('Zed')],
    tab,
    { all: ['Zed', 'Ann'] },
  ),
  rule(
    'leaving a team, or losing it, moves a row back',
    [add('A'), add('B'), add('C'), team('y', ['A']), team('z', ['B']), leave('y', 'A'), removeTeam('z')],
    tab,
    { all: ['A', 'B', 'C'] },
  ),
  rule(
    'a second login that clears the teams moves the rows',
    [add('A'), add('B'), team('z', ['A']), login(), remove('B'), add('C')],
    tab,
    { '..1.20.4': ['A', 'C'], '1.20.5..': ['C', 'A'] },
  ),
  rule(
    'two entries with one name both follow its team',
    [add('A'), add('twin', { profile: profile('A') }), add('B'), team('z'), join('z', 'A')],
    tab,
    { all: ['B', 'A', 'A'] },
  ),
  rule('a team matches the exact profile name', [add('Ann'), team('t', ['ann'], { prefix: '*' })], tab, {
    all: ['Ann'],
  }),
  rule('a new entry is unlisted', [add('Ann', { listed: undefined })], tab, {
    '..1.19.2': ['Ann'],
    '1.19.3..': [],
  }),
  rule('an entry can be unlisted', [add('Ann'), add('Zed'), change('Ann', { listed: false })], tab, {
    '1.19.3..': ['Zed'],
  }),
  rule(
    'the list is sorted, then cut to 80',
    crowd(82),
    (snapshot) => [tab(snapshot).length, tab(snapshot)[0], tab(snapshot).at(-1)],
    { all: [80, 'p001', 'p080'] },
  ),
  ...[
    [0, 1],
    [20, 1],
    [21, 2],
    [40, 2],
    [41, 3],
    [61, 4],
  ].map(([count, columns]) =>
    rule(`${count} entries make ${columns} columns`, crowd(count), (snapshot) => snapshot.tab.columns, {
      all: columns,
    }),
  ),

  rule(
    'a list name gets no team formatting',
    [add('Ann', { listName: text('Nick') }), team('t', ['Ann'], { prefix: '[A] ' })],
    tab,
    { all: ['Nick'] },
  ),
  rule(
    'a cleared list name gives way to the team-formatted name',
    [
      add('Ann', { listName: text('Nick') }),
      team('t', ['Ann']),
      change('Ann', { listName: null }),
      updateTeam('t', { prefix: '[A] ', suffix: '!' }),
    ],
    tab,
    { all: ['[A] Ann!'] },
  ),
  rule(
    "the team's colour reaches prefix, name and suffix",
    [add('Ann'), team('t', ['Ann'], { prefix: '<', suffix: '>', colorId: colorIds.red })],
    tab,
    { '..1.12.2': ['<Ann>'], '1.13..': ['{red}<Ann>'] },
  ),
  rule("a team's colour can be a format", [add('Ann'), team('t', ['Ann'], { colorId: colorIds.bold })], tab, {
    '1.13..': ['{bold}Ann'],
  }),
  rule(
    "a prefix's component colour stays out of the name",
    [add('Ann'), team('t', ['Ann'], { prefix: text('* ', { color: 'gold' }) })],
    tab,
    { '1.13..': ['{gold}* {}Ann'] },
  ),
  rule(
    "a prefix's raw code bleeds into the name",
    [add('Ann'), team('t', ['Ann'], { prefix: '§6* ', suffix: '!' })],
    tab,
    { '..1.15.2': ['{gold}* Ann!'], '1.16..': ['{gold}* {}Ann!'] },
  ),

  rule('a spectator is italic', [add('Ann', spectator)], tab, { all: ['{italic}Ann'] }),
  rule(
    "a colour cancels a spectator's italic",
    [add('Ann', { ...spectator, listName: text('Ann', { color: 'red' }) })],
    tab,
    { '..1.15.2': ['{red}Ann'], '1.16..': ['{red,italic}Ann'] },
  ),
  rule(
    "an empty first piece cancels a spectator's italic",
    [add('Ann', { ...spectator, listName: group('Ann') })],
    tab,
    { '..1.11.2': ['Ann'], '1.12..': ['{italic}Ann'] },
  ),
  rule(
    "a child may override a spectator's italic, the root may not",
    [add('Ann', { ...spectator, listName: text('A', { italic: false }, [text('nn', { italic: false })]) })],
    tab,
    { '1.16..': ['{italic}A{}nn'] },
  ),
  rule(
    'ping gives the bars',
    [-1, 0, 149, 150, 299, 300, 599, 600, 999, 1000].map((ping, index) => add(`p${index}`, { ping })),
    rows('pingBars'),
    { all: [0, 5, 5, 4, 4, 3, 3, 2, 2, 1] },
  ),
  rule('heads are not drawn on a plain connection', [], (snapshot) => snapshot.tab.heads, { all: false }),
  rule('heads are drawn on an encrypted one', [{ kind: 'encryption' }], (snapshot) => snapshot.tab.heads, {
    all: true,
  }),
  rule(
    'the hat comes from the entity, later from the entry',
    [add('A'), add('B', { hat: false }), spawnPlayer(2, 'B'), data(2, { hat: true })],
    rows('hat'),
    { '..1.21.3': [false, true], '1.21.4..': [true, false] },
  ),
  rule(
    "only the viewer's own skin may be unsigned",
    [
      add('Ann', { profile: profile('Ann', skin()) }),
      add('Bob', { profile: profile('Bob', skin()) }),
      add('Cy', { profile: profile('Cy', skin('c2ln')) }),
    ],
    (snapshot) => snapshot.tab.rows.map((row) => row.skin?.signed ?? 'default'),
    { '..1.20.1': [false, false, true], '1.20.2..': ['default', false, true] },
  ),

  rule(
    'a list score is yellow, 0 if missing, and absent for a spectator',
    [add('A'), add('B'), add('C', spectator), shownIn(0, 'o'), score('o', 'A', 7), score('o', 'C', 7)],
    scores,
    { all: ['{yellow}7', '{yellow}0', null] },
  ),
  rule(
    'number formats apply to list scores',
    [
      add('A'),
      add('B'),
      shownIn(0, 'o', { numberFormat: { kind: 'styled', style: { bold: true } } }),
      score('o', 'A', 7, { numberFormat: { kind: 'fixed', text: text('7ms') } }),
    ],
    scores,
    { '1.20.3..': ['7ms', '{bold}0'] },
  ),
  rule(
    'hearts ignore number formats, and show nothing at 0',
    [
      add('A'),
      add('B'),
      shownIn(0, 'o', { hearts: true, numberFormat: { kind: 'blank' } }),
      score('o', 'A', 7),
    ],
    (snapshot) => [rows('hearts')(snapshot), scores(snapshot)],
    {
      all: [
        [7, undefined],
        ['7', null],
      ],
    },
  ),
  rule(
    'too many hearts become text',
    [
      shownIn(0, 'o', { hearts: true }),
      [43, 44, 57, 58].map((points) => [add(`p${points}`), score('o', `p${points}`, points)]),
    ],
    (snapshot) => snapshot.tab.rows.map((row) => row.hearts ?? row.score.plain),
    { '..1.12.2': [43, 44, 57, '29.0hp'], '1.13..': [43, '22.0hp', '28.5hp', '29.0hp'] },
  ),

  rule(
    'header and footer are replaced together; an empty one is removed',
    [margins('old', 'old'), margins('one\ntwo', '')],
    ({ tab }) => [styled(tab.header), styled(tab.footer)],
    { '..1.11.2': ['one\ntwo', ''], '1.12..': ['one\ntwo', null] },
  ),
  rule(
    'adding a known UUID',
    [add('Ann', { ping: 5, listName: text('Nick') }), add('Ann', { profile: profile('Shadow'), ping: 9 })],
    ({
      tab: {
        rows: [row],
      },
    }) => [row.profileName, row.text.plain, row.ping],
    {
      '..1.19': ['Shadow', 'Shadow', 9],
      '1.19.1..1.19.2': ['Ann', 'Ann', 9],
      '1.19.3..': ['Ann', 'Nick', 9],
    },
  ),
  rule(
    'a remove, then an add, renames',
    [add('Ann'), remove('Ann'), add('Ann', { profile: profile('Shadow') })],
    tab,
    { all: ['Shadow'] },
  ),
]
