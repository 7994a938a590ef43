import { text } from '../../../src/text/component.js'
import { rule, tags } from '../play.js'
import {
  add,
  at,
  data,
  despawn,
  named,
  ride,
  score,
  shownIn,
  spawn,
  spawnPlayer,
  team,
  textDisplay,
} from '../updates.js'

const ann = [add('Ann'), spawnPlayer(2, 'Ann')]
const annOnTeam = [...ann, team('t', ['Ann'])]
const marker = { invisible: true, marker: true, small: true }
const lifted = (y) => ({ translation: at(0, y) })

/** TagAPI's chain: spacers and a stand for each line, mounted from the top down. */
function chainOn(targetId, linesFromBottom) {
  const base = ['armor_stand', 'tropical_fish', 'slime', 'tropical_fish', 'turtle', 'slime', 'armor_stand']
  const links = [
    ...base.map((type) => [type]),
    ...linesFromBottom.flatMap((line) => [['silverfish'], ['silverfish'], ['slime'], ['armor_stand', line]]),
  ]
  const spawns = links.map(([type, line], index) => [
    spawn(100 + index, type),
    data(100 + index, {
      ...marker,
      slimeSize: -1,
      baby: type === 'turtle',
      customName: line && text(line),
      customNameVisible: Boolean(line),
    }),
  ])
  const mounts = links.map((_, index) => ride(index === 0 ? targetId : 99 + index, 100 + index))
  return [spawns, mounts.reverse()]
}

export default [
  rule(
    'a passenger chain belongs to its carrier, top first',
    [ann, chainOn(2, ['low', 'middle', 'top'])],
    tags,
    { '1.13..': { 2: ['top', 'middle', 'low'] } },
  ),
  rule(
    'a stand that rides a player on a team',
    [annOnTeam, named(3, 'armor_stand', 'Title', { small: true }), ride(2, 3)],
    tags,
    { all: { 2: ['Title', 'Ann'] } },
  ),
  rule(
    'a cloud sits lower before 1.20.2',
    [
      annOnTeam,
      named(3, 'area_effect_cloud', 'Cloud'),
      textDisplay(4, 'Display', lifted(0.4)),
      ride(2, 3, 4),
    ],
    tags,
    {
      '1.19.4..1.20.1': { 2: ['Cloud', 'Ann', 'Display'] },
      '1.20.2..': { 2: ['Cloud', 'Display', 'Ann'] },
    },
  ),
  rule(
    'crouching lowers the name along with the seat',
    [
      annOnTeam,
      data(2, { crouchingPose: true }),
      named(3, 'silverfish', 'Spacer', { invisible: true, baby: true }),
      named(4, 'armor_stand', 'Line', marker),
      spawn(5, 'tropical_fish'),
      data(5, { invisible: true }),
      ride(2, 5),
      ride(5, 3),
      ride(3, 4),
    ],
    tags,
    {
      '1.13..1.13.2': { 2: ['Ann', 'Line'] },
      '1.14..': { 2: ['Line', 'Ann'] },
    },
  ),
  rule(
    'displays on one seat are ordered by translation',
    [ann, textDisplay(3, 'low', lifted(0.1)), textDisplay(4, 'top\nmiddle', lifted(0.4)), ride(2, 3, 4)],
    tags,
    { '1.19.4..': { 2: ['top', 'middle', 'low'] } },
  ),
  rule(
    'the below-name line stays last',
    [annOnTeam, shownIn(2, 'hp'), score('hp', 'Ann', 0), textDisplay(3, 'Low', lifted(-1)), ride(2, 3)],
    tags,
    { '1.19.4..': { 2: ['Ann', 'Low', '0 hp'] } },
  ),
  rule("a display on the viewer's own head", [textDisplay(3, 'Me'), ride(1, 3)], tags, {
    '1.19.4..': { 1: ['Me'] },
  }),
  rule(
    'a display whose carrier is gone stands free',
    [ann, textDisplay(3, 'Ghost'), ride(2, 3), despawn(2)],
    tags,
    { '1.19.4..': { 3: ['Ghost'] } },
  ),
  rule(
    'a rider keeps its own lines',
    [ann, spawn(3, 'pig'), named(4, 'armor_stand', 'Title'), ride(3, 2), ride(2, 4)],
    tags,
    { all: { 2: ['Title'] } },
  ),
  rule('a visible mob that rides keeps its own tag', [annOnTeam, named(3, 'cow', 'Moo'), ride(2, 3)], tags, {
    all: { 2: ['Ann'], 3: ['Moo'] },
  }),
  rule(
    'a passenger moves to its new vehicle',
    [ann, spawn(3, 'pig'), named(4, 'armor_stand', 'Title'), ride(2, 4), ride(3, 4)],
    tags,
    { all: { 2: ['Ann'], 3: ['Title'] } },
  ),
  rule(
    'a ring of riders is refused',
    [named(2, 'armor_stand', 'A'), named(3, 'armor_stand', 'B'), ride(2, 3), ride(3, 2), ride(3, 3)],
    tags,
    { all: { 2: ['B', 'A'] } },
  ),

  rule(
    'a display ignores teams, sneaking and invisibility',
    [
      textDisplay(3, 'Hi', { invisible: true, sneaking: true }, at(40)),
      team('t', ['entity-3'], { prefix: '*', visibility: 'never' }),
    ],
    tags,
    { '1.19.4..': { 3: ['Hi'] } },
  ),
  rule(
    "a display's range is its view range times 64",
    [
      textDisplay(3, 'near', { viewRange: 0.5 }, at(31)),
      textDisplay(4, 'far', { viewRange: 0.5 }, at(32)),
      textDisplay(5, 'wide', { viewRange: 2 }, at(100)),
    ],
    tags,
    { '1.19.4..': { 3: ['near'], 5: ['wide'] } },
  ),
  rule(
    'an empty display, or one of no size, shows nothing',
    [textDisplay(3, ''), textDisplay(4, 'gone', { scale: at(0) })],
    tags,
    { '1.19.4..': {} },
  ),
  rule('a display keeps styles across its lines', [textDisplay(3, text('a\n\nb', { color: 'red' }))], tags, {
    '1.19.4..': { 3: ['{red}a', '', '{red}b'] },
  }),
  rule('a display wraps at 200 pixels', [textDisplay(3, 'W'.repeat(34))], tags, {
    '1.19.4..': { 3: ['W'.repeat(33), 'W'] },
  }),
  rule(
    'a display wraps at the last space that fits',
    [textDisplay(3, 'one two three', { lineWidth: 38 }), textDisplay(4, 'one two three', { lineWidth: 37 })],
    tags,
    { '1.19.4..': { 3: ['one two', 'three'], 4: ['one', 'two', 'three'] } },
  ),
  rule(
    'bold text is wider',
    [
      textDisplay(3, text('WWW', { bold: true }), { lineWidth: 20 }),
      textDisplay(4, 'WWW', { lineWidth: 20 }),
    ],
    tags,
    { '1.19.4..': { 3: ['{bold}WW', '{bold}W'], 4: ['WWW'] } },
  ),
]
