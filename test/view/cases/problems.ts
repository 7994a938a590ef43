import { problems, rule, sidebar, tab } from '../play.js'
import {
  add,
  change,
  chatFrom,
  despawn,
  display,
  join,
  leave,
  login,
  loginSuccess,
  objective,
  place,
  remove,
  removeObjective,
  removeTeam,
  reset,
  respawn,
  ride,
  score,
  shownIn,
  spawn,
  spawnPlayer,
  team,
  updateBossBar,
  updateObjective,
  updateTeam,
  wait,
  waitForChunks,
  waypoint,
  at,
} from '../updates.js'

const causes = (name, steps, expected) => rule(name, steps, problems, expected)
const thrown = (id, since = '') => ({
  [`${since}..1.21.1`]: [`${id}: error`],
  '1.21.2..': [`${id}: disconnect`],
})
const unknownTeam = { '..1.17': ['team-unknown: error'], '1.17.1..': ['team-unknown: warning'] }
const unknownObjective = { '..1.12.2': ['objective-unknown: error'], '1.13..': [] }
const rejected = (failure) => ({ kind: 'rejected', rule: 'bytes', failure, message: 'Bad bytes.' })
const secure = { kind: 'secure-chat', enforced: true }
const stuck = ['respawn-stuck-loading: error']
const indexed = (globalIndex) => chatFrom('Ann', 'hi', { globalIndex })

export default [
  causes('a packet that fails to decode', [rejected('decode')], { all: ['bytes: disconnect'] }),
  causes('a throw', [rejected('throw')], thrown('bytes')),
  causes('a throw with strict error handling', [loginSuccess({ strictErrors: true }), rejected('throw')], {
    '..1.20.4': ['bytes: error'],
    '1.20.5..': ['bytes: disconnect'],
  }),

  causes('leaving a team one is not on', [team('t'), leave('t', 'Ann')], thrown('team-leave-non-member')),
  causes(
    'leaving a team after joining another',
    [team('t', ['Ann']), team('u', ['Ann']), leave('t', 'Ann')],
    thrown('team-leave-non-member'),
  ),
  causes(
    'leaving twice in one packet',
    [team('t', ['Ann']), leave('t', 'Ann', 'Ann')],
    thrown('team-leave-non-member'),
  ),
  rule(
    'a throw keeps what was done and loses the rest',
    [add('A'), add('B'), team('t', ['A', 'B'], { prefix: '*' }), leave('t', 'A', 'nobody', 'B')],
    tab,
    { all: ['A', '*B'] },
  ),
  causes('creating a team twice', [team('t'), team('t')], {
    '..1.17.1': ['team-duplicate: error'],
    '1.18..': ['team-duplicate: warning'],
  }),
  rule(
    'what a team created twice becomes',
    [add('A'), add('B'), team('t', ['A'], { prefix: '1' }), team('t', ['B'], { prefix: '2' })],
    tab,
    { '..1.17.1': ['B', '1A'], '1.18..': ['2A', '2B'] },
  ),
  causes('updating an unknown team', [updateTeam('t')], unknownTeam),
  causes('removing an unknown team', [removeTeam('t')], unknownTeam),
  causes('leaving an unknown team', [leave('t', 'Ann')], unknownTeam),
  causes('joining an unknown team', [join('t', 'Ann')], {
    '..1.12.2': [],
    '1.13..1.17': ['team-unknown: error'],
    '1.17.1..': ['team-unknown: warning'],
  }),

  causes('creating an objective twice', [objective('o'), objective('o')], thrown('objective-duplicate')),
  rule('the first objective stays', [shownIn(1, 'o'), score('o', 'a', 1), objective('o')], sidebar, {
    all: ['a'],
  }),
  causes('updating an unknown objective', [updateObjective('o')], unknownObjective),
  causes('removing an unknown objective', [removeObjective('o')], unknownObjective),
  causes('a score in an unknown objective', [score('o', 'a', 1)], {
    '..1.20.1': [],
    '1.20.2..': ['score-unknown-objective: warning'],
  }),
  causes('a reset in an unknown objective', [reset('a', 'o')], {
    '..1.20.2': [],
    '1.20.3..': ['score-unknown-objective: warning'],
  }),
  causes('display slot 18', [shownIn(18, 'o')], { all: [] }),
  ...[-1, 19].map((slot) =>
    rule(
      `display slot ${slot}`,
      [add('Ann'), shownIn(slot, 'o')],
      (snapshot) => [problems(snapshot), snapshot.tab.rows[0].score?.plain],
      { '..1.20.1': [['display-slot-invalid: error'], undefined], '1.20.2..': [[], '0'] },
    ),
  ),

  causes(
    'updating an unknown boss bar',
    [updateBossBar('b', { progress: 0 })],
    thrown('boss-bar-unknown', '1.9'),
  ),
  causes('updating an untracked waypoint', [waypoint('update', 'a')], {
    '1.21.6..': ['waypoint-unknown: disconnect'],
  }),
  causes('spawning a player without info', [spawnPlayer(2, 'Ann')], {
    '..1.18.2': ['spawn-without-player-info: error'],
    '1.19..': ['spawn-without-player-info: warning'],
  }),
  causes('updating unknown player info', [change('Ann', { ping: 1 })], {
    '..1.19.2': [],
    '1.19.3..': ['player-unknown: warning'],
  }),
  causes('passengers for an unknown vehicle', [ride(9)], {
    '..1.8.9': [],
    '1.9..': ['passengers-unknown-vehicle: warning'],
  }),
  rule(
    'a second entity with a live UUID',
    [add('Ann'), spawnPlayer(2, 'Ann'), spawnPlayer(3, 'Ann')],
    (snapshot) => [problems(snapshot), snapshot.nametags.length],
    { '..1.16.5': [[], 2], '1.17..': [['entity-uuid-duplicate: warning'], 1] },
  ),
  causes("an entity with the viewer's UUID", [add('Bob'), spawnPlayer(2, 'Bob')], {
    '1.17..': ['entity-uuid-duplicate: warning'],
  }),
  causes(
    'harmless oddities',
    [
      remove('nobody'),
      despawn(9),
      { kind: 'boss-bar-remove', uuid: 'b' },
      waypoint('untrack', 'a'),
      display(1, 'nope'),
      reset('nobody'),
      team('t', ['Ann']),
      join('t', 'Ann'),
      spawn(2, 'pig'),
      spawn(2, 'pig'),
      ride(2, 9),
      despawn(2),
      spawn(3, 'pig', at(0), 'entity-2'),
    ],
    { all: [] },
  ),

  causes('chat from an unknown sender', [chatFrom('Ann', 'hi')], {
    '1.19..1.19.2': [],
    '1.19.3..1.20.2': ['chat-unknown-sender: disconnect'],
    '1.20.3..': ['chat-unknown-sender: error'],
  }),
  causes('secure chat from a sender with no session', [secure, add('Ann'), chatFrom('Ann', 'hi')], {
    '1.19.1..1.19.2': [],
    '1.19.3..1.20.1': ['chat-no-session: disconnect'],
    '1.20.2..': ['chat-no-session: error'],
  }),
  causes(
    'secure chat from a sender with one',
    [secure, add('Ann', { hasChatSession: true }), chatFrom('Ann', 'hi')],
    { '1.19.3..': [] },
  ),
  causes(
    'a re-add that forgets the session',
    [
      login({ enforcesSecureChat: true }),
      add('Ann', { hasChatSession: true }),
      remove('Ann'),
      add('Ann'),
      chatFrom('Ann', 'hi'),
    ],
    { '1.20.5..': ['chat-no-session: error'] },
  ),
  causes('a gap in the chat index is one problem', [add('Ann'), indexed(0), indexed(2), indexed(3)], {
    '1.19..1.21.4': [],
    '1.21.5..': ['chat-index-out-of-order: disconnect'],
  }),
  causes('a login restarts the chat index', [add('Ann'), indexed(0), indexed(1), login(), indexed(0)], {
    '1.21.5..': [],
  }),

  causes('a respawn gets two seconds', [respawn(), wait(1999)], { all: [] }),
  causes('a respawn with nothing after it', [respawn(), wait(2000)], { all: stuck }),
  causes('a respawn with only a position', [respawn(), place(), wait(2000)], {
    '..1.20.2': [],
    '1.20.3..': stuck,
  }),
  causes('a respawn with only the game event', [respawn(), waitForChunks, wait(2000)], { '1.20.3..': stuck }),
  causes(
    'two respawns with both',
    [respawn('nether'), respawn(), waitForChunks, wait(1999), place(), wait(60_000)],
    { all: [] },
  ),
  rule(
    'where a respawn in the same world leaves the player',
    [respawn(), wait(2000)],
    (snapshot) => /left (.*?)\./.exec(snapshot.problems[0].message)[1],
    { '..1.20.2': "at the world's origin", '1.20.3..': 'on the loading screen' },
  ),
]
