import { text } from '../../../src/text/component.js'
import { rule, sidebar, styled } from '../play.js'
import {
  add,
  colorIds,
  display,
  join,
  objective,
  removeObjective,
  removeTeam,
  reset,
  score,
  shownIn,
  spawnPlayer,
  team,
  updateObjective,
  updateTeam,
} from '../updates.js'

const board = [shownIn(1, 'o'), score('o', 'a', 1)]
const lines = (count) => Array.from({ length: count }, (_, index) => score('o', `line${index + 1}`, -index))
const title = (snapshot) => styled(snapshot.sidebar?.title) ?? null
const numbers = (snapshot) => snapshot.sidebar.lines.map((line) => styled(line.score))
const lastLine = (snapshot) => sidebar(snapshot).at(-1)
const redBoard = [shownIn(3 + colorIds.red, 'reds'), score('reds', 'a', 1)]

export default [
  rule(
    "the slot of the viewer's team colour wins",
    [board, redBoard, team('t', ['Bob'], { colorId: colorIds.red })],
    title,
    { all: 'reds' },
  ),
  rule(
    'another colour falls back to the plain slot',
    [board, redBoard, team('t', ['Bob'], { colorId: colorIds.green })],
    title,
    { all: 'o' },
  ),
  rule('an empty name clears the slot', [board, display(1, '')], title, { all: null }),
  rule(
    'an unknown name clears the slot',
    [board, display(1, 'later'), objective('later'), score('later', 'a', 1)],
    title,
    { all: null },
  ),
  rule(
    'removing an objective clears its slots',
    [board, removeObjective('o'), objective('o'), score('o', 'b', 1)],
    title,
    { all: null },
  ),
  rule(
    'removing an objective deletes its scores',
    [board, removeObjective('o'), shownIn(1, 'o'), score('o', 'b', 1)],
    sidebar,
    { all: ['b'] },
  ),
  rule(
    'updating an objective keeps its scores',
    [board, updateObjective('o', { title: text('New') })],
    (snapshot) => [title(snapshot), sidebar(snapshot)],
    { all: ['New', ['a']] },
  ),
  rule('a score sent before its objective never shows', [score('o', 'early', 1), board], sidebar, {
    all: ['a'],
  }),
  rule(
    'highest first, ties by name without case, and no # holders',
    [
      board,
      score('o', 'C', 1),
      score('o', 'b', 1),
      score('o', 'z', 0),
      score('o', 'z', 2),
      score('o', '#hidden', 9),
    ],
    sidebar,
    { all: ['z', 'a', 'b', 'C'] },
  ),
  rule('the top 15 show', [shownIn(1, 'o'), lines(17)], lastLine, { all: 'line15' }),
  rule(
    'a hidden holder costs a line when there are more than 15',
    [shownIn(1, 'o'), lines(16), score('o', '#a', 0), score('o', '#b', 0)],
    lastLine,
    { '..1.20.2': 'line13', '1.20.3..': 'line15' },
  ),
  rule('but not with 15', [shownIn(1, 'o'), lines(15), score('o', '#a', 0)], lastLine, { all: 'line15' }),
  rule(
    'a line is team-formatted',
    [board, team('t', ['a']), updateTeam('t', { prefix: '<', suffix: '>' })],
    sidebar,
    { all: ['<a>'] },
  ),
  rule(
    'joining a team leaves the last one',
    [
      board,
      team('t', ['a'], { prefix: '1' }),
      team('u', [], { prefix: '2' }),
      join('u', 'a'),
      join('u', 'a'),
      removeTeam('t'),
    ],
    sidebar,
    { all: ['2a'] },
  ),
  rule(
    'removing a team frees its members',
    [board, team('t', ['a'], { prefix: '1' }), removeTeam('t'), team('t', [], { prefix: '2' })],
    sidebar,
    { all: ['a'] },
  ),
  rule(
    'a code can be split between prefix and suffix',
    [shownIn(1, 'o'), score('o', '', 1), team('t', [''], { prefix: 'a§', suffix: 'cb' })],
    sidebar,
    { '..1.12.2': ['a{red}b'], '1.16..': ['acb'] },
  ),
  rule(
    'the number is red, even with hearts',
    [shownIn(1, 'o', { hearts: true }), score('o', 'a', -3)],
    numbers,
    { all: ['{red}-3'] },
  ),
  rule('with no lines', [shownIn(1, 'o')], title, { '..1.20.2': null, '1.20.3..': 'o' }),
  rule(
    "a display name gets the holder's team and place",
    [board, score('o', 'b', 1, { displayName: text('#0') }), team('t', ['b'], { prefix: '*' })],
    sidebar,
    { '1.20.3..': ['a', '*#0'] },
  ),
  rule(
    "a score's format beats the objective's",
    [
      shownIn(1, 'o', { numberFormat: { kind: 'blank' } }),
      score('o', 'a', 3),
      score('o', 'b', 2, { numberFormat: { kind: 'styled', style: { color: 'blue' } } }),
      score('o', 'c', 1, { numberFormat: { kind: 'fixed', text: text('one') } }),
    ],
    numbers,
    { '1.20.3..': [null, '{blue}2', 'one'] },
  ),
  rule(
    'each score packet overwrites name and format',
    [
      shownIn(1, 'o'),
      score('o', 'a', 1, { displayName: text('x'), numberFormat: { kind: 'blank' } }),
      score('o', 'a', 1),
    ],
    (snapshot) => [sidebar(snapshot), numbers(snapshot)],
    { '1.20.3..': [['a'], ['{red}1']] },
  ),
  rule('a drawn list score creates a 0', [board, display(0, 'o'), add('Ann')], sidebar, {
    '..1.20.2': ['a', 'Ann'],
    '1.20.3..': ['a'],
  }),
  rule(
    'a drawn below-name score creates a 0',
    [board, display(2, 'o'), add('Ann'), add('Far'), spawnPlayer(2, 'Ann')],
    sidebar,
    { '..1.20.2': ['a', 'Ann'], '1.20.3..': ['a'] },
  ),
  rule('a reset in one objective leaves the others', [board, objective('p'), reset('a', 'p')], sidebar, {
    all: ['a'],
  }),
  rule(
    'a reset with no objective clears the holder everywhere',
    [board, score('o', 'b', 1), reset('a')],
    sidebar,
    { all: ['b'] },
  ),
  rule('a reset in an unknown objective', [board, score('o', 'b', 1), reset('a', 'nope')], sidebar, {
    '..1.12.2': ['a', 'b'],
    '1.13..1.20.2': ['b'],
    '1.20.3..': ['a', 'b'],
  }),
]
